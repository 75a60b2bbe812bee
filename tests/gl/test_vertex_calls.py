"""glBegin, and every form of the calls that give vertices and their attributes."""

import array

import numpy as np
import pyrr
import pytest
from support.drawing import MODES, SUFFIXES, entry_point, figure, in_pixels, outline_for, rainbow, tiles
from support.gl import *
from support.transcripts import assert_transcript

PLAIN = ["s", "i", "f", "d"]


def scalar_and_vector_calls(stem, suffix, values, *leading):
    """Make the call in both forms, and yield its name after each."""
    name = f"{stem}{suffix}"
    entry_point(name)(*leading, *values)
    yield name
    entry_point(f"{name}v")(*leading, values[::-1])
    yield f"{name}v"


@pytest.mark.parametrize("shading", [GL_FLAT, GL_SMOOTH])
def test_every_mode(both, shading):
    def scene():
        glShadeModel(shading)
        glPointSize(3)
        for mode in tiles(MODES):
            figure(mode)

    both.assert_same(scene, size=(128, 128))


@pytest.mark.parametrize("count", [1, 2, 3, 5, 7])
def test_left_over_vertices_are_dropped_and_do_not_join_the_next_block(both, count):
    def scene():
        for mode in tiles(MODES):
            for block in range(2):
                glBegin(mode)
                for index, (x, y) in enumerate(outline_for(mode)[:count]):
                    glColor3f(*rainbow(index + block))
                    glVertex2f(x / 2 + block - 0.5, y)
                glEnd()

    both.assert_same(scene, size=(128, 128))


@pytest.mark.parametrize("face", [GL_FRONT, GL_BACK, GL_FRONT_AND_BACK])
@pytest.mark.parametrize("front", [GL_CW, GL_CCW])
def test_winding_of_every_mode(both, face, front):
    def scene():
        glEnable(GL_CULL_FACE)
        glCullFace(face)
        glFrontFace(front)
        for mode in tiles(MODES):
            figure(mode)

    both.assert_same(scene)


