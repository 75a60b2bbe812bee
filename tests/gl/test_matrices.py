"""Matrix stacks, the viewport, clip planes and GLU's projections."""

import numpy as np
import pytest
from support.drawing import MODES, dome, error_of, figure, in_perspective, lit, slope, tiles
from support.gl import *
from support.transcripts import assert_transcript

CALLS = [
    *(f"glTranslate{suffix}(1, -2, 0.5)" for suffix in ("", "f", "d")),
    *(f"glRotate{suffix}(33, 1, 2, -3)" for suffix in ("", "f", "d")),
    *(f"glScale{suffix}(2, -1, 0)" for suffix in ("", "f", "d")),
    *(f"glRotatef({angle}, {axis})" for angle in (90, -400) for axis in ("2, 0, 0", "0, -1, 0", "0, 0, 1", "0, 0, 0")),
    *(
        f"gl{verb}{order}Matrix{suffix}({matrix})"
        for verb in ("Load", "Mult")
        for order in ("", "Transpose")
        for suffix, matrix in [("f", "np.arange(16.0).reshape(4, 4).T"), ("d", "list(range(16))")]
    ),
    "glMultMatrixf([[1, 2, 3, 4], [0, 1, 0, 0], [0, 0, 1, 0], [5, 6, 7, 1]])",
    "glMultMatrixd(glGetDoublev(GL_PROJECTION_MATRIX))",
    "glLoadIdentity()",
    "glOrtho(-1, 3, 4, -2, -5, 7)",
    "glFrustum(-1, 3, -2, 4, 0.5, 7)",
    "gluOrtho2D(0, 640, 480, 0)",
    "gluPerspective(50, 1.5, 0.1, 80)",
    "gluPerspective(50, 1, 0, 80)",
    "gluPerspective(0, 1, 1, 2)",
    "gluPerspective(50, 0, 1, 2)",
    "gluPerspective(50, 1, 2, 2)",
    "gluLookAt(1, 2, 3, -1, 0, 1, 0.2, 5, 0)",
    "gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0)",
    "gluLookAt(1, 1, 1, 1, 1, 1, 0, 1, 0)",
    "gluPickMatrix(10, 20, 5, 3, (2, 4, 60, 50))",
    "gluPickMatrix(10, 20, 5, 3, glGetIntegerv(GL_VIEWPORT))",
    "gluPickMatrix(10, 20, 0, 3, (0, 0, 64, 64))",
]


@pytest.mark.parametrize("stack", ["MODELVIEW", "PROJECTION", "TEXTURE"])
def test_every_matrix_call(both, stack):
    lines = [f"glMatrixMode(GL_{stack}); glTranslatef(1, 2, 3); glRotatef(20, 1, 1, 0)"]
    lines += [f"(glPushMatrix(), {call}, glGetDoublev(GL_{stack}_MATRIX), glPopMatrix())[2]" for call in CALLS]
    lines += [f"glGetFloatv(GL_TRANSPOSE_{other}_MATRIX)" for other in ("MODELVIEW", "PROJECTION", "TEXTURE")]
    assert_transcript(both, "\n".join(lines))


