import numpy as np
import pytest
from support.drawing import GRADIENT, blended, figure, in_perspective, in_pixels, lit, quad, rainbow, textured, tiles
from support.gl import *
from support.transcripts import assert_transcript

LINE_MODES = [GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP]


@pytest.fixture(params=["native", "forward-compatible"])
def any_context(request, monkeypatch):
    """A forward-compatible context refuses wide lines, so there they are emulated."""
    if request.param == "forward-compatible":
        monkeypatch.setenv("FIXEDGL_FORWARD_COMPATIBLE", "1")


def near_light():
    lit()
    glEnable(GL_COLOR_MATERIAL)
    glLightfv(GL_LIGHT0, GL_POSITION, (0.4, -0.3, 0.6, 1))


def spokes():
    glBegin(GL_LINES)
    for index, angle in enumerate(np.linspace(0.1, 6, 9)):
        for radius in (0.3, 0.9):
            glColor3f(*rainbow(index + radius))
            glTexCoord2f(radius, index / 9)
            glVertex2f(radius * np.cos(angle), radius * np.sin(angle))
    glEnd()


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        glPointSize(2.5); glLineWidth(1000); glLineStipple(300, 0xF0F0)
        [glGetFloatv(name) for name in (GL_POINT_SIZE, GL_LINE_WIDTH, GL_LINE_STIPPLE_REPEAT, GL_LINE_STIPPLE_PATTERN)]
        glLineStipple(0, 1)
        glGetIntegerv(GL_LINE_STIPPLE_REPEAT)
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (1, 2, 3)); glPointParameteri(GL_POINT_SIZE_MAX, 9)
        [glGetFloatv(GL_POINT_DISTANCE_ATTENUATION), glGetFloatv(GL_POINT_SIZE_MAX)]
        glPointSize(0)  # GL_INVALID_VALUE
        glLineWidth(-1)  # GL_INVALID_VALUE
        glPointParameterf(GL_POINT_SIZE_MIN, -1)  # GL_INVALID_VALUE
        glPointParameterf(BAD, 1)  # GL_INVALID_ENUM
        """,
    )


@pytest.mark.parametrize("mode", [GL_POINTS, GL_QUADS])
def test_point_sizes_cover_exactly_the_same_pixels(both, mode):
    def scene():
        in_pixels()
        glPolygonMode(GL_FRONT_AND_BACK, GL_POINT)
        for index, size in enumerate([0.3, 1, 2, 3, 4, 7, 8]):
            glPointSize(size)
            glBegin(mode)
            for row, nudge in enumerate([0, 0.25, 0.5, 0.75]):
                glVertex2f(4 + 9 * index + nudge, 8 + 14 * row + nudge)
            glEnd()

    expected, actual = both.run(scene)
    assert expected.picture.any()
    assert np.array_equal(expected.picture, actual.picture)


def test_points_and_bitmaps_stop_at_the_scissor_box(both):
    def scene():
        in_pixels()
        glScissor(9, 8, 45, 38)
        glEnable(GL_SCISSOR_TEST)
        glPointSize(5)
        glBegin(GL_POINTS)
        for x, y in (20.2, 8.2), (30.2, 5.2), (9.2, 30.2), (30.2, 46.2), (54.2, 30.2):
            glVertex2f(x, y)
        glEnd()
        glWindowPos2i(40, 4)
        glBitmap(8, 8, 0, 0, 0, 0, bytes([255] * 32))

    expected, actual = both.run(scene)
    assert expected.picture.any()
    assert np.array_equal(expected.picture, actual.picture)


@pytest.mark.parametrize("blend", [False, True])
def test_smooth_points_are_round(both, blend):
    def scene():
        if blend:
            blended()
        glEnable(GL_POINT_SMOOTH)
        for size in tiles([3, 8, 13.5, 24]):
            glPointSize(size)
            glBegin(GL_POINTS)
            glVertex2f(0.02, 0.03)
            glEnd()

    both.assert_same(scene)


@pytest.mark.parametrize("size", [0.5, 1, 1.5])
def test_small_smooth_points_show_wherever_they_lie(both, size):
    def scene():
        in_pixels()
        glEnable(GL_POINT_SMOOTH)
        glPointSize(size)
        glBegin(GL_POINTS)
        for step in range(10):
            glVertex2f(4 + 6 * step, 10)
            glVertex2f(4 + 6.1 * step, 30.25)
        glEnd()

    both.assert_same(scene)


def test_points_shrink_with_distance(both):
    def scene():
        in_perspective(0)
        glPointSize(24)
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (0.5, 0.2, 1))
        glPointParameterf(GL_POINT_SIZE_MIN, 4)
        glPointParameterf(GL_POINT_SIZE_MAX, 12)
        glBegin(GL_POINTS)
        for index, distance in enumerate([1.1, 2.5, 4, 9]):
            glVertex3f((0.19 * index - 0.27) * distance, 0, -distance)
        glEnd()

    both.assert_same(scene)


def test_point_sprites(both):
    def scene():
        textured()
        glPointSize(24)
        glEnable(GL_POINT_SPRITE)
        for replace, origin in tiles([(False, GL_UPPER_LEFT), (True, GL_UPPER_LEFT), (True, GL_LOWER_LEFT)]):
            glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, replace)
            glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, origin)
            glBegin(GL_POINTS)
            glVertex2f(0, 0)
            glEnd()

    both.assert_same(scene)


@pytest.mark.usefixtures("any_context")
class TestLines:
    @pytest.mark.parametrize("width", [0.5, 1, 2, 3.4, 7, 12])
    def test_widths(self, both, width):
        def scene():
            glLineWidth(width)
            glEnable(GL_CULL_FACE)  # no polygon state may touch a line
            glCullFace(GL_FRONT_AND_BACK)
            glPolygonMode(GL_FRONT_AND_BACK, GL_POINT)
            for mode in tiles([*LINE_MODES, None]):
                figure(mode) if mode else spokes()

        both.assert_same(scene, size=(128, 128))

    def test_flat_textured_and_through_the_near_plane(self, both):
        def scene():
            in_perspective(1.3)
            glRotatef(-60, 1, 0, 0)
            glLineWidth(4)
            glShadeModel(GL_FLAT)
            textured()
            spokes()

        both.assert_same(scene, size=(128, 128))

    def test_wide_outlines(self, both):
        def scene():
            glLineWidth(3)
            glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
            for mode in tiles([GL_TRIANGLES, GL_QUADS, GL_POLYGON]):
                figure(mode)

        both.assert_same(scene, size=(128, 128))

    @pytest.mark.parametrize("width", [2, 3, 4])
    def test_short_lines_end_on_the_same_pixels_in_the_same_colours(self, both, width):
        def scene():
            in_pixels()
            glLineWidth(width)
            glBegin(GL_LINES)
            for index, ends in enumerate(np.random.default_rng(1).uniform(2.5, 7.5, (36, 2, 2))):
                for grey, end in zip((0.4, 0.6), ends + 10 * np.array(divmod(index, 6)), strict=True):
                    glColor3f(1, grey, 0)
                    glVertex2f(*end)
            glEnd()

        expected, actual = both.run(scene)
        assert expected.picture.any() and abs(expected.picture.astype(int) - actual.picture).max() <= 1

    @pytest.mark.parametrize("stipple", [False, True])
    @pytest.mark.parametrize("width", [2, 3])
    def test_a_cut_has_a_line_in_the_colours_of_the_lit_corners(self, both, width, stipple):
        def scene():
            near_light()
            glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
            glLineWidth(width)
            (glEnable if stipple else glDisable)(GL_LINE_STIPPLE)  # the pattern is solid
            for clockwise in tiles([False, True]):
                for index, plane in enumerate([(-1, 0.2, 0, 0.4), (0.1, -1, 0, 0.5)]):
                    glClipPlane(GL_CLIP_PLANE0 + index, plane)
                    glEnable(GL_CLIP_PLANE0 + index)
                quad(0.8, colours=GRADIENT, clockwise=clockwise)

        both.assert_same(scene, size=(128, 128))

    @pytest.mark.parametrize("convention", [GL_FIRST_VERTEX_CONVENTION, GL_LAST_VERTEX_CONVENTION])
    @pytest.mark.parametrize("mode", [GL_LINE_STRIP, GL_TRIANGLES])
    @pytest.mark.parametrize("width", [3, 11])
    def test_flat_lines_are_lit_at_the_provoking_vertex_and_textured_at_their_own(self, both, width, mode, convention):
        def scene():
            near_light()
            textured(GL_RGB, how=GL_LINEAR)
            for axis, switch in (GL_S, GL_TEXTURE_GEN_S), (GL_T, GL_TEXTURE_GEN_T):
                glTexGeni(axis, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP)
                glEnable(switch)
            glShadeModel(GL_FLAT)
            glProvokingVertex(convention)
            glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
            glLineWidth(width)
            glBegin(mode)
            for x, y in (-0.71, -0.62), (0.73, -0.41), (0.11, 0.74):
                glNormal3f(0.4 * x, 0.4 * y, 0.9)
                glVertex3f(x, y, -0.5)
            glEnd()

        both.assert_same(scene, size=(128, 128))

    @pytest.mark.parametrize("front", [GL_CCW, GL_CW])
    def test_a_triangle_with_no_area_is_a_back_face(self, both, front):
        def scene():
            glRotatef(33, 0.3, 0.5, 1)
            glEnable(GL_CULL_FACE)
            glFrontFace(front)
            glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
            glLineWidth(3)
            for culled in tiles([GL_FRONT, GL_BACK]):
                glCullFace(culled)
                glBegin(GL_TRIANGLES)
                for angle in np.linspace(0.1, 6, 9):
                    for radius in 0.9, 0.3, 0.3:
                        glVertex2f(radius * np.cos(angle), radius * np.sin(angle))
                glEnd()

        both.assert_same(scene, size=(128, 128))

    @pytest.mark.parametrize("width", [1, 3])
    def test_stipple_restarts_for_separate_lines_and_runs_on_along_a_strip(self, both, width):
        def scene():
            glEnable(GL_LINE_STIPPLE)
            glLineWidth(width)
            for mode, stipple in tiles((m, s) for m in LINE_MODES for s in [(1, 0x00FF), (3, 0x1C47), (2, 0xAAAA)]):
                glLineStipple(*stipple)
                figure(mode)

        both.assert_same(scene, size=(192, 192))

    @pytest.mark.parametrize("width", [1, 2.5])
    def test_smooth(self, both, width):
        def scene():
            blended()
            glEnable(GL_LINE_SMOOTH)
            glLineWidth(width)
            spokes()

        both.assert_same(scene)
