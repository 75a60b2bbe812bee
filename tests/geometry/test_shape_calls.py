"""The entry points of GLUT's shapes and GLU's quadrics."""

import ctypes
import itertools
import math
import warnings

import numpy as np
import pytest
from support import ON_ORACLE
from support.drawing import entry_point, lit, textured, tiles
from support.gl import *
from support.pictures import assert_match
from support.scenes import draw
from vertex_stream import give_freeglut_a_window

from fixedgl.api import shapes
from fixedgl.errors import ArgumentError, GLUError

SHAPES = {
    "Cube": (1,),
    "Sphere": (0.9, 9, 6),
    "Cone": (0.7, 0.9, 9, 3),
    "Cylinder": (0.5, 0.7, 9, 3),
    "Torus": (0.25, 0.6, 6, 9),
    "Teapot": (0.55,),
    "Tetrahedron": (),
    "Octahedron": (),
    "Dodecahedron": (),
    "Icosahedron": (),
    "RhombicDodecahedron": (),
    "SierpinskiSponge": (2, [0.1, 0, 0], 0.9),
}
QUADRICS = {
    "gluSphere": (0.9, 7, 5),
    "gluCylinder": (0.7, 0.3, 0.7, 7, 2),
    "gluDisk": (0, 0.9, 7, 2),
    "gluPartialDisk": (0.3, 0.9, 7, 2, 30, 250),
}


def stage():
    give_freeglut_a_window()
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    lit()
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (1, 1, 1, 1))
    glEnable(GL_DEPTH_TEST)
    glMatrixMode(GL_PROJECTION)
    glOrtho(-1, 1, -1, 1, -2, 2)
    glMatrixMode(GL_MODELVIEW)
    glRotatef(-50, 1, 0.4, 0.2)


def current():
    return glGetFloatv(GL_CURRENT_NORMAL), glGetFloatv(GL_CURRENT_TEXTURE_COORDS)


@pytest.mark.parametrize(("kind", "shading"), [("Solid", GL_SMOOTH), ("Solid", GL_FLAT), ("Wire", GL_FLAT)], ids=str)
def test_glut_shapes(both, kind, shading):
    def scene():
        stage()
        glShadeModel(shading)
        if kind == "Wire":  # a shared edge is drawn once for each face, and rounding would pick the nearer
            glDisable(GL_DEPTH_TEST)
        if shading == GL_SMOOTH:
            textured(how=GL_LINEAR)
        for name in tiles(SHAPES):
            entry_point(f"glut{kind}{name}")(*SHAPES[name])
        return current()

    both.assert_same(scene, size=(384, 384))


@pytest.mark.parametrize("listed", [False, True], ids=["direct", "listed"])
def test_quadrics_and_what_they_leave_current(both, listed):
    def scene():
        stage()
        textured(how=GL_LINEAR)
        quadric, left = gluNewQuadric(), []
        styles = [
            *itertools.product([GLU_FILL, GLU_LINE], [GLU_SMOOTH, GLU_FLAT, GLU_NONE]),
            *itertools.product([GLU_SILHOUETTE, GLU_POINT], [GLU_SMOOTH]),
        ]
        for name, (style, normals), inside, texture in tiles(itertools.product(QUADRICS, styles, [0, 1], [0, 1])):
            gluQuadricDrawStyle(quadric, style)
            gluQuadricNormals(quadric, normals)
            gluQuadricOrientation(quadric, GLU_INSIDE if inside else GLU_OUTSIDE)
            gluQuadricTexture(quadric, texture)
            if listed:
                glNewList(1, GL_COMPILE)
                if (name, normals) == ("gluSphere", GLU_FLAT):  # Mesa 25's lists lose the current one. See below
                    glNormal3f(0.6, 0, 0.8)
                entry_point(name)(quadric, *QUADRICS[name])
                glEndList()
            glNormal3f(0.6, 0, 0.8)
            glTexCoord2f(0.3, 0.6)
            glCallList(1) if listed else entry_point(name)(quadric, *QUADRICS[name])
            left.append(current())
        return left

    both.assert_same(scene, size=(576, 576))


@pytest.mark.parametrize("listed", [False, True])
def test_flat_sphere_begins_with_the_current_normal(oracle, listed):
    def scene(listed):
        glClear(GL_COLOR_BUFFER_BIT)
        lit()
        glEnable(GL_CULL_FACE)
        quadric = gluNewQuadric()
        gluQuadricNormals(quadric, GLU_FLAT)
        glNewList(1, GL_COMPILE)
        gluSphere(quadric, 0.9, 5, 3)
        glEndList()
        for normal in tiles([(0, 0, 1), (1, 0, 0)]):
            glNormal3f(*normal)
            glCallList(1) if listed else gluSphere(quadric, 0.9, 5, 3)

    assert_match(oracle.run(scene, False).picture, draw(scene, listed).picture)