@pytest.mark.parametrize(
    ("stack", "depth", "limit"),
    [
        (GL_MODELVIEW, GL_MODELVIEW_STACK_DEPTH, GL_MAX_MODELVIEW_STACK_DEPTH),
        (GL_PROJECTION, GL_PROJECTION_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH),
        (GL_TEXTURE, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH),
    ],
)
def test_a_stack_holds_what_it_promises(context, stack, depth, limit):
    glMatrixMode(stack)
    for _ in range(glGetIntegerv(limit) - 1):
        glPushMatrix()
    assert error_of(glPushMatrix) == GL_STACK_OVERFLOW
    assert glGetIntegerv(depth) == glGetIntegerv(limit)


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        glPopMatrix()  # GL_STACK_UNDERFLOW
        glMatrixMode(BAD)  # GL_INVALID_ENUM
        glOrtho(1, 1, 0, 1, 0, 1)  # GL_INVALID_VALUE
        glOrtho(0, 1, 1, 1, 0, 1)  # GL_INVALID_VALUE
        glOrtho(0, 1, 0, 1, 1, 1)  # GL_INVALID_VALUE
        glFrustum(0, 1, 0, 1, 0, 1)  # GL_INVALID_VALUE
        glFrustum(0, 1, 0, 1, 1, -1)  # GL_INVALID_VALUE
        glFrustum(0, 1, 0, 1, 1, 1)  # GL_INVALID_VALUE
        glViewport(0, 0, -1, 1)  # GL_INVALID_VALUE
        glClipPlane(BAD, (0, 0, 0, 0))  # GL_INVALID_ENUM
        glViewport(-3, 4, 0, 500); glDepthRange(2, -1)
        glGetIntegerv(GL_VIEWPORT)
        glGetFloatv(GL_DEPTH_RANGE)
        glTranslatef(1, 2, 3); glRotatef(30, 0, 1, 1); glScalef(1, 2, 4); glClipPlane(GL_CLIP_PLANE5, (1, 2, 3, 4))
        glGetClipPlane(GL_CLIP_PLANE5)
        glMatrixMode(GL_TEXTURE); glActiveTexture(GL_TEXTURE3); glPushMatrix(); glScalef(2, 2, 2)
        [glGetFloatv(GL_TEXTURE_MATRIX), glGetIntegerv(GL_TEXTURE_STACK_DEPTH)]
        glActiveTexture(GL_TEXTURE0)
        [glGetFloatv(GL_TEXTURE_MATRIX), glGetIntegerv(GL_TEXTURE_STACK_DEPTH)]
        """,
    )


def test_project_and_unproject(both):
    assert_transcript(
        both,
        """
        in_perspective(); glRotatef(30, 1, 1, 0); glViewport(5, 6, 50, 40)
        model, projection = glGetDoublev(GL_MODELVIEW_MATRIX), glGetDoublev(GL_PROJECTION_MATRIX)
        gluProject(0.3, -0.2, 0.5)
        gluProject(0.3, -0.2, 0.5, model, projection, (0, 0, 10, 20))
        gluProject(0.3, -0.2, 0.5, model=np.eye(4), proj=projection.tolist(), view=glGetIntegerv(GL_VIEWPORT))
        gluUnProject(20, 30, 0.7)
        gluUnProject(20, 30, np.float32(0.7), model, projection, [0, 0, 10, 20])
        gluUnProject(*gluProject(1, 2, -3))
        [gluErrorString(code) for code in range(GL_INVALID_ENUM, GL_OUT_OF_MEMORY + 1)]
        [gluErrorString(code) for code in (0, GLU_INVALID_ENUM, GLU_INVALID_VALUE, GLU_OUT_OF_MEMORY)]
        gluErrorString(5)
        gluGetString(GLU_VERSION)
        """,
    )


@pytest.mark.parametrize("call", [gluProject, gluUnProject])
def test_a_singular_projection_is_a_value_error(context, call):
    with pytest.raises(ValueError, match=r"(?i)project"):
        call(0, 0, 0, np.eye(4), np.zeros((4, 4)), (0, 0, 1, 1))


def test_a_planar_shadow_matrix(both):
    def scene():
        in_perspective()
        glRotatef(30, 1, 0, 0)
        light, ground = np.array([0.5, 3, 1, 1]), np.array([0, 1, 0, 0.8])
        glPushMatrix()
        glMultMatrixd(light @ ground * np.eye(4) - np.outer(ground, light))
        glColor3f(0.3, 0.3, 0.6)
        dome()
        glPopMatrix()
        lit()
        glScalef(-0.6, 0.6, 0.6)
        glEnable(GL_RESCALE_NORMAL)
        dome()

    both.assert_same(scene)


def test_geometry_through_the_near_plane(both):
    def scene():
        in_perspective(1.2)
        glRotatef(-70, 1, 0.1, 0)
        glTranslatef(0, 0, -0.2)
        glScalef(1, 3, 1)
        for mode in tiles(MODES[2:]):
            figure(mode)

    both.assert_same(scene, size=(96, 96))


@pytest.mark.parametrize("shading", [GL_FLAT, GL_SMOOTH])
def test_clip_planes_cut_every_primitive(both, shading):
    def scene():
        glShadeModel(shading)
        glPushMatrix()
        for plane in range(GL_CLIP_PLANE0, GL_CLIP_PLANE0 + 6):
            glRotatef(60, 0, 0, 1)
            glClipPlane(plane, (1, 0, 0, 0.95 - 0.11 * (plane - GL_CLIP_PLANE0)))
            glEnable(plane)
        glPopMatrix()
        for mode in tiles(MODES):
            figure(mode)

    both.assert_same(scene, size=(128, 128))


def test_a_disabled_clip_plane_cuts_nothing(both):
    def scene():
        glClipPlane(GL_CLIP_PLANE0, (0, 1, 0, 0))
        glClipPlane(GL_CLIP_PLANE3, (0, 0, 1, 0))
        for switch in tiles([glDisable, glEnable, glDisable]):
            switch(GL_CLIP_PLANE3)
            slope()

    both.assert_same(scene)
