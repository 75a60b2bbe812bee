import numpy as np
import pytest
from support.drawing import error_of, figure, in_perspective, lit, quad, slope, textured
from support.gl import *
from support.transcripts import assert_transcript


def fed_back(draw, kind=GL_3D_COLOR):
    glFeedbackBuffer(4096, kind)
    glRenderMode(GL_FEEDBACK)
    draw()
    return [
        [token, *(item if token == GL_PASS_THROUGH_TOKEN else [item.vertex, item.color, item.texture] for item in rest)]
        for token, *rest in glRenderMode(GL_RENDER)
    ]


def triangle():
    glBegin(GL_TRIANGLES)
    for x, y in [(-0.5, -0.4), (0.6, -0.3), (0.1, 0.7)]:
        glNormal3f(x, y, 0.7)
        glTexCoord2f(x, y)
        glVertex3f(x, y, x * y)
    glEnd()


def test_results_and_refusals(both):
    assert_transcript(
        both,
        """
        glPassThrough(1)
        glFeedbackBuffer(8, BAD)  # GL_INVALID_ENUM
        buffer = glFeedbackBuffer(8, GL_3D)
        [form(buffer), glGetIntegerv(GL_FEEDBACK_BUFFER_SIZE), glGetIntegerv(GL_FEEDBACK_BUFFER_TYPE)]
        glRenderMode(GL_FEEDBACK)
        glFeedbackBuffer(8, GL_2D)  # GL_INVALID_OPERATION
        glPassThrough(2.5); glBegin(GL_POINTS); glVertex2f(0, 0.5); glEnd(); found = glRenderMode(GL_RENDER)
        [form(found), form(found[0]), found[0], form(found[1][1].vertex), found[1][1].color is None]
        buffer[:6]
        _ = glRenderMode(GL_FEEDBACK), quad()
        error_of(glRenderMode, GL_RENDER)
        """,
    )


def test_feedback_needs_a_buffer(context):
    assert error_of(glRenderMode, GL_FEEDBACK) == GL_INVALID_OPERATION


@pytest.mark.parametrize("kind", [GL_2D, GL_3D, GL_3D_COLOR, GL_3D_COLOR_TEXTURE, GL_4D_COLOR_TEXTURE])
def test_vertices_come_back_lit_and_transformed_and_nothing_is_drawn(both, kind):
    def scene():
        quad(0.1)
        in_perspective()
        glViewport(4, 6, 50, 40)
        lit()
        textured()
        glLightfv(GL_LIGHT0, GL_POSITION, (1, 1, 2, 1))
        glMatrixMode(GL_TEXTURE)
        glScalef(2, 3, 1)
        return fed_back(triangle, kind)

    both.assert_same(scene)


@pytest.mark.parametrize("mode", [GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP, GL_TRIANGLES])
def test_vertices_of_each_primitive(both, mode):
    both.assert_same_result(lambda: [vertices for _, *vertices in fed_back(lambda: figure(mode))])


def test_a_line_token_tells_whether_the_stipple_restarts(context):
    """Mesa never reports a restart."""
    records = fed_back(lambda: [quad(0.5, mode=mode) for mode in (GL_LINES, GL_LINE_STRIP)])
    assert [token for token, *_ in records] == [GL_LINE_RESET_TOKEN] * 3 + [GL_LINE_TOKEN] * 2


def test_pixel_tokens(both):
    def pixels():
        glColor3f(1, 0.5, 0)
        glRasterPos2f(0.25, 0.5)
        glBitmap(1, 1, 0, 0, 3, 4, bytes(4))
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes(4))
        glCopyPixels(0, 0, 1, 1, GL_COLOR)

    both.assert_same_result(fed_back, pixels)


def test_polygons_are_culled_and_clipped(both):
    """GL may cut a polygon into triangles as it likes, so compare the area and the bounds."""

    def scene():
        glEnable(GL_CULL_FACE)
        glScalef(1.5, 1, 1)
        glClipPlane(GL_CLIP_PLANE0, (0.3, 1, 0, 0.2))
        glEnable(GL_CLIP_PLANE0)
        records = fed_back(lambda: (slope(), quad(clockwise=True)))
        polygons = [np.float64([vertex[0] for vertex in record[1:]]) for record in records]
        area = sum(np.cross(points, np.roll(points, -1, axis=0))[:, 2].sum() / 2 for points in polygons)
        return area, np.vstack(polygons).min(axis=0).round(2), np.vstack(polygons).max(axis=0).round(2)

    both.assert_same_result(scene)