def test_errors_reach_the_callback(oracle):
    def scene():
        glClear(GL_COLOR_BUFFER_BIT)
        quadric, codes = gluNewQuadric(), []
        callback = ctypes.CFUNCTYPE(None, ctypes.c_uint)(codes.append)
        # PyOpenGL's own gluQuadricCallback fails whatever it is given.
        register = ctypes.CDLL("libGLU.so.1").gluQuadricCallback if ON_ORACLE else gluQuadricCallback
        register(quadric, int(GLU_ERROR), callback)
        for name, *args in [
            ("gluQuadricNormals", GL_SMOOTH),
            ("gluQuadricDrawStyle", GL_LINE),
            ("gluQuadricOrientation", 1),
            *(("gluSphere", *args) for args in [(-1, 4, 4), (1, 1, 4), (1, 4, 0)]),
            *(("gluCylinder", *sizes, 4, 4) for sizes in [(-1, 1, 1), (1, -1, 1), (1, 1, -1), (1, 1, 0)]),
            *(("gluCylinder", 1, 1, 1, *counts) for counts in [(1, 4), (4, 0)]),
            *(("gluDisk", *args) for args in [(-1, 1, 4, 4), (0, 0, 4, 4), (2, 1, 4, 4), (0, 1, 1, 4), (0, 1, 4, 0)]),
        ]:
            entry_point(name)(quadric, *args)
        return codes

    actual = draw(scene)
    assert actual.value == oracle.run(scene).value == [GLU_INVALID_ENUM] * 3 + [GLU_INVALID_VALUE] * 14
    assert not actual.picture[..., :3].any()


def test_error_with_no_callback_warns_once(context, monkeypatch):
    monkeypatch.setattr("fixedgl.GLU._quadrics._warned", set())
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for radius in (-1, -2):
            gluSphere(gluNewQuadric(), radius, 4, 4)
        gluQuadricNormals(gluNewQuadric(), GL_SMOOTH)
    assert {warning.filename for warning in caught} == {__file__}
    assert [str(warning.message) for warning in caught] == [
        "gluSphere is ignored: radius is -1.0; it must be 0 or more",
        "gluQuadricNormals is ignored: normal is GL_SMOOTH; it must be one of GLU_SMOOTH, GLU_FLAT, GLU_NONE",
    ]


def test_quadric_objects_need_no_context():
    quadric = gluNewQuadric()
    gluQuadricDrawStyle(quadric, GLU_LINE)
    gluQuadricTexture(quadric, GL_TRUE)
    gluDeleteQuadric(quadric)
    with pytest.raises(GLUError, match="gluQuadricNormals: the quadric was deleted"):
        gluQuadricNormals(quadric, GLU_FLAT)


def test_any_kind_of_number():
    def scene(radius, slices, stacks):
        glClear(GL_COLOR_BUFFER_BIT)
        glutWireSphere(radius, slices, stacks)
        gluDisk(gluNewQuadric(), 0, radius, slices, stacks)

    expected = draw(scene, 0.75, 5, 4).picture
    assert expected[..., :3].any()
    for args in [(ctypes.c_double(0.75), ctypes.c_int(5), np.array(4)), (np.float32(0.75), 5.5, np.uint8(4))]:
        assert np.array_equal(draw(scene, *args).picture, expected)


def test_bad_calls(context):
    for error, message, call, *args in [
        (ArgumentError, "glutSolidCube: .*'big'", glutSolidCube, "big"),
        (ArgumentError, r"glutWireSierpinskiSponge: .*\(1, 2\).* 3", glutWireSierpinskiSponge, 1, (1, 2), 1),
        (ArgumentError, "gluSphere: the quadric is None", gluSphere, None, 1, 4, 4),
        (ArgumentError, "gluQuadricCallback: which is 5", gluQuadricCallback, gluNewQuadric(), 5, print),
        (ArgumentError, "gluQuadricCallback: function is 5", gluQuadricCallback, gluNewQuadric(), GLU_ERROR, 5),
        (GLError, "glutSolidSphere: with slices = 100000 .* 2,097,152", glutSolidSphere, 1, 10**5, 10**5),
        (GLError, "gluDisk: with slices = 4 and loops = 1000000000", gluDisk, gluNewQuadric(), 0, 1, 4, 10**9),
        (GLError, "gluCylinder: with .* stacks = 1000000000", gluCylinder, gluNewQuadric(), 1, 1, 1, 4, 10**9),
    ]:
        with pytest.raises(error, match=message):
            call(*args)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("size", [math.nan, math.inf])
def test_sizes_that_are_not_finite_leave_the_context_usable(context, size):
    for name, args in SHAPES.items():
        entry_point(f"glutSolid{name}")(*(size if isinstance(value, float) else value for value in args))
    gluCylinder(gluNewQuadric(), size, size, size, 4, 4)
    gluPartialDisk(gluNewQuadric(), 0, size, 4, 4, size, size)
    glFinish()
    glColor3f(1, 0, 0)
    glutSolidCube(1)
    assert context.read()[32, 32].tolist() == [255, 0, 0, 255]


def test_repeated_shape_is_built_once(context):
    shapes.shapes.clear()
    for radius, count in (2, 1), (2.0, 1), (ctypes.c_float(2), 1), (3, 2):
        glutSolidSphere(radius, 5, 5)
        assert len(shapes.shapes) == count


@pytest.mark.parametrize(
    ("size", "kept"),
    [
        (0, shapes.BUDGET // shapes.OVERHEAD),
        (shapes.BUDGET // 32 - shapes.OVERHEAD, 32),
        (2**22, shapes.FEW),
        (10**8, 2),
        (10**9, 1),
    ],
)
def test_shapes_are_bounded_by_size(size, kept):
    shapes.shapes.clear()
    for key in range(2 * kept + 1):
        shapes.keep_shape((key,), "shape", size)
        assert shapes.known_shape((key,))
    assert len(shapes.shapes) == kept
    shapes.shapes.clear()
