"""Getting texels in and out."""

import numpy as np
import pytest
from support.drawing import entry_point, filtered, noise, quad, tiles, translucent_quad, upload
from support.gl import *
from support.pictures import LEVELS
from support.transcripts import assert_transcript

BASE_FORMATS = [GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA]
FINE_FORMATS = """
    ALPHA8 ALPHA12 ALPHA16 LUMINANCE8 LUMINANCE12 LUMINANCE16 LUMINANCE8_ALPHA8 LUMINANCE12_ALPHA12 LUMINANCE16_ALPHA16
    INTENSITY8 INTENSITY12 INTENSITY16 RGB8 RGB10 RGB12 RGB16 RGBA8 RGBA12 RGBA16
"""
COARSE_FORMATS = """
    ALPHA4 LUMINANCE4 LUMINANCE4_ALPHA4 LUMINANCE6_ALPHA2 LUMINANCE12_ALPHA4 INTENSITY4 R3_G3_B2 RGB4 RGB5 RGBA2 RGBA4
    RGB5_A1 RGB10_A2 COMPRESSED_ALPHA COMPRESSED_LUMINANCE COMPRESSED_LUMINANCE_ALPHA COMPRESSED_INTENSITY
    COMPRESSED_RGB COMPRESSED_RGBA SRGB SRGB8 SRGB_ALPHA SRGB8_ALPHA8 SLUMINANCE SLUMINANCE_ALPHA
"""


def texels(level=0, target=GL_TEXTURE_2D):
    return np.frombuffer(glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE), np.uint8).astype(int)


def test_internal_formats_keep_the_right_components(both):
    def scene():
        fine = [entry_point(f"GL_{name}") for name in FINE_FORMATS.split()]
        coarse = [entry_point(f"GL_{name}") for name in COARSE_FORMATS.split()]
        stored = {}
        for internal in [1, 2, 3, 4, *BASE_FORMATS, *fine, *coarse]:
            # Zeros and ones come through at any precision.
            upload(np.tile(np.uint8([255, 0, 255, 0]), (4, 4, 1)) if internal in coarse else noise(1, 2, 4), internal)
            sizes = [
                glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, name)
                for name in range(GL_TEXTURE_RED_SIZE, GL_TEXTURE_INTENSITY_SIZE + 1)
            ]
            stored[hex(internal)] = texels()[:3], np.sign(sizes)
        return stored

    both.assert_same_result(scene)


def test_internal_formats_are_sampled_rightly(both):
    def scene():
        filtered()
        for internal in tiles([1, 2, 3, 4, *BASE_FORMATS, GL_SRGB8_ALPHA8]):
            upload(noise(4, 4, 4), internal)
            translucent_quad()

    both.assert_same(scene)


def test_forms_of_image_data(both):
    assert_transcript(
        both,
        """
        T, UB, data = GL_TEXTURE_2D, GL_UNSIGNED_BYTE, noise(2, 3, 4)
        def stored(data, kind=UB): glTexImage2D(T, 0, 4, 3, 2, 0, GL_RGBA, kind, data); return back()
        def back(): return glGetTexImage(T, 0, GL_RGBA, UB)
        stored(data.tobytes())
        stored(bytearray(data.tobytes()))
        stored(memoryview(data.tobytes()))
        stored(data.tolist())
        stored(data.ravel().tolist())
        stored(data.astype(np.int64))
        stored(data.astype(np.float64))
        stored(data / 255, GL_FLOAT)
        stored(np.float32(data / 255).tobytes(), GL_FLOAT)
        stored(data[::-1])
        stored(np.asfortranarray(data))
        stored(noise(50))
        stored((GLubyte * 24)(*data.ravel()))
        len(stored(None))
        glTexImage2D(T, 0, 4, 3.0, 2.0, 0, GL_RGBA, UB, data)
        glGetTexImage(T, 0, GL_RGB, GL_FLOAT)
        glGetTexImage(T, 0, GL_RGB, UB)
        glGetTexImage(T, 0, GL_BGRA, UB, outputType=None)
        glGetTexImageub(T, 0, GL_ALPHA)
        glGetTexImagef(T, 0, GL_LUMINANCE)
        glTexImage2Dub(T, 0, GL_RGBA, 0, GL_RGBA, data)
        [back(), glGetTexLevelParameteriv(T, 0, GL_TEXTURE_WIDTH), glGetTexLevelParameterfv(T, 0, GL_TEXTURE_HEIGHT)]
        glTexSubImage2Df(T, 0, 1, 1, GL_RGB, [[[1, 0, 1], [0, 1, 0]]])
        back()
        glTexImage1Dub(GL_TEXTURE_1D, 0, GL_RGB, 0, GL_RGB, noise(4, 3))
        glTexSubImage1D(GL_TEXTURE_1D, 0, 1, 2, GL_LUMINANCE, UB, b"ab")
        glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, UB)
        """,
    )


