"""Formats, types, pixel store and pixel transfer, on the way in and on the way out."""

import numpy as np
import pytest
from support.drawing import TYPES, noise, screenshot, upload
from support.gl import *
from support.transcripts import assert_transcript

FORMATS = [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_RGB, GL_BGR, GL_RGBA, GL_BGRA, GL_LUMINANCE, GL_LUMINANCE_ALPHA]
PACKED = {
    (GL_RGB, np.uint8): [GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV],
    (GL_RGB, np.uint16): [GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV],
    (GL_RGBA, np.uint16): [GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_5_5_5_1],
    (GL_BGRA, np.uint16): [GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_1_5_5_5_REV],
    (GL_RGBA, np.uint32): [GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_10_10_10_2],
    (GL_BGRA, np.uint32): [GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_2_10_10_10_REV],
}
PLAIN_CASES = [(layout, kind, dtype) for layout in FORMATS for kind, dtype in TYPES.items()]
PACKED_CASES = [(layout, kind, dtype) for (layout, dtype), kinds in PACKED.items() for kind in kinds]


def through_texture(layout, kind, data):
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 3, 2, 0, layout, kind, data)
    return np.frombuffer(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE), np.uint8)


def through_framebuffer(layout, kind, data):
    glDrawPixels(3, 2, layout, kind, data)
    return screenshot(3, 2)


def assert_within_one_level(both, scene, level=1):
    expected, actual = (result.value for result in both.run(scene))
    for case, pixels in expected.items():
        assert actual[case].shape == pixels.shape, case
        np.testing.assert_allclose(actual[case].astype(float), pixels.astype(float), atol=level, err_msg=str(case))


@pytest.mark.parametrize("route", [through_texture, through_framebuffer])
def test_unpacking_every_format_and_type(both, route):
    def scene():
        return {
            (hex(layout), hex(kind)): route(layout, kind, noise(32, dtype=dtype))
            for layout, kind, dtype in PLAIN_CASES + PACKED_CASES
        }

    assert_within_one_level(both, scene)


@pytest.mark.parametrize("route", [through_texture, through_framebuffer])
def test_unpack_state(both, route):
    def scene():
        settings = [
            *({GL_UNPACK_ALIGNMENT: alignment} for alignment in (1, 2, 8)),
            {GL_UNPACK_ROW_LENGTH: 5},
            {GL_UNPACK_SKIP_ROWS: 2},
            {GL_UNPACK_ROW_LENGTH: 7, GL_UNPACK_SKIP_PIXELS: 3, GL_UNPACK_SKIP_ROWS: 1},
            {GL_UNPACK_SWAP_BYTES: 1},
        ]
        results = {}
        for index, setting in enumerate(settings):
            glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT)
            for name, value in setting.items():
                glPixelStorei(name, value)
            for kind in (GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT):
                # New data each time, because Mesa caches an image by its bytes and not by its alignment.
                results[index, hex(kind)] = route(GL_RGB, kind, noise(200, dtype=TYPES[kind], seed=index))
            glPopClientAttrib()
        return results

    assert_within_one_level(both, scene)


def test_packing_every_format_and_type(both):
    def scene():
        glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, noise(24) // 4)  # luminance, their sum, stays below 1
        results = {}
        for layout, kind, dtype in PLAIN_CASES:
            pixels = glReadPixels(0, 0, 3, 2, layout, kind, outputType=None)
            assert pixels.dtype == dtype
            top = 1 if kind == GL_FLOAT else np.iinfo(dtype).max
            results[hex(layout), hex(kind)] = pixels / top * min(255, top if top > 1 else 255)
        return results

    assert_within_one_level(both, scene, level=1.001)


def test_packed_types_come_back_as_they_went_in(context):
    for layout, kind, dtype in PACKED_CASES:
        if kind not in (GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV):  # finer than the framebuffer
            pixels = noise(4, 4, dtype=dtype)
            glDrawPixels(4, 4, layout, kind, pixels)
            assert np.array_equal(glReadPixels(0, 0, 4, 4, layout, kind), pixels), kind


