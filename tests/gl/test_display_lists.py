from contextlib import contextmanager

import numpy as np
import pytest
from support.drawing import (
    COLOURS,
    CORNERS,
    MODES,
    dome,
    error_of,
    figure,
    filtered,
    lit,
    noise,
    quad,
    rainbow,
    textured,
    tiles,
    upload,
)
from support.gl import *
from support.transcripts import assert_transcript


@contextmanager
def compiling(name, mode=GL_COMPILE):
    glNewList(name, mode)
    yield
    glEndList()


def x_offset():
    return glGetFloatv(GL_MODELVIEW_MATRIX)[3, 0]


def test_names_and_refusals(both):
    assert_transcript(
        both,
        """
        glGenLists(0)
        first = glGenLists(3)
        [form(first), *(glIsList(first + index) for index in range(4))]
        glDeleteLists(first + 1, 500)
        [glIsList(first + index) for index in range(3)]
        glNewList(7, GL_COMPILE)
        [glGetIntegerv(GL_LIST_INDEX), glGetIntegerv(GL_LIST_MODE), glIsList(7)]
        glNewList(8, GL_COMPILE)  # GL_INVALID_OPERATION
        glEndList()
        [glGetIntegerv(GL_LIST_INDEX), glGetIntegerv(GL_LIST_MODE), glIsList(7)]
        first = glGenLists(20)
        first <= 7 < first + 20
        glCallList(999)
        glEndList()  # GL_INVALID_OPERATION
        glNewList(0, GL_COMPILE)  # GL_INVALID_VALUE
        glNewList(1, BAD)  # GL_INVALID_ENUM
        glGenLists(-1)  # GL_INVALID_VALUE
        glDeleteLists(1, -1)  # GL_INVALID_VALUE
        glCallLists(1, BAD, b"a")  # GL_INVALID_ENUM
        glCallLists(-1, GL_BYTE, b"a")  # GL_INVALID_VALUE
        """,
    )


def test_call_lists_in_every_type(both):
    calls = [
        'b"\\1\\2\\2"',
        "[1, 3]",
        "np.array([2, 3])",
        "[]",
        '2, GL_BYTE, b"\\xff\\1\\2"',
        "2, GL_UNSIGNED_BYTE, np.uint8([1, 2])",
        "2, GL_SHORT, np.int16([-1, 3])",
        "1, GL_UNSIGNED_SHORT, np.uint16([258])",
        "2, GL_INT, np.int32([-1, 2])",
        "1, GL_UNSIGNED_INT, np.uint32([3])",
        "2, GL_FLOAT, np.float32([1, 2])",
        '2, GL_2_BYTES, b"\\1\\2\\0\\1"',
        '1, GL_3_BYTES, b"\\0\\1\\2"',
        '1, GL_4_BYTES, b"\\0\\0\\1\\2"',
    ]
    lines = ["for n in (-1, 1, 2, 3, 258): glNewList(10 + n, GL_COMPILE); glTranslatef(n, 1, 0); glEndList()"]
    lines += ["glListBase(10)"]
    lines += [f"(glLoadIdentity(), glCallLists({call}), glGetFloatv(GL_MODELVIEW_MATRIX)[3])[2]" for call in calls]
    assert_transcript(both, "\n".join(lines))


def test_a_list_names_others_late_and_replaces_itself_at_the_end(both):
    def scene():
        with compiling(1):
            glCallList(2)
            glCallLists([0])
        offsets = []
        for step in (1, 10):
            with compiling(2):
                glTranslatef(step, 0, 0)
            glListBase(2 if step == 1 else 0)
            glCallList(1)
            offsets.append(x_offset())
        with compiling(2, GL_COMPILE_AND_EXECUTE):
            glCallList(1)  # still reaches the old list 2
        offsets.append(x_offset())
        glDeleteLists(2, 1)
        glCallList(1)
        return [*offsets, x_offset()]

    both.assert_same_result(scene)


def test_a_list_that_calls_itself_stops_at_the_nesting_limit(context):
    with compiling(1):
        glTranslatef(1, 0, 0)
        glCallList(1)
    glCallList(1)
    assert x_offset() == glGetIntegerv(GL_MAX_LIST_NESTING)


