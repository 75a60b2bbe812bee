import numpy as np
import pytest
from support import state_names
from support.drawing import COLOURS, MODES, centre, dome, error_of, figure, lit, quad, textured, tiles
from support.gl import *
from support.pictures import assert_match
from support.scenes import draw
from support.transcripts import assert_transcript


def test_getters_in_both_types(both):
    lines = []
    for kind in ("fv", "iv"):
        lines += [f"glGetLight{kind}(GL_LIGHT{index}, {name})" for index in range(8) for name in state_names.LIGHT]
        lines += [f"glGetMaterial{kind}(GL_BACK, {name})" for name in [*state_names.MATERIAL, "GL_COLOR_INDEXES"]]
    assert_transcript(both, "\n".join(lines))


def test_set_then_get(both):
    assert_transcript(
        both,
        """
        glLightiv(GL_LIGHT2, GL_DIFFUSE, (2**30, 0, -(2**30), 2**31 - 1))
        glGetLightfv(GL_LIGHT2, GL_DIFFUSE)
        glLightfv(GL_LIGHT2, GL_AMBIENT, (2, -1, 0.5, 3))
        glGetLightfv(GL_LIGHT2, GL_AMBIENT)
        glLight(GL_LIGHT2, GL_SPECULAR, [0.1, 0.2, 0.3, 0.4])
        glGetLightiv(GL_LIGHT2, GL_SPECULAR)
        glTranslatef(1, 2, 3); glScalef(2, 3, 4)
        glLightiv(GL_LIGHT2, GL_POSITION, (1, 2, 3, 2)); glLightiv(GL_LIGHT2, GL_SPOT_DIRECTION, (1, 1, 0))
        glGetLightiv(GL_LIGHT2, GL_POSITION)
        glGetLightfv(GL_LIGHT2, GL_SPOT_DIRECTION)
        glLighti(GL_LIGHT2, GL_SPOT_CUTOFF, 90); glLightfv(GL_LIGHT2, GL_SPOT_EXPONENT, 128)
        glLightfv(GL_LIGHT2, GL_LINEAR_ATTENUATION, [3]); glLight(GL_LIGHT2, GL_CONSTANT_ATTENUATION, 0)
        [glGetLightfv(GL_LIGHT2, name) for name in range(GL_SPOT_EXPONENT, GL_QUADRATIC_ATTENUATION + 1)]
        glLightModeliv(GL_LIGHT_MODEL_AMBIENT, (2**30, 2**29, 0, 0))
        glGetFloatv(GL_LIGHT_MODEL_AMBIENT)
        glLightModelf(GL_LIGHT_MODEL_TWO_SIDE, 0.25); glLightModelfv(GL_LIGHT_MODEL_LOCAL_VIEWER, [1.0])
        glLightModelf(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR)
        glGetIntegerv(GL_LIGHT_MODEL_TWO_SIDE)
        glGetIntegerv(GL_LIGHT_MODEL_LOCAL_VIEWER)
        glGetIntegerv(GL_LIGHT_MODEL_COLOR_CONTROL)
        glMaterialiv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, (2**30, 0, 2**29, 0))
        [glGetMaterialfv(face, name) for face in (GL_FRONT, GL_BACK) for name in (GL_AMBIENT, GL_DIFFUSE)]
        glMateriali(GL_FRONT, GL_SHININESS, 128); glMaterial(GL_BACK, GL_SHININESS, 7.25)
        [glGetMaterialfv(face, GL_SHININESS) for face in (GL_FRONT, GL_BACK)]
        glMaterialfv(GL_FRONT_AND_BACK, GL_SHININESS, [50]); glMaterial(GL_FRONT, GL_EMISSION, (1, 2, 3, 4))
        glGetMaterialiv(GL_BACK, GL_SHININESS)
        glGetMaterialfv(GL_FRONT, GL_EMISSION)
        glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, (1, 2, 3))
        glGetMaterialfv(GL_FRONT, GL_COLOR_INDEXES)
        """,
    )


