"""Faults that users reported against other fixed-function emulators. The values are Mesa's."""

import numpy as np
import pytest
from support.drawing import BLUE, COLOURS, GREEN, RED, YELLOW, blended, centre, error_of, lit, quad, screenshot
from support.gl import *

pytestmark = pytest.mark.usefixtures("context")


def assert_centre(*expected):
    """One number stands for a grey."""
    expected = list(expected * 3 if len(expected) == 1 else expected)
    assert centre()[: len(expected)] == pytest.approx(expected, abs=1)


def x_offset():
    return glGetFloatv(GL_MODELVIEW_MATRIX)[3][0]


def texture(internal, texel, side=1):
    glTexImage2D(GL_TEXTURE_2D, 0, internal, side, side, 0, internal, GL_UNSIGNED_BYTE, bytes(texel) * side * side)
    glEnable(GL_TEXTURE_2D)


def test_smooth_shading_lights_vertices_not_pixels():
    lit()
    glLightfv(GL_LIGHT0, GL_POSITION, (0, 0, 1, 1))
    quad()
    assert_centre(128)


def test_position_and_spot_direction_are_fixed_in_eye_space():
    glTranslatef(5, 0, 0)
    glRotatef(90, 0, 1, 0)
    glLightfv(GL_LIGHT0, GL_POSITION, (0, 0, 1, 1))
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, (0, 0, -1))
    glLoadIdentity()
    assert glGetLightfv(GL_LIGHT0, GL_POSITION) == pytest.approx([6, 0, 0, 1], abs=1e-6)
    assert glGetLightfv(GL_LIGHT0, GL_SPOT_DIRECTION) == pytest.approx([-1, 0, 0], abs=1e-6)


def test_cutoff_is_a_half_angle_in_degrees_tested_per_vertex():
    lit()
    glLightfv(GL_LIGHT0, GL_POSITION, (0, 0, 1, 1))
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 30)
    quad(0.3)
    assert_centre(198)
    quad(0.5)
    assert_centre(10)


def test_shininess_zero_gives_a_full_highlight_only_towards_the_light():
    lit()
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (0, 0, 0, 1))
    glMaterialfv(GL_FRONT, GL_SPECULAR, (0.5, 0.5, 0.5, 1))
    glLightfv(GL_LIGHT0, GL_POSITION, (1, 0, 0, 0))
    for normal, grey in [((0.6, 0, -0.8), 138), ((-0.6, 0, 0.8), 10)]:
        glNormal3fv(normal)
        quad()
        assert_centre(grey)


def test_normals_use_the_inverse_transpose_and_are_not_normalised_unasked():
    lit()
    glScalef(1, 1, 2)
    quad()
    assert_centre(112)
    glEnable(GL_NORMALIZE)
    quad()
    assert_centre(214)


def test_the_back_has_its_own_material_and_the_negated_normal():
    lit()
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE)
    glMaterialfv(GL_BACK, GL_DIFFUSE, (0, 0.8, 0, 1))
    glNormal3f(0, 0, -1)
    quad(clockwise=True)
    assert_centre(10, 214, 10)


@pytest.mark.parametrize(("mode", "colour"), [(GL_QUADS, YELLOW), (GL_POLYGON, RED)])
def test_a_flat_quad_takes_its_last_vertex_and_a_polygon_its_first(mode, colour):
    glShadeModel(GL_FLAT)
    quad(colours=COLOURS, mode=mode)
    assert (screenshot() == np.multiply(colour, 255)).all()


def test_attributes_move_with_their_vertices_when_a_quad_is_split():
    quad(colours=COLOURS)
    top_row = screenshot()[0] / 255
    assert (top_row[-1].round().tolist(), top_row[0].round().tolist()) == (list(BLUE), list(YELLOW))


