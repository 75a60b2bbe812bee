"""The per-fragment tests, blending, masks and clearing."""

import numpy as np
import pytest
from support.drawing import COLOURS, COMPARISONS, blended, quad, slope, tiles, translucent_quad
from support.gl import *
from support.transcripts import assert_transcript

FACTORS = [
    GL_ZERO,
    GL_ONE,
    *range(GL_SRC_COLOR, GL_ONE_MINUS_DST_COLOR + 1),
    *range(GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_ALPHA + 1),
]
STENCIL_OPERATIONS = [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP]


def backdrop():
    glClearColor(0.3, 0.5, 0.7, 0.6)
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)


def stencil():
    return np.frombuffer(glReadPixels(0, 0, 64, 64, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE), np.uint8)


def depth():
    return glReadPixels(0, 0, 64, 64, GL_DEPTH_COMPONENT, GL_FLOAT)


def test_set_then_get(both):
    assert_transcript(
        both,
        """
        glAlphaFunc(GL_GEQUAL, 7); glDepthFunc(GL_GREATER); glDepthMask(False); glLogicOp(GL_XOR)
        [glGetFloatv(name) for name in (GL_ALPHA_TEST_FUNC, GL_ALPHA_TEST_REF, GL_DEPTH_FUNC, GL_DEPTH_WRITEMASK)]
        glGetIntegerv(GL_LOGIC_OP_MODE)
        glBlendFuncSeparate(GL_SRC_ALPHA_SATURATE, GL_DST_COLOR, GL_ZERO, GL_ONE)
        [glGetIntegerv(name) for name in (GL_BLEND_SRC, GL_BLEND_DST, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA)]
        glBlendEquationSeparate(GL_MIN, GL_FUNC_SUBTRACT); glBlendColor(0.1, 0.2, 2, -1)
        [glGetFloatv(name) for name in (GL_BLEND_EQUATION, GL_BLEND_EQUATION_ALPHA, GL_BLEND_COLOR)]
        glStencilFunc(GL_LESS, 3, 15); glStencilOp(GL_INCR, GL_ZERO, GL_INVERT); glStencilMask(6)
        glStencilFuncSeparate(GL_BACK, GL_EQUAL, 5, 7); glStencilMaskSeparate(GL_FRONT, 9)
        [glGetIntegerv(name) for name in range(GL_STENCIL_FUNC, GL_STENCIL_WRITEMASK + 1)]
        [glGetIntegerv(name) for name in range(GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_PASS_DEPTH_PASS + 1)]
        [glGetIntegerv(name) for name in range(GL_STENCIL_BACK_REF, GL_STENCIL_BACK_WRITEMASK + 1)]
        glClearColor(2, -1, 0.5, 0); glClearDepth(-3); glClearStencil(9); glColorMask(1, 0, True, GL_FALSE)
        [glGetFloatv(name) for name in (GL_COLOR_CLEAR_VALUE, GL_DEPTH_CLEAR_VALUE, GL_STENCIL_CLEAR_VALUE)]
        glGetBooleanv(GL_COLOR_WRITEMASK)
        glScissor(-1, 2, 300, 0); glPolygonOffset(1.5, -2)
        [glGetFloatv(name) for name in (GL_SCISSOR_BOX, GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS)]
        """,
    )


def test_refusals(both):
    bad_enums = """
        glAlphaFunc(BAD,0) glDepthFunc(BAD) glLogicOp(BAD) glBlendFunc(BAD,GL_ONE) glBlendFunc(GL_SRC_ALPHA,BAD)
        glBlendFuncSeparate(GL_ZERO,GL_ONE,GL_ONE,BAD) glBlendEquation(BAD) glBlendEquationSeparate(GL_MIN,BAD)
        glStencilFunc(BAD,1,1) glStencilOp(GL_ZERO,GL_ZERO,BAD) glStencilFuncSeparate(BAD,GL_LESS,1,1)
        glStencilOpSeparate(BAD,GL_ZERO,GL_ZERO,GL_ZERO) glStencilMaskSeparate(BAD,1) glDrawBuffer(BAD)
        glReadBuffer(BAD)
    """
    lines = [f"{call}  # GL_INVALID_ENUM" for call in bad_enums.split()]
    lines += [f"{call}  # GL_INVALID_VALUE" for call in ("glClear(1)", "glScissor(0, 0, -1, 1)")]
    lines += [f"{call}(GL_FRONT_RIGHT)  # GL_INVALID_OPERATION" for call in ("glDrawBuffer", "glReadBuffer")]
    assert_transcript(both, "\n".join(lines))


def test_alpha_functions(both):
    def scene():
        glEnable(GL_ALPHA_TEST)
        for function in tiles(COMPARISONS):
            glAlphaFunc(function, 0.4)
            for left, alpha in [(-1, 0.2), (-0.3, 0.4), (0.4, 0.6)]:
                glColor4f(1, alpha, 0, alpha)
                glRectf(left, -1, left + 0.6, 1)

    both.assert_same(scene)


def test_depth_functions_range_and_mask(both):
    def scene():
        glClearDepth(0.5)
        backdrop()
        glEnable(GL_DEPTH_TEST)
        for function in tiles(COMPARISONS):
            glDepthFunc(function)
            glDepthMask(function != GL_GEQUAL)
            glDepthRange(*(0.9, 0.2) if function == GL_LEQUAL else (0, 1))
            slope()
        glDisable(GL_DEPTH_TEST)  # which also stops depth writes
        quad(0.2, z=-0.9)
        return depth()

    both.assert_same(scene)


