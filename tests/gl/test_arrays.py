"""Client vertex arrays."""

import ctypes

import numpy as np
import pytest
from support.drawing import MODES, SUFFIXES, TYPES, entry_point, lit, noise, outline_for, textured, tiles
from support.gl import *
from support.transcripts import assert_transcript

KINDS = TYPES | {GL_DOUBLE: np.float64}
SQUARE = [(-3, -3), (3, -3), (3, 3), (-3, 3)]


def enable(*switches):
    for switch in switches:
        glEnableClientState(switch)


def square():
    glScalef(0.3, 0.3, 1)
    enable(GL_VERTEX_ARRAY)
    glVertexPointer(2, GL_FLOAT, 0, SQUARE)


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        data = np.zeros(64, "h")
        _ = glVertexPointer(3, GL_SHORT, 10, data), glNormalPointer(GL_SHORT, 8, data)
        _ = glColorPointer(3, GL_SHORT, 6, data), glTexCoordPointer(1, GL_SHORT, 4, data)
        [glGetIntegerv(name) for name in range(GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_STRIDE + 1)]
        [glGetIntegerv(name) for name in (GL_NORMAL_ARRAY_STRIDE, GL_COLOR_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_SIZE)]
        glEnableClientState(GL_TEXTURE_COORD_ARRAY); glClientActiveTexture(GL_TEXTURE1)
        [glIsEnabled(GL_TEXTURE_COORD_ARRAY), glGetIntegerv(GL_TEXTURE_COORD_ARRAY_SIZE)]
        glVertexPointer(1, GL_SHORT, 0, data)  # GL_INVALID_VALUE
        glVertexPointer(2, GL_SHORT, -1, data)  # GL_INVALID_VALUE
        glVertexPointer(2, GL_UNSIGNED_BYTE, 0, bytes(8))  # GL_INVALID_ENUM
        glNormalPointer(GL_UNSIGNED_BYTE, 0, bytes(8))  # GL_INVALID_ENUM
        glColorPointer(2, GL_SHORT, 0, data)  # GL_INVALID_VALUE
        glTexCoordPointer(5, GL_SHORT, 0, data)  # GL_INVALID_VALUE
        glClientActiveTexture(BAD)  # GL_INVALID_ENUM
        glInterleavedArrays(BAD, 0, data)  # GL_INVALID_ENUM
        glDrawArrays(BAD, 0, 1)  # GL_INVALID_ENUM
        glDrawArrays(GL_POINTS, 0, -1)  # GL_INVALID_VALUE
        glDrawElements(GL_POINTS, -1, GL_UNSIGNED_BYTE, bytes(1))  # GL_INVALID_VALUE
        glDrawElements(GL_POINTS, 1, GL_FLOAT, bytes(4))  # GL_INVALID_ENUM
        glDrawRangeElements(GL_POINTS, 2, 1, 1, GL_UNSIGNED_BYTE, bytes(1))  # GL_INVALID_VALUE
        glDrawArrays(GL_QUADS, 0, 0)
        glDrawArrays(GL_QUADS, 0, 4)
        """,
    )


def by_array_element(mode):
    glBegin(mode)
    for index in range(1, 9):
        glArrayElement(index)
    glEnd()


INDICES = list(range(1, 9))
WAYS = {
    "arrays": lambda mode: glDrawArrays(mode, 1, 8),
    "byte indices": lambda mode: glDrawElements(mode, 8, GL_UNSIGNED_BYTE, bytes(INDICES)),
    "int64 indices": lambda mode: glDrawElements(mode, 7, GL_UNSIGNED_SHORT, np.array(INDICES[::-1])),
    "typed indices": lambda mode: glDrawElementsui(mode, [INDICES[:4], INDICES[4:]]),
    "range": lambda mode: glDrawRangeElements(mode, 1, 8, 8, GL_UNSIGNED_INT, np.uint32(INDICES)),
    "several": lambda mode: glMultiDrawArrays(mode, np.int32([1, 5]), np.int32([4, 4]), 2),
    "one by one": by_array_element,
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("shading", [GL_FLAT, GL_SMOOTH])
def test_every_mode_by_every_call(both, way, shading):
    def scene():
        glShadeModel(shading)
        enable(GL_VERTEX_ARRAY, GL_COLOR_ARRAY)
        glColorPointer(3, GL_UNSIGNED_BYTE, 0, noise(9, 3))
        for mode in tiles(MODES):
            glVertexPointer(2, GL_FLOAT, 0, [(9, 9), *outline_for(mode)])
            WAYS[way](mode)

    both.assert_same(scene, size=(96, 96))


@pytest.mark.parametrize("typed", [False, True])
def test_every_type_and_size(both, typed):
    def point(array, size, kind, data):
        data = data.astype(KINDS[kind])
        if typed:
            suffix = next(suffix for suffix, dtype in SUFFIXES.items() if dtype is KINDS[kind])
            entry_point(f"gl{array}Pointer{suffix}")(data)
        else:
            entry_point(f"gl{array}Pointer")(*size, kind, 0, data)

    def scene():
        lit()
        textured()
        glEnable(GL_COLOR_MATERIAL)
        glScalef(0.3, 0.3, 1)
        glMatrixMode(GL_TEXTURE)
        glScalef(0.1, 0.1, 1)
        enable(GL_VERTEX_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY, GL_TEXTURE_COORD_ARRAY)
        signed = [GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE]
        corners = np.array([(x, y, 0, 1) for x, y in SQUARE])
        for index, kind in tiles(enumerate(KINDS)):
            sizes = 2 + index % 3, 3 + index % 2, 1 + index % 4
            point("Vertex", sizes[:1], signed[index % 4], corners[:, : sizes[0]])
            point("Color", sizes[1:2], kind, noise(4, sizes[1], dtype=KINDS[kind]))
            point("TexCoord", sizes[2:], signed[index // 2], corners[:, : sizes[2]])
            normal_kind = [GL_BYTE, *signed][index % 5]
            point("Normal", (), normal_kind, noise(4, 3, dtype=KINDS[normal_kind]))
            glDrawArrays(GL_QUADS, 0, 4)

    both.assert_same(scene)


def test_every_interleaved_format(both):
    formats = """V2F V3F C4UB_V2F C4UB_V3F C3F_V3F N3F_V3F C4F_N3F_V3F T2F_V3F T4F_V4F T2F_C4UB_V3F T2F_C3F_V3F
    T2F_N3F_V3F T2F_C4F_N3F_V3F T4F_C4F_N3F_V4F"""

    def field(part, index):
        size = int(part[1])
        if part[0] == "V":
            return np.float32([*np.multiply(SQUARE[index], 0.3), 0, 1][:size])
        return noise(size, dtype=np.uint8 if part.endswith("UB") else np.float32, seed=index + ord(part[0]))

    def scene():
        lit()
        textured()
        glEnable(GL_COLOR_MATERIAL)
        enabled = []
        for number, name in tiles(enumerate(formats.split())):
            padding = bytes(number % 2 * 8)
            rows = [b"".join(field(part, index).tobytes() for part in name.split("_")) + padding for index in range(4)]
            data = np.frombuffer(b"".join(rows), np.float32)
            glColor3f(1, 1, 1)
            glNormal3f(0, 0, 1)
            glTexCoord2f(0, 0)
            glInterleavedArrays(entry_point(f"GL_{name}"), len(rows[0]) if padding else 0, data)
            glDrawArrays(GL_QUADS, 0, 4)
            enabled.append([glIsEnabled(array) for array in range(GL_VERTEX_ARRAY, GL_EDGE_FLAG_ARRAY + 1)])
        return enabled

    both.assert_same(scene, size=(96, 96))


def test_forms_of_array_data(both):
    def scene():
        square()
        floats = np.float32(SQUARE)
        padded = np.hstack([floats, floats * 9])
        forms = [
            (0, floats.tobytes()),
            (0, floats.ravel().tolist()),
            (0, floats.astype(np.float64)),
            (0, np.array(SQUARE)),
            (0, padded[:, :2]),
            (16, padded),
            (0, (GLfloat * 8)(*floats.ravel())),
            (0, ctypes.pointer((GLfloat * 8)(*floats.ravel()))),
        ]
        for stride, data in tiles(forms):
            glVertexPointer(2, GL_FLOAT, stride, data)
            glDrawArrays(GL_QUADS, 0, 4)

    both.assert_same(scene)


def test_an_array_is_read_when_drawn_not_before_or_after(both):
    def scene():
        square()
        enable(GL_COLOR_ARRAY)
        colours, indices = noise(4, 3, dtype=np.float32), np.uint32([0, 1, 2])
        glColorPointer(3, GL_FLOAT, 0, colours)
        glScalef(0.3, 0.3, 1)
        glTranslatef(-14, 0, 0)
        for seed in range(3):
            glTranslatef(7, 0, 0)
            colours[:] = noise(4, 3, dtype=np.float32, seed=seed + 1)
            indices[:] = (indices + 1) % 4
            glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, indices)
        colours[:] = indices[:] = 0

    both.assert_same(scene)


def test_a_disabled_array_gives_way_to_the_current_value(both):
    def scene():
        square()
        glColorPointerub(noise(4, 3))
        for switch in tiles([glDisableClientState, glEnableClientState, glDisableClientState]):
            switch(GL_COLOR_ARRAY)
            glColor3f(1, 0.5, 0)
            glDrawArrays(GL_QUADS, 0, 4)

    both.assert_same(scene)


def test_second_texture_unit_secondary_colour_and_fog_arrays(both):
    def scene():
        square()
        glActiveTexture(GL_TEXTURE1)
        textured()
        glClientActiveTexture(GL_TEXTURE1)
        enable(GL_TEXTURE_COORD_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY)
        coordinates, colours, distances = np.float32(SQUARE) / 7, noise(4, 3) // 3, np.float32([0, 0.5, 1, 0.2])
        glTexCoordPointer(2, GL_FLOAT, 0, coordinates)
        glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, 0, colours)
        glFogCoordPointer(GL_FLOAT, 0, distances)
        glColor3f(0.6, 0.6, 0.6)  # Mesa does not clamp the sum before fog
        glEnable(GL_COLOR_SUM)
        glEnable(GL_FOG)
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD)
        glDrawArrays(GL_QUADS, 0, 4)

    both.assert_same(scene)