def test_refusals(both):
    assert_transcript(
        both,
        """
        glLightf(GL_LIGHT0 - 1, GL_SPOT_CUTOFF, 10)  # GL_INVALID_ENUM
        glLightf(GL_LIGHT0 + 32, GL_SPOT_CUTOFF, 10)  # GL_INVALID_ENUM
        glLightf(GL_LIGHT0, BAD, 10)  # GL_INVALID_ENUM
        glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91)  # GL_INVALID_VALUE
        glLighti(GL_LIGHT0, GL_SPOT_CUTOFF, -1)  # GL_INVALID_VALUE
        glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129)  # GL_INVALID_VALUE
        glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, -1)  # GL_INVALID_VALUE
        glLightfv(GL_LIGHT0, GL_CONSTANT_ATTENUATION, [-1])  # GL_INVALID_VALUE
        glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1)  # GL_INVALID_VALUE
        glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, -1)  # GL_INVALID_VALUE
        glLightModeli(BAD, 1)  # GL_INVALID_ENUM
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, BAD)  # GL_INVALID_ENUM
        glMaterialf(BAD, GL_SHININESS, 1)  # GL_INVALID_ENUM
        glMaterialfv(GL_FRONT, GL_POSITION, (0, 0, 0, 0))  # GL_INVALID_ENUM
        glMaterialf(GL_FRONT, GL_SHININESS, 129)  # GL_INVALID_VALUE
        glMateriali(GL_FRONT_AND_BACK, GL_SHININESS, -1)  # GL_INVALID_VALUE
        glGetMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE)  # GL_INVALID_ENUM
        glGetLightfv(BAD, GL_DIFFUSE)  # GL_INVALID_ENUM
        glColorMaterial(BAD, GL_DIFFUSE)  # GL_INVALID_ENUM
        glColorMaterial(GL_FRONT, GL_SHININESS)  # GL_INVALID_ENUM
        glShadeModel(BAD)  # GL_INVALID_ENUM
        """,
    )


def test_colour_material_writes_through_to_the_material(both):
    diffuse = "[glGetMaterialfv(face, name) for face in (GL_FRONT, GL_BACK) for name in (GL_DIFFUSE, GL_EMISSION)]"
    steps = [
        "glColor3f(1, 0, 0); glEnable(GL_COLOR_MATERIAL)",
        "glColor4f(0, 1, 0, 0.5)",
        "glMaterialfv(GL_FRONT, GL_DIFFUSE, (0, 0, 1, 1))",
        "glColorMaterial(GL_BACK, GL_EMISSION)",
        "glBegin(GL_POINTS); glColor3f(0.1, 0.2, 0.3); glVertex2f(0, 0); glEnd()",
        "glDisable(GL_COLOR_MATERIAL); glColor3f(1, 1, 1)",
    ]
    assert_transcript(both, "\n".join(f"{step}\n{diffuse}" for step in steps))


def test_three_numbers_make_a_direction_or_an_opaque_colour(context):
    glLightfv(GL_LIGHT1, GL_POSITION, (1, 2, 3))
    glLightfv(GL_LIGHT1, GL_DIFFUSE, np.array([1, 0, 0.5]))
    glMaterialfv(GL_FRONT, GL_DIFFUSE, [0, 1, 0])
    assert glGetLightfv(GL_LIGHT1, GL_POSITION).tolist() == [1, 2, 3, 0]
    assert glGetLightfv(GL_LIGHT1, GL_DIFFUSE).tolist() == [1, 0, 0.5, 1]
    assert glGetMaterialfv(GL_FRONT, GL_DIFFUSE).tolist() == [0, 1, 0, 1]


def test_all_32_lights_add_up(context):
    glEnable(GL_LIGHTING)
    for light in range(GL_LIGHT0, GL_LIGHT0 + 32):
        glEnable(light)
        glLightfv(light, GL_DIFFUSE, (1 / 32, 0, (light == GL_LIGHT0 + 31) / 2, 1))
    quad()
    assert centre() == pytest.approx([214, 10, 112, 255], abs=1)
    assert error_of(glEnable, GL_LIGHT0 + 32) == GL_INVALID_ENUM