def test_an_empty_block_is_legal_and_points_are_mode_zero():
    glBegin(GL_QUADS)
    glEnd()
    glBegin(0)
    glVertex2f(0.51, 0.51)
    glEnd()
    assert np.count_nonzero(screenshot()[..., 0]) == 1
    glBegin(GL_QUAD_STRIP)
    for x in (-1, 0, 1):
        glVertex2f(x, 1)
        glVertex2f(x, -1)
    glEnd()
    assert (screenshot() == 255).all()


def test_compiling_changes_no_state_and_calling_changes_it_for_good():
    glNewList(1, GL_COMPILE)
    glColor3f(1, 0, 0)
    glEndList()
    assert glGetFloatv(GL_CURRENT_COLOR).tolist() == [1, 1, 1, 1]
    glCallList(1)
    quad()
    assert_centre(255, 0, 0)


def test_what_a_list_never_sets_comes_from_the_state_at_call_time():
    lit()
    glNewList(1, GL_COMPILE)
    quad()
    glEndList()
    for normal, grey in [((1, 0, 0), 10), ((0, 0, 1), 214)]:
        glNormal3f(*normal)
        glCallList(1)
        assert_centre(grey)


def test_a_nested_call_is_stored_once_and_run_once():
    inner, outer = glGenLists(1), glGenLists(1)
    assert glIsList(outer)
    glNewList(inner, GL_COMPILE)
    glTranslatef(1, 0, 0)
    glEndList()
    glNewList(outer, GL_COMPILE_AND_EXECUTE)
    glCallList(inner)
    glEndList()
    glCallList(outer)
    assert x_offset() == 2


def test_a_pop_refreshes_every_cache():
    lit()
    glPushAttrib(GL_ENABLE_BIT)
    glDisable(GL_LIGHTING)
    quad()
    glPopAttrib()
    quad()
    assert_centre(214)


@pytest.mark.parametrize("mode", [GL_MODULATE, GL_REPLACE])
def test_an_alpha_texture_leaves_rgb_alone(mode):
    texture(GL_ALPHA, [128])
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode)
    glColor4fv(RED)
    quad()
    assert_centre(255, 0, 0, 128)


def test_decal_mixes_by_the_texture_alpha_and_keeps_the_fragment_alpha():
    texture(GL_RGBA, [0, 255, 0, 64])
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL)
    glColor4f(1, 0, 0, 0.5)
    quad()
    assert_centre(191, 64, 0, 128)


def test_texture_zero_is_usable_and_an_incomplete_texture_turns_texturing_off():
    green = [255 * part for part in GREEN]
    texture(GL_RGBA, green)
    quad()
    assert_centre(*green)
    texture(GL_RGBA, green, side=2)
    quad()
    assert_centre(255)


def test_fog_holds_at_any_scale_and_leaves_alpha_alone():
    glMatrixMode(GL_PROJECTION)
    glOrtho(-1, 1, -1, 1, 0, 200_000)
    glEnable(GL_FOG)
    glFogi(GL_FOG_MODE, GL_LINEAR)
    glFogf(GL_FOG_END, 100_000)
    glFogfv(GL_FOG_COLOR, (0, 0, 1, 0))
    glColor4fv(RED)
    quad(z=-75_000)
    assert_centre(64, 0, 191, 255)


def test_new_matrices_go_on_the_right_and_each_mode_has_its_own_stack():
    glTranslatef(1, 0, 0)
    glMultMatrixf(np.diag([2, 2, 2, 1]))
    glPushMatrix()
    glMatrixMode(GL_PROJECTION)
    assert error_of(glPopMatrix) == GL_STACK_UNDERFLOW
    assert x_offset() == 1


def test_each_face_has_its_own_polygon_mode_and_an_outline_has_no_diagonal():
    glPolygonMode(GL_BACK, GL_LINE)
    quad(0.5)
    assert screenshot()[18:46, 18:46].all()
    glClear(GL_COLOR_BUFFER_BIT)
    quad(0.5, clockwise=True)
    assert screenshot().any()
    assert not screenshot()[18:46, 18:46].any()


def test_the_first_colour_is_opaque_white():
    blended()
    quad()
    assert_centre(255)