@pytest.mark.parametrize(
    ("stem", "suffixes", "state"),
    [
        ("glColor3", list(SUFFIXES), GL_CURRENT_COLOR),
        ("glColor4", list(SUFFIXES), GL_CURRENT_COLOR),
        ("glNormal3", ["b", *PLAIN], GL_CURRENT_NORMAL),
    ],
)
def test_integer_colours_and_normals_are_scaled(both, stem, suffixes, state):
    def scene():
        results = {}
        for suffix in suffixes:
            values = [0.25, -0.5, 1.5, 0.75]
            if suffix not in "fd":
                limits = np.iinfo(SUFFIXES[suffix])
                values = [limits.max, limits.min, limits.max // 3, limits.max // 2]
            for name in scalar_and_vector_calls(stem, suffix, values[: int(stem[-1])]):
                results[name] = glGetFloatv(state)
        return results

    both.assert_same_result(scene)


def test_texture_coordinates_and_raster_positions_are_not_scaled(both):
    families = [
        ("glTexCoord", (1, 2, 3, 4), (), GL_CURRENT_TEXTURE_COORDS),
        ("glRasterPos", (2, 3, 4), (), GL_CURRENT_RASTER_POSITION),
        ("glWindowPos", (2, 3), (), GL_CURRENT_RASTER_POSITION),
        ("glMultiTexCoord", (1, 2, 3, 4), (GL_TEXTURE2,), GL_CURRENT_TEXTURE_COORDS),
    ]

    def scene():
        glScalef(0.05, 0.05, 0.05)
        results = {}
        for stem, sizes, unit, state in families:
            glActiveTexture(*unit or [GL_TEXTURE0])
            for size in sizes:
                for offset, suffix in enumerate(PLAIN):
                    for name in scalar_and_vector_calls(f"{stem}{size}", suffix, [2 + offset, 3, 4, 5][:size], *unit):
                        results[name] = glGetFloatv(state)
        return results

    both.assert_same_result(scene)


def test_every_form_of_vertex(both):
    def scene():
        in_pixels()
        glPointSize(2)
        glBegin(GL_POINTS)
        for row, suffix in enumerate(PLAIN, 1):
            for size in (2, 3, 4):
                w = 2 if size == 4 else 1
                entry_point(f"glVertex{size}{suffix}")(*(5 * size * w, 9 * row * w, 0, w)[:size])
                entry_point(f"glVertex{size}{suffix}v")(((30 + 5 * size) * w, 9 * row * w, 0, w)[:size])
        for values in [(5, 55), (15, 55, 0), (50, 110, 0, 2)]:
            glVertex(*values)
            glVertex([values[0] + 30, *values[1:]])
        glEnd()

    both.assert_same(scene)


def test_every_form_of_rect(both):
    def scene():
        glScalef(0.2, 0.2, 1)
        glEnable(GL_CULL_FACE)
        for suffix in tiles(PLAIN):
            entry_point(f"glRect{suffix}")(-4, -4, -1, 2)
            entry_point(f"glRect{suffix}v")((1, -2), (4, 4))
            entry_point(f"glRect{suffix}")(5, -5, -5, 5)  # clockwise, so culled

    both.assert_same(scene)


CONTAINERS = {
    "tuple": tuple,
    "list": list,
    "float32": np.float32,
    "float64": np.float64,
    "int64": np.int64,
    "strided": lambda values: np.repeat(np.float32(values), 2)[::2],
    "big-endian": lambda values: np.array(values, ">f4"),
    "numpy scalars": lambda values: [np.float32(values[0]), *np.int16(values[1:])],
    "ctypes floats": lambda values: (GLfloat * len(values))(*values),
    "ctypes doubles": lambda values: (GLdouble * len(values))(*values),
    "array module": lambda values: array.array("f", values),
    "pyrr": lambda values: {3: pyrr.Vector3, 4: pyrr.Vector4}.get(len(values), np.array)(np.float64(values)),
}


@pytest.mark.parametrize("container", CONTAINERS.values(), ids=CONTAINERS)
def test_any_sequence_serves_as_a_vector(context, container):
    glNormal3fv(container([1, 2, 3]))
    glColor4dv(container([1, 0, 1, 1]))
    glLightfv(GL_LIGHT0, GL_POSITION, container([4, 5, 6, 1]))
    glMultMatrixf(container(list(range(16))))
    assert glGetFloatv(GL_CURRENT_NORMAL).tolist() == [1, 2, 3]
    assert glGetLightfv(GL_LIGHT0, GL_POSITION).tolist() == [4, 5, 6, 1]
    assert glGetFloatv(GL_MODELVIEW_MATRIX).ravel().tolist() == list(range(16))
    glLoadIdentity()
    glBegin(GL_TRIANGLES)
    glVertex3fv(container([-1, -1, 0]))
    glVertex(container([3, -1, 0]))
    glVertex4dv(container([-1, 3, 0, 1]))
    glEnd()
    assert (context.read() == [255, 0, 255, 255]).all()


@pytest.mark.parametrize("number", [int, float, np.float32, np.float64, np.int32, np.uint32, np.int64, np.array])
def test_any_number_serves_as_a_scalar(context, number):
    zero, one, full = number(0), number(1), number(255)
    glEnable(number(GL_CULL_FACE))
    glViewport(zero, zero, number(64), number(32))
    glTranslatef(one, one, zero)
    glRotated(number(180), zero, zero, one)
    glColor3ub(full, zero, full)
    glNewList(one, number(GL_COMPILE))
    glBegin(number(GL_TRIANGLES))
    glVertex2i(zero, zero)
    glVertex2f(number(4), zero)
    glVertex3d(zero, number(4), zero)
    glEnd()
    glEndList()
    glCallList(one)
    assert (context.read()[32:] == [255, 0, 255, 255]).all()
    assert not context.read()[:32].any()


def test_suffix_free_forms_and_other_attributes(both):
    assert_transcript(
        both,
        """
        glColor(1, 0, 0, 0.5)
        glGetFloatv(GL_CURRENT_COLOR)
        glColor([0, 1, 0])
        glGetFloatv(GL_CURRENT_COLOR)
        glColor3ub(300, -1, 0)
        glGetFloatv(GL_CURRENT_COLOR)
        glColor3f(GLfloat(0.5), True, np.float32(0.25))
        glGetFloatv(GL_CURRENT_COLOR)
        glNormal(1, 2, 3); glTexCoord(4, 5); glRasterPos((0.5, 0.25)); glEdgeFlag(False); glFogCoordf(3)
        glGetFloatv(GL_CURRENT_NORMAL)
        glGetFloatv(GL_CURRENT_TEXTURE_COORDS)
        glGetFloatv(GL_CURRENT_RASTER_POSITION)
        glGetFloatv(GL_CURRENT_FOG_COORD)
        glGetBooleanv(GL_EDGE_FLAG)
        glEdgeFlagv([1])
        glGetBooleanv(GL_EDGE_FLAG)
        glBegin(GL_POINTS); glVertex2f(0, 0); glColor3f(0.1, 0.2, 0.3); glNormal3f(4, 5, 6); glEnd()
        [glGetFloatv(GL_CURRENT_COLOR), glGetFloatv(GL_CURRENT_NORMAL)]
        glEnd()  # GL_INVALID_OPERATION
        """,
    )


def test_attributes_that_first_appear_in_the_middle_of_a_block(both):
    def scene():
        glColor3f(1, 0, 0)
        glBegin(GL_TRIANGLE_FAN)
        for index, (x, y) in enumerate(outline_for(GL_POLYGON)):
            if index == 3:
                glColor4f(0, 1, 0, 0.5)
            if index == 5:
                glColor3ub(0, 0, 255)
                glVertex4f(2 * x, 2 * y, 0, 2)
            else:
                glVertex2f(x, y)
        glEnd()

    both.assert_same(scene)


def test_a_block_longer_than_any_buffer(both):
    def scene():
        glBegin(GL_TRIANGLE_STRIP)
        for index in range(100_001):
            glColor3f(index / 1e5, index % 2, 0.5)
            glVertex2f(index * 1.8e-5 - 0.9, index % 2 - 0.5)
        glEnd()

    both.assert_same(scene)