def test_some_calls_run_at_once_and_are_not_stored(both):
    def scene():
        with compiling(1):
            glPixelStorei(GL_UNPACK_ALIGNMENT, 2)
            glEnableClientState(GL_NORMAL_ARRAY)
            glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS)
            glBindBuffer(GL_ARRAY_BUFFER, 5)
            glEnable(GL_FOG)
            during = [glIsList(glGenLists(1)), glIsEnabled(GL_NORMAL_ARRAY), glIsEnabled(GL_FOG)]
        glCallList(1)
        names = GL_UNPACK_ALIGNMENT, GL_CLIENT_ATTRIB_STACK_DEPTH, GL_ARRAY_BUFFER_BINDING, GL_FOG
        return during, [glGetIntegerv(name) for name in names]

    both.assert_same_result(scene)


def test_errors_come_when_the_list_runs_and_the_rest_still_runs(both):
    def scene():
        with compiling(1):
            glLineWidth(-1)
            glEnable(0x1234)
            glTranslatef(1, 0, 0)
        return error_of(glCallList, 1), x_offset()

    both.assert_same_result(scene)


@pytest.mark.parametrize("mode", [GL_COMPILE, GL_COMPILE_AND_EXECUTE])
def test_every_primitive(both, mode):
    def scene():
        glShadeModel(GL_FLAT)
        for primitive in tiles(MODES):
            glLoadIdentity()
            glScalef(0.5, 0.9, 1)
            glTranslatef(-1, 0, 0)
            with compiling(1, mode):
                figure(primitive)
                glTranslatef(2, 0, 0)
            glCallList(1)
        return glGetFloatv(GL_CURRENT_COLOR)

    both.assert_same(scene, size=(128, 128))


def test_a_block_may_be_spread_over_lists(both):
    def scene():
        with compiling(1):
            glBegin(GL_TRIANGLE_FAN)
            glVertex2f(-1, -1)
        with compiling(2):
            glVertex2f(1, -1)
            glColor3f(0, 1, 0)
            glVertex2f(1, 1)
        with compiling(3):
            glColor3f(0, 0, 1)
            glVertex2f(-1, 0.5)
            glEnd()
        with compiling(4):
            glCallLists([1, 2, 3])
        for whole in tiles([False, True]):
            glColor3f(1, 0, 0)
            if whole:
                glCallList(4)
            else:
                glBegin(GL_POLYGON)
                glVertex2f(-1, 0)
                glCallList(2)
                glEnd()

    both.assert_same(scene)


def test_early_vertices_take_the_callers_attributes_and_later_ones_the_lists(both):
    def scene():
        with compiling(1):
            quad(0.9)
            glColor3f(1, 1, 1)
            quad(0.4)
        for colour in tiles(COLOURS):
            glColor4f(*colour)
            glCallList(1)

    both.assert_same(scene)


