import pytest
from support.drawing import MODES, error_of, figure, in_perspective, quad, slope
from support.gl import *
from support.scenes import assert_same_value, draw
from support.transcripts import assert_transcript


def hits(objects):
    glSelectBuffer(512)
    glRenderMode(GL_SELECT)
    glInitNames()
    glPushName(0)
    objects()
    return [(near, far, list(names)) for near, far, names in glRenderMode(GL_RENDER)]


def test_results_and_refusals(both):
    assert_transcript(
        both,
        """
        glRenderMode(GL_RENDER)
        glRenderMode(BAD)  # GL_INVALID_ENUM
        glPopName(); glLoadName(3); glPushName(1)
        glGetIntegerv(GL_NAME_STACK_DEPTH)
        buffer = glSelectBuffer(12)
        [form(buffer), glGetIntegerv(GL_SELECTION_BUFFER_SIZE)]
        glRenderMode(GL_SELECT)
        glLoadName(1)  # GL_INVALID_OPERATION
        glPopName()  # GL_STACK_UNDERFLOW
        glSelectBuffer(8)  # GL_INVALID_OPERATION
        glPushName(4); glPushName(2**32 - 1); quad(); found = glRenderMode(GL_RENDER)
        [form(found), len(found), found[0].near, found[0].far, form(found[0].names), found[0][2]]
        buffer[[0, 3, 4]]
        glRenderMode(GL_SELECT)
        glRenderMode(GL_RENDER)
        mine = (GLuint * 8)(); glSelectBuffer(8, mine); glRenderMode(GL_SELECT); glPushName(9); quad()
        [len(glRenderMode(GL_RENDER)), mine[0], mine[3]]
        """,
    )


def test_selecting_needs_a_buffer(context):
    assert error_of(glRenderMode, GL_SELECT) == GL_INVALID_OPERATION


def test_overflow(both):
    def scene():
        glSelectBuffer(5)
        glRenderMode(GL_SELECT)
        for name in range(3):
            glPushName(name)
            quad()
        return error_of(glRenderMode, GL_RENDER), glGetIntegerv(GL_RENDER_MODE)

    both.assert_same_result(scene)


def test_the_name_stack_holds_what_it_promises(context):
    glSelectBuffer(8)
    glRenderMode(GL_SELECT)
    depth = int(glGetIntegerv(GL_MAX_NAME_STACK_DEPTH))
    assert [error_of(glPushName, 1) for _ in range(depth + 1)] == [0] * depth + [GL_STACK_OVERFLOW]


def test_depths_are_those_of_the_clipped_primitive_and_nothing_is_drawn(both):
    def objects():
        glEnable(GL_CULL_FACE)
        glClipPlane(GL_CLIP_PLANE0, (1, 0, 0, 0.3))
        glNewList(1, GL_COMPILE)
        glPushName(77)
        quad(0.2, z=0.4)
        glPopName()
        glEndList()
        steps = [
            slope,
            lambda: quad(clockwise=True),
            lambda: quad(z=3),
            lambda: quad(50),
            lambda: (glEnable(GL_CLIP_PLANE0), slope()),
            lambda: (quad(z=-0.5), glCallList(1), quad(z=0.1)),
            lambda: glRasterPos3f(0, 0, 0.25),
            lambda: (glDepthRange(0.5, 0.75), glScalef(2, 2, 1), slope()),
        ]
        for name, step in enumerate(steps):
            glLoadName(name)
            step()

    def scene():
        quad(0.1)
        return hits(objects)

    both.assert_same(scene)


@pytest.mark.parametrize("style", [GL_FILL, GL_LINE])
def test_picking_every_primitive_whatever_the_polygon_mode(oracle, style):
    def objects():
        for mode in MODES:
            glLoadName(mode)
            figure(mode)

    def scene(style):
        glPolygonMode(GL_FRONT_AND_BACK, style)
        found = {}
        for x, y in [(32, 32), (52, 36), (12, 20), (40, 50), (2, 2)]:
            glLoadIdentity()
            glMatrixMode(GL_PROJECTION)
            glLoadIdentity()
            gluPickMatrix(x, y, 9, 9, glGetIntegerv(GL_VIEWPORT))
            in_perspective()
            glRotatef(25, 1, 1, 0)
            found[x, y] = hits(objects)
        return found

    expected = oracle.run(scene, GL_FILL).value  # Mesa picks by the outline, against the specification
    assert any(expected.values())
    assert_same_value(expected, draw(scene, style).value)
