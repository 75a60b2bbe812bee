"""The pictures are worked out here, because Mesa accumulates as if the framebuffer were sRGB."""

import numpy as np
from support.drawing import COLOURS, quad, screenshot, translucent_quad
from support.gl import *
from support.transcripts import assert_transcript


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        glClearAccum(2, -2, 0.5, -0.25)
        glGetFloatv(GL_ACCUM_CLEAR_VALUE)
        glAccum(BAD, 1)  # GL_INVALID_ENUM
        """,
    )


def test_every_context_has_sixteen_bits_or_more(context):
    assert glGetIntegerv(GL_ACCUM_RED_BITS) >= 16


def assert_shows(expected):
    np.testing.assert_allclose(screenshot(), np.clip(expected, 0, 1) * 255, atol=1)


def test_motion_blur(context):
    glClear(GL_ACCUM_BUFFER_BIT)
    frames = []
    for _ in range(8):
        glClear(GL_COLOR_BUFFER_BIT)
        glRotatef(8, 0, 0, 1)
        quad(0.6, colours=COLOURS)
        glAccum(GL_ACCUM, 1 / 8)
        frames.append(screenshot() / 255)
    glAccum(GL_RETURN, 1)
    assert_shows(np.mean(frames, axis=0))


def test_every_operation_and_negative_values(context):
    translucent_quad()
    frame = screenshot() / 255
    glAccum(GL_LOAD, -0.8)
    glAccum(GL_MULT, 0.5)
    glAccum(GL_ADD, 0.4)
    glAccum(GL_ACCUM, -0.1)
    glAccum(GL_RETURN, 3)
    assert_shows(3 * (0.4 - 0.5 * frame))


def test_return_obeys_scissor_and_mask_and_nothing_else(context):
    glClearAccum(0.2, 0.4, 0.6, 0.8)
    glClear(GL_ACCUM_BUFFER_BIT)
    quad(0.7, colours=COLOURS)
    frame = screenshot()[::-1] / 255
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
    accumulated = np.tile([0.2, 0.4, 0.6, 0.8], (64, 64, 1))
    accumulated[5:45, 5:35] += 0.15 * frame[5:45, 5:35]
    frame[:30, 20:60, [0, 2, 3]] = accumulated[:30, 20:60, [0, 2, 3]]
    assert_shows(frame[::-1])