def test_repeats_differ_in_matrix_material_and_colour(both):
    def scene():
        lit()
        glEnable(GL_NORMALIZE)
        with compiling(1):
            dome(3)
        for index in range(16):
            glPushMatrix()
            glTranslatef(index % 4 / 2 - 0.75, index // 4 / 2 - 0.75, 0)
            glRotatef(index * 5, 1, 1, 1)
            glScalef(0.22, 0.1 + index / 120, 0.3)
            if index == 10:
                glEnable(GL_COLOR_MATERIAL)
            glMaterialfv(GL_FRONT, GL_DIFFUSE, (*rainbow(index), 1))
            glColor3f(*rainbow(index + 1))
            glCallList(1)
            glPopMatrix()

    both.assert_same(scene, size=(96, 96))


def test_lights_and_planes_in_a_list_use_the_matrix_at_call_time(both):
    def scene():
        with compiling(1):
            glLightfv(GL_LIGHT0, GL_POSITION, (0, 0, 1, 1))
            glClipPlane(GL_CLIP_PLANE0, (1, 0, 0, 0))
            glTexGenfv(GL_S, GL_EYE_PLANE, (1, 0, 0, 0))
            glRasterPos2f(0, 0)
            gluLookAt(0, 0, 1, 0, 0, 0, 1, 1, 0)
        glTranslatef(0.5, 0, 0)
        glCallList(1)
        return [
            glGetLightfv(GL_LIGHT0, GL_POSITION),
            glGetClipPlane(GL_CLIP_PLANE0),
            glGetTexGenfv(GL_S, GL_EYE_PLANE),
            glGetFloatv(GL_CURRENT_RASTER_POSITION),
            glGetFloatv(GL_MODELVIEW_MATRIX),
        ]

    both.assert_same_result(scene)


def test_a_list_keeps_its_own_copy_of_client_data(both):
    def scene():
        vertices, pixels, matrix = np.float32(CORNERS), noise(4, 4, 4), np.float32(np.diag([0.6, 0.6, 1, 1]))
        colour = [1, 0.5, 1, 1]
        glEnableClientState(GL_VERTEX_ARRAY)
        glVertexPointer(2, GL_FLOAT, 0, vertices)
        with compiling(1):
            upload(pixels)
            glMultMatrixf(matrix)
            glColor4fv(colour)
            glDrawArrays(GL_QUADS, 0, 4)
            filtered()
            quad(0.5)
            glDisable(GL_TEXTURE_2D)
            glWindowPos2i(2, 2)
            glBitmap(8, 8, 0, 0, 10, 0, pixels.ravel())
            glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, pixels)
        vertices[:] = pixels[:] = matrix[:] = colour[0] = 0
        glDisableClientState(GL_VERTEX_ARRAY)
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 1)
        glCallList(1)

    both.assert_same(scene)


def test_state_changes_between_the_blocks_of_a_list(both):
    def scene():
        textures = [textured(seed=seed) for seed in range(2)]
        with compiling(1):
            glPushAttrib(GL_ENABLE_BIT)
            for size, texture in zip((1, 0.7), textures, strict=True):
                glBindTexture(GL_TEXTURE_2D, texture)
                quad(size)
            glDisable(GL_TEXTURE_2D)
            quad(0.3)
            glPopAttrib()
        for step in tiles([lambda: None, lambda: upload(noise(2, 2, 4)), lambda: glMatrixMode(GL_TEXTURE)]):
            step()
            glCallList(1)

    both.assert_same(scene)


def test_matrix_calls_in_a_list_go_to_the_stack_of_the_moment(both):
    def scene():
        textured()
        with compiling(1):
            glPushMatrix()
            glScalef(0.5, 0.5, 1)
            quad()
            glPopMatrix()
        for stack in tiles([GL_MODELVIEW, GL_TEXTURE, GL_PROJECTION]):
            glMatrixMode(stack)
            glCallList(1)

    both.assert_same(scene)


def test_a_list_may_be_replaced_or_deleted_right_after_a_call(both):
    def scene():
        for size, colour in zip((0.9, 0.7, 0.5, 0.3), COLOURS, strict=True):
            with compiling(1):
                glColor4f(*colour)
                quad(size)
            glCallList(1)
        glDeleteLists(1, 1)

    both.assert_same(scene)


def test_a_bad_argument_in_a_list_is_named_and_the_rest_runs(context):
    glNewList(1, GL_COMPILE)
    with pytest.raises(TypeError, match=r"glClearColor: missing .*alpha"):
        glClearColor(0, 0, 0)
    glClearColor("x", 0, 0, 0)
    glRectf(-1, -1, 1, 1)
    glEndList()
    with pytest.raises(TypeError, match="in list 1, glClearColor: 'x'"):
        glCallList(1)
    assert (context.read() == 255).all()


@pytest.mark.parametrize("view", [memoryview, lambda array: array.ctypes.data_as(ctypes.POINTER(GLfloat))])
def test_a_list_keeps_the_values_behind_a_view(context, view):
    colour = np.float32([1, 0, 0.5, 1])
    glNewList(1, GL_COMPILE)
    glLightfv(GL_LIGHT0, GL_DIFFUSE, view(colour))
    glEndList()
    colour[:] = 0
    glCallList(1)
    assert glGetLightfv(GL_LIGHT0, GL_DIFFUSE).tolist() == [1, 0, 0.5, 1]