def test_level_parameters_proxies_and_refusals(both):
    assert_transcript(
        both,
        """
        T, UB, data = GL_TEXTURE_2D, GL_UNSIGNED_BYTE, bytes(256)
        NAMES = GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_BORDER
        [glGetTexLevelParameteriv(T, 0, name) for name in NAMES]
        glTexSubImage2D(T, 0, 0, 0, 1, 1, GL_RGBA, UB, data)  # GL_INVALID_OPERATION
        glTexImage2D(T, 0, 3, 4, 2, 0, GL_RGBA, UB, data)
        [glGetTexLevelParameteriv(T, 0, name) for name in (*NAMES, GL_TEXTURE_INTERNAL_FORMAT, GL_TEXTURE_RED_SIZE)]
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 64, 32, 0, GL_RGBA, UB, None)
        [glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, name) for name in NAMES]
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 2**20, 2**20, 0, GL_RGBA, UB, None)
        [glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, name) for name in NAMES]
        glTexImage2D(GL_TEXTURE_1D, 0, 4, 2, 2, 0, GL_RGBA, UB, data)  # GL_INVALID_ENUM
        glTexImage2D(GL_TEXTURE_CUBE_MAP, 0, 4, 2, 2, 0, GL_RGBA, UB, data)  # GL_INVALID_ENUM
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, 4, 2, 4, 0, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glTexImage2D(T, -1, 4, 2, 2, 0, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glTexImage2D(T, 40, 4, 2, 2, 0, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glTexImage2D(T, 0, 5, 2, 2, 0, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glTexImage2D(T, 0, 4, -2, 2, 0, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glTexImage2D(T, 0, 4, 2**20, 2, 0, GL_RGBA, UB, None)  # GL_INVALID_VALUE
        glTexImage2D(T, 0, 4, 6, 6, 2, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glTexImage2D(T, 0, 4, 2, 2, 0, BAD, UB, data)  # GL_INVALID_ENUM
        glTexImage2D(T, 0, 4, 2, 2, 0, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, data)  # GL_INVALID_OPERATION
        glTexImage2D(T, 0, 4, 2, 2, 0, GL_DEPTH_COMPONENT, UB, data)  # GL_INVALID_OPERATION
        glTexSubImage2D(T, 0, 3, 0, 2, 1, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glTexSubImage2D(T, 0, 0, -1, 1, 1, GL_RGBA, UB, data)  # GL_INVALID_VALUE
        glCopyTexSubImage2D(T, 0, 0, 0, 0, 0, 5, 1)  # GL_INVALID_VALUE
        glCopyTexImage2D(T, 0, GL_RGB, 0, 0, -1, 1, 0)  # GL_INVALID_VALUE
        glGetTexLevelParameteriv(T, -1, GL_TEXTURE_WIDTH)  # GL_INVALID_VALUE
        glGetTexLevelParameteriv(T, 0, GL_TEXTURE_WIDTH)
        """,
    )


def test_copies_from_the_framebuffer(both):
    def scene():
        translucent_quad(1)
        copies = []
        for internal in BASE_FORMATS:
            glCopyTexImage2D(GL_TEXTURE_2D, 0, internal, 20, 10, 4, 2, 0)
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 50, 60, 2, 1)
            copies.append(texels())
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 5, 40, 8, 0)
        glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 2, 60, 3, 3)
        return np.array([*copies, texels(target=GL_TEXTURE_1D)])

    expected, actual = both.run(scene)
    np.testing.assert_allclose(actual.value, expected.value, atol=LEVELS)


def test_immutable_storage(both):
    def scene():
        glBindTexture(GL_TEXTURE_2D, glGenTextures(1))
        glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(4, 4, 4))
        glEnable(GL_TEXTURE_2D)
        quad(0.9)

    both.assert_same(scene)


@pytest.mark.parametrize(("width", "height"), [(8, 8), (16, 2), (5, 7), (6, 3), (12, 23), (1, 1)])
@pytest.mark.parametrize(("layout", "components"), [(GL_RGBA, 4), (GL_RGB, 3), (GL_LUMINANCE, 1)])
def test_glu_builds_mipmaps_from_any_size(both, width, height, layout, components):
    def scene():
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1)
        pixels = noise(height, width, components)
        assert gluBuild2DMipmaps(GL_TEXTURE_2D, components, width, height, layout, GL_UNSIGNED_BYTE, pixels) == 0
        widths = [glGetTexLevelParameteriv(GL_TEXTURE_2D, level, GL_TEXTURE_WIDTH) for level in range(7)]
        return widths, np.concatenate([texels(level) for level in np.flatnonzero(widths).tolist()])

    expected, actual = (result.value for result in both.run(scene))
    assert actual[0] == expected[0]
    np.testing.assert_allclose(actual[1], expected[1], atol=LEVELS)


def test_glu_mipmaps_are_complete_and_honour_the_unpack_state(both):
    def scene():
        gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 2, 4, GL_RGB, GL_UNSIGNED_BYTE, noise(4, 8).tobytes())
        gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGBA, 4, GL_RGBA, GL_FLOAT, noise(4, 4, dtype=np.float32))
        for target in tiles([GL_TEXTURE_1D, GL_TEXTURE_2D]):
            glEnable(target)
            quad()
        return glGetIntegerv(GL_UNPACK_ALIGNMENT)

    both.assert_same(scene)