def test_a_second_pass_has_exactly_the_depth_of_the_first(both):
    def scene():
        backdrop()
        glEnable(GL_DEPTH_TEST)
        glRotatef(31, 1, 2, 3)
        glScalef(0.7, 0.7, 0.7)
        slope()
        glDepthFunc(GL_EQUAL)
        glEnable(GL_LIGHTING)
        slope()

    both.assert_same(scene)


def test_blend_factors(both):
    def scene():
        backdrop()
        glEnable(GL_BLEND)
        glBlendColor(0.8, 0.1, 0.4, 0.3)
        for index, source in tiles(enumerate([*FACTORS, GL_SRC_ALPHA_SATURATE])):
            glBlendFunc(source, FACTORS[(index + 5) % len(FACTORS)])
            translucent_quad()

    both.assert_same(scene)


def test_blend_equations_and_separate_alpha(both):
    def scene():
        backdrop()
        glEnable(GL_BLEND)
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE, GL_ONE, GL_SRC_ALPHA)
        equations = [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX]
        for index in tiles(range(5)):
            glBlendEquationSeparate(equations[index], equations[index - 1])
            translucent_quad()

    both.assert_same(scene)


def test_blending_keeps_the_order_of_drawing(both):
    def scene():
        blended()
        glNewList(1, GL_COMPILE)
        quad(0.5)
        glEndList()
        for index in range(12):
            glRotatef(31, 0, 0, 1)
            glTranslatef(0.12, 0, 0)
            glColor4f(*COLOURS[index % 4][:3], 0.6)
            if index % 3:
                glCallList(1)
            else:
                glRectf(-0.6, -0.6, 0.2, 0.2)

    both.assert_same(scene)


def test_logic_operations_outrank_blending(both):
    def scene():
        glClearColor(0x33 / 255, 0x55 / 255, 0x0F / 255, 1)
        glClear(GL_COLOR_BUFFER_BIT)
        blended()
        glEnable(GL_COLOR_LOGIC_OP)
        glColor4ub(0x55, 0x0F, 0xC3, 0x80)
        for operation in tiles(range(GL_CLEAR, GL_SET + 1)):
            glLogicOp(operation)
            quad()

    both.assert_same(scene)


def test_stencil_functions_and_operations(both):
    def scene():
        glClearStencil(255)
        glClearDepth(0.5)
        backdrop()
        glEnable(GL_STENCIL_TEST)
        glEnable(GL_DEPTH_TEST)
        for index, function in tiles(enumerate(COMPARISONS)):
            glStencilFunc(function, 0x15 + index, 0x0F)
            glStencilOp(*(STENCIL_OPERATIONS[(index + step) % 8] for step in (1, 3, 6)))
            glStencilMask(0x3C if index == 5 else 0xFF)
            slope()
            quad(0.5, z=0.2)
        return stencil()

    both.assert_same(scene)


def test_two_sided_stencil(both):
    def scene():
        backdrop()
        glEnable(GL_STENCIL_TEST)
        glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP)
        glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP)
        quad(0.75, clockwise=True)
        quad(0.5, colours=COLOURS)
        return stencil()

    both.assert_same(scene)


def test_clear_obeys_scissor_and_masks_but_not_the_viewport(both):
    def scene():
        backdrop()
        glEnable(GL_DEPTH_TEST)
        slope()
        glViewport(0, 0, 8, 8)
        glClearColor(1, 1, 0, 0)
        glClearDepth(0.25)
        glClearStencil(0x1FF)
        glStencilMask(0x0F)
        glEnable(GL_SCISSOR_TEST)
        for index, bits in enumerate([GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, 0x4500, 0]):
            glScissor(12 * index - 2, 20, 10, 60)
            glColorMask(True, index == 0, True, index == 0)
            glDepthMask(index < 3)
            glClear(bits)
        return depth(), stencil()

    both.assert_same(scene)


def test_masks_scissor_and_no_draw_buffer(both):
    def scene():
        backdrop()
        for channel in tiles(range(4)):
            glColorMask(*(channel != other for other in range(4)))
            translucent_quad()
        glEnable(GL_SCISSOR_TEST)
        glScissor(20, 10, 30, 15)
        quad(colours=COLOURS)
        glDisable(GL_SCISSOR_TEST)
        glDrawBuffer(GL_NONE)
        quad()
        glClear(GL_COLOR_BUFFER_BIT)

    both.assert_same(scene)


OFFSETS = {GL_FILL: GL_POLYGON_OFFSET_FILL, GL_LINE: GL_POLYGON_OFFSET_LINE, GL_POINT: GL_POLYGON_OFFSET_POINT}


def offset_slope(mode, switches, factor, units):
    """A slope that only an offset can bring out from behind a black wall."""
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    glEnable(GL_DEPTH_TEST)
    glColor4f(0, 0, 0, 0)
    quad(z=-0.3)
    for switch in switches:
        glEnable(switch)
    glPolygonOffset(factor, units)
    glPolygonMode(GL_FRONT_AND_BACK, mode)
    glPointSize(3)
    glScalef(0.8, 0.8, 0.2)
    slope()


@pytest.mark.parametrize("mode", OFFSETS)
@pytest.mark.parametrize("offset", [(0, -3e6), (-40, 0)])
def test_polygon_offset(both, mode, offset):
    both.assert_same(offset_slope, mode, [OFFSETS[mode]], *offset)


@pytest.mark.parametrize("mode", OFFSETS)
def test_polygon_offset_spares_the_other_modes(context, mode):
    """Not against Mesa, which offsets filled polygons whichever switch is on."""
    offset_slope(mode, [switch for other, switch in OFFSETS.items() if other != mode], -40, -8e6)
    assert not context.read().any()
