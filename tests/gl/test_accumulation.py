from support.drawing import COLOURS, quad, translucent_quad
from support.gl import *
from support.transcripts import assert_transcript


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        glClearAccum(2, -2, 0.5, -0.25)
        glGetFloatv(GL_ACCUM_CLEAR_VALUE)
        bool(glGetIntegerv(GL_ACCUM_RED_BITS) >= 16)
        glAccum(BAD, 1)  # GL_INVALID_ENUM
        """,
    )


def test_motion_blur(both):
    def scene():
        glClear(GL_ACCUM_BUFFER_BIT)
        for _ in range(8):
            glClear(GL_COLOR_BUFFER_BIT)
            glRotatef(8, 0, 0, 1)
            quad(0.6, colours=COLOURS)
            glAccum(GL_ACCUM, 1 / 8)
        glAccum(GL_RETURN, 1)

    both.assert_same(scene)


def test_every_operation_and_negative_values(both):
    def scene():
        translucent_quad()
        glAccum(GL_LOAD, -0.8)
        glAccum(GL_MULT, 0.5)
        glAccum(GL_ADD, 0.45)
        glAccum(GL_ACCUM, -0.05)
        glAccum(GL_RETURN, 2)

    both.assert_same(scene)


def test_return_obeys_scissor_and_mask_and_nothing_else(both):
    def scene():
        glClearAccum(0.2, 0.4, 0.6, 0.8)
        glClear(GL_ACCUM_BUFFER_BIT)
        quad(0.7, colours=COLOURS)
        glEnable(GL_SCISSOR_TEST)
        glScissor(5, 5, 30, 40)
        glAccum(GL_ACCUM, 0.15)
        glScissor(20, 0, 40, 30)
        glColorMask(True, False, True, True)
        glEnable(GL_BLEND)
        glBlendFunc(GL_ZERO, GL_ONE)
        glEnable(GL_DEPTH_TEST)
        glDepthFunc(GL_NEVER)
        glAccum(GL_RETURN, 1)

    both.assert_same(scene)