def test_results_of_reading(both):
    assert_transcript(
        both,
        """
        UB = GL_UNSIGNED_BYTE
        glDrawPixels(4, 4, GL_RGBA, UB, noise(64)); glClearDepth(0.25); glClearStencil(7); glClear(0x500)
        glReadPixels(0, 0, 3, 2, GL_RGB, UB)
        glReadPixels(1, 1, 3, 2, GL_RGB, GL_FLOAT)
        glReadPixels(1.0, 1.0, 3.0, 2.0, GL_RED, GL_FLOAT)
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT)
        glReadPixels(0, 0, 3, 2, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT)
        glReadPixels(0, 0, 3, 2, GL_STENCIL_INDEX, UB)
        glReadPixels(0, 0, 3, 2, GL_STENCIL_INDEX, GL_INT)
        glReadPixels(0, 0, 0, 0, GL_RGB, UB)
        glReadPixels(-1, -1, 3, 3, GL_RGBA, UB)[16:24]
        glReadPixelsub(0, 0, 3, 2, GL_RGB)
        glReadPixelsub(0, 0, 3, 2, GL_RGB, outputType=None)
        glReadPixelsf(0, 0, 3, 2, GL_RGBA)
        [form(read(0, 0, 3, 2, GL_RGB)) for read in (glReadPixelsb, glReadPixelss, glReadPixelsus, glReadPixelsi)]
        out = np.zeros((2, 3, 4), np.uint8); glReadPixels(0, 0, 3, 2, GL_RGBA, UB, out)
        out
        out = (GLubyte * 4)(); glReadPixels(1, 1, 1, 1, GL_RGBA, UB, out)
        list(out)
        glPixelStorei(GL_PACK_ROW_LENGTH, 5); glPixelStorei(GL_PACK_SKIP_PIXELS, 1)
        glReadPixels(0, 0, 3, 2, GL_RGBA, UB, array=np.full((2, 5, 4), 9, np.uint8))
        """,
    )


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        glPixelStoref(GL_UNPACK_ROW_LENGTH, 6.8); glPixelStorei(GL_UNPACK_LSB_FIRST, 5); glPixelZoom(-2, 0.5)
        [glGetFloatv(name) for name in (GL_UNPACK_ROW_LENGTH, GL_UNPACK_LSB_FIRST, GL_ZOOM_X, GL_ZOOM_Y)]
        glPixelTransferi(GL_RED_SCALE, 3); glPixelTransferf(GL_DEPTH_BIAS, 0.5); glPixelTransferi(GL_INDEX_SHIFT, -2)
        [glGetFloatv(name) for name in (GL_RED_SCALE, GL_DEPTH_BIAS, GL_INDEX_SHIFT)]
        glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, [2, 0.5, -1]); glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 2, [65535, 0])
        glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, [7, 3])
        [glGetPixelMapfv(name) for name in (GL_PIXEL_MAP_R_TO_R, GL_PIXEL_MAP_G_TO_G, GL_PIXEL_MAP_S_TO_S)]
        glGetPixelMapusv(GL_PIXEL_MAP_G_TO_G)
        glGetIntegerv(GL_PIXEL_MAP_R_TO_R_SIZE)
        glPixelStorei(BAD, 1)  # GL_INVALID_ENUM
        glPixelStorei(GL_UNPACK_ALIGNMENT, 3)  # GL_INVALID_VALUE
        glPixelStorei(GL_PACK_SKIP_ROWS, -1)  # GL_INVALID_VALUE
        glPixelTransferf(BAD, 1)  # GL_INVALID_ENUM
        glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 3, [0, 0, 0])  # GL_INVALID_VALUE
        glDrawPixels(-1, 1, GL_RGB, GL_UNSIGNED_BYTE, bytes(64))  # GL_INVALID_VALUE
        glDrawPixels(1, 1, BAD, GL_UNSIGNED_BYTE, bytes(64))  # GL_INVALID_ENUM
        glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_INT_8_8_8_8, bytes(64))  # GL_INVALID_OPERATION
        glReadPixels(0, 0, -1, 1, GL_RGB, GL_UNSIGNED_BYTE, np.zeros(9, "B"))  # GL_INVALID_VALUE
        glReadPixels(0, 0, 1, 1, BAD, GL_UNSIGNED_BYTE, np.zeros(9, "B"))  # GL_INVALID_ENUM
        glCopyPixels(0, 0, 1, 1, BAD)  # GL_INVALID_ENUM
        glCopyPixels(0, 0, -1, 1, GL_COLOR)  # GL_INVALID_VALUE
        glBitmap(-1, 1, 0, 0, 0, 0, bytes(4))  # GL_INVALID_VALUE
        """,
    )


@pytest.mark.parametrize("mapped", [False, True])
@pytest.mark.parametrize("during", ["drawing", "copying", "reading", "uploading"])
def test_transfer(context, mapped, during):
    """Worked out here, because Mesa's glDrawPixels maps only red and green."""
    pixels, table = noise(2, 3, 4), np.linspace(1, 0.4, 256)
    glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels)
    for name in range(GL_PIXEL_MAP_R_TO_R, GL_PIXEL_MAP_A_TO_A + 1):
        glPixelMapfv(name, 256, table)
    glPushAttrib(GL_PIXEL_MODE_BIT)
    glPixelTransferf(GL_RED_SCALE, 0.5)
    glPixelTransferf(GL_GREEN_BIAS, 0.25)
    glPixelTransferf(GL_ALPHA_SCALE, 1.5)
    glPixelTransferi(GL_MAP_COLOR, mapped)
    if during == "drawing":
        glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels)
    elif during == "copying":
        glCopyPixels(0, 0, 3, 2, GL_COLOR)
    elif during == "uploading":
        upload(pixels)
    if during != "reading":
        glPopAttrib()
    if during == "uploading":
        actual = glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE)
    else:
        actual = glReadPixels(0, 0, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE)
    expected = np.clip(pixels * [0.5, 1, 1, 1.5] + [0, 0.25 * 255, 0, 0], 0, 255).ravel()
    assert list(actual) == pytest.approx(table[expected.round().astype(int)] * 255 if mapped else expected, abs=1.5)


def test_stencil_indices_are_shifted_offset_and_mapped(context):
    glPixelTransferi(GL_INDEX_SHIFT, 1)
    glPixelTransferi(GL_INDEX_OFFSET, 1)
    glPixelTransferi(GL_MAP_STENCIL, True)
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 4, [10, 20, 30, 40])
    glDrawPixels(3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, bytes([0, 1, 2, 0]))
    glPixelTransferi(GL_INDEX_SHIFT, 0)
    glPixelTransferi(GL_MAP_STENCIL, False)
    assert list(glReadPixels(0, 0, 3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)) == [21, 41, 21]