def test_attenuation_dims_the_highlight_at_shininess_zero(context):
    """Mesa gets this wrong, so the value comes from the specification: 0.04 + 1 / 4."""
    lit()
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (0, 0, 0, 1))
    glMaterialfv(GL_FRONT, GL_SPECULAR, (1, 1, 1, 1))
    glLightfv(GL_LIGHT0, GL_POSITION, (0, 0, 1, 1))
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 4)
    quad()
    assert centre()[0] == pytest.approx(74, abs=1)


@pytest.mark.parametrize("shading", [GL_FLAT, GL_SMOOTH])
def test_every_primitive_lit(both, shading):
    def scene():
        lit()
        glEnable(GL_COLOR_MATERIAL)
        glShadeModel(shading)
        for mode in tiles(MODES):
            figure(mode)

    both.assert_same(scene, size=(128, 128))


def test_points_and_lines_take_the_front_material_but_outlines_their_own(both):
    def scene():
        lit()
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE)
        glMaterialfv(GL_BACK, GL_EMISSION, (1, 0, 0, 1))
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
        glPointSize(4)
        for mode, front in tiles((m, f) for m in (GL_POINTS, GL_LINE_LOOP, GL_QUADS) for f in (GL_CW, GL_CCW)):
            glFrontFace(front)
            quad(0.73, mode=mode)

    both.assert_same(scene)


@pytest.mark.parametrize("by_colour", [True, False])
def test_only_the_back_material_varies_by_vertex(oracle, by_colour):
    """Mesa 22 garbles this, so it draws the mirror case: the front, with normals and winding reversed."""

    def scene(face, z, front):
        lit()
        glLightfv(GL_LIGHT0, GL_AMBIENT, (0.3, 0.3, 0.3, 1))
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE)
        glMaterialfv(face, GL_DIFFUSE, (0.3, 0.3, 0.3, 1))
        glFrontFace(front)
        glNormal3f(0, 0, z)
        for name in tiles([GL_SPECULAR, GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE]):
            if by_colour:
                glColorMaterial(face, name)
                glEnable(GL_COLOR_MATERIAL)
            glBegin(GL_TRIANGLES)
            for corner, colour in zip([(-1, -1), (1, -1), (0, 1)], np.array(COLOURS) * 0.3, strict=False):
                glColor4fv(colour) if by_colour else glMaterialfv(face, name, colour)
                glVertex2f(*corner)
            glEnd()

    assert_match(oracle.run(scene, GL_FRONT, 1, GL_CCW).picture, draw(scene, GL_BACK, -1, GL_CW).picture)


def test_separate_specular_is_added_after_the_texture(both):
    def scene():
        lit()
        textured(GL_RGB)
        glMaterialfv(GL_FRONT, GL_SPECULAR, (1, 1, 1, 1))
        glMaterialf(GL_FRONT, GL_SHININESS, 9)
        for control in tiles([GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR]):
            glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, control)
            dome()

    both.assert_same(scene)


def test_colours_are_clamped_at_vertices_before_interpolation(both):
    def scene():
        for lighting in tiles([glDisable, glEnable]):
            lighting(GL_LIGHTING)
            glEnable(GL_LIGHT0)
            glEnable(GL_COLOR_MATERIAL)
            quad(colours=(np.array(COLOURS) * 4 - 1.5).tolist())

    both.assert_same(scene)


def test_secondary_colour(both):
    def scene():
        glColor3f(0.5, 0, 0)
        for switch in tiles([glDisable, glEnable]):
            switch(GL_COLOR_SUM)
            glBegin(GL_TRIANGLES)
            glSecondaryColor3f(0, 1, 0)
            glVertex2f(-1, -1)
            glSecondaryColor3ub(0, 0, 255)
            glVertex2f(1, -1)
            glSecondaryColor3fv((0.8, 0.2, 0.1))
            glVertex2f(0, 1)
            glEnd()
        current = np.zeros(4, np.float32)  # PyOpenGL's own array is too short for this name
        glGetFloatv(GL_CURRENT_SECONDARY_COLOR, current)
        return current[:3]

    both.assert_same(scene)
