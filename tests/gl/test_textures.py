"""Texture objects, images and sampling."""

import numpy as np
import pytest
from support import state_names
from support.drawing import COLOURS, filtered, noise, quad, textured, tiles, translucent_quad, upload
from support.gl import *
from support.transcripts import assert_transcript

MIPMAP_FILTERS = [
    GL_NEAREST_MIPMAP_NEAREST,
    GL_LINEAR_MIPMAP_NEAREST,
    GL_NEAREST_MIPMAP_LINEAR,
    GL_LINEAR_MIPMAP_LINEAR,
]


def parameter(name, value):
    glTexParameteri(GL_TEXTURE_2D, name, value)


def pyramid(sides=(16, 8, 4, 2, 1)):
    """Each level in one colour of its own."""
    for level, side in enumerate(sides):
        upload(np.tile(noise(4, seed=level), (side, side, 1)), level=level)
    glEnable(GL_TEXTURE_2D)


def receding_floor():
    glMatrixMode(GL_PROJECTION)
    glLoadIdentity()
    glFrustum(-0.2, 0.2, -0.3, 0.1, 0.3, 9)
    glTranslatef(0, -0.4, -2.3)
    glRotatef(-90, 1, 0, 0)
    quad(2, span=(0, 5))


def test_initial_parameters(both):
    lines = [
        f"glGetTexParameter{kind}(GL_TEXTURE_{target}, {name})"
        for kind in ("fv", "iv")
        for target in ("1D", "2D", "CUBE_MAP")
        for name in state_names.TEXTURE_PARAMETERS
    ]
    assert_transcript(both, "\n".join(lines))


def test_names_and_bindings(both):
    assert_transcript(
        both,
        """
        [form(glGenTextures(count)) for count in (0, 1, 3)]
        first, second = glGenTextures(2)
        glIsTexture(first)
        glBindTexture(GL_TEXTURE_2D, first); glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP)
        glIsTexture(first)
        glBindTexture(GL_TEXTURE_1D, first)  # GL_INVALID_OPERATION
        glActiveTexture(GL_TEXTURE1); glBindTexture(GL_TEXTURE_2D, first)
        glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S)
        form(glAreTexturesResident([first]))
        glPrioritizeTextures(1, [first], [0.5])
        glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY)
        glDeleteTextures([first, 0, 999])
        [glIsTexture(first), glGetIntegerv(GL_TEXTURE_BINDING_2D)]
        glActiveTexture(GL_TEXTURE0)
        glGetIntegerv(GL_TEXTURE_BINDING_2D)
        glBindTexture(GL_TEXTURE_2D, first)
        glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S)
        for name in range(20, 30): glBindTexture(GL_TEXTURE_2D, name)
        sorted(set(glGenTextures(40).tolist()) & set(range(20, 30)))
        glDeleteTextures(20); glDeleteTextures(2, [21, 22]); glDeleteTextures(np.array([23]))
        [glIsTexture(name) for name in (0, 20, 21, 22, 23, 24)]
        out = GLuint(); glGenTextures(1, out)
        out.value > 0
        out = (GLuint * 2)(); glGenTextures(2, out)
        0 < out[0] != out[1] > 0
        glBindTexture(BAD, 1)  # GL_INVALID_ENUM
        glActiveTexture(GL_TEXTURE0 - 1)  # GL_INVALID_ENUM
        """,
    )


def test_parameters(both):
    assert_transcript(
        both,
        """
        T = GL_TEXTURE_2D
        glTexParameterf(T, GL_TEXTURE_MIN_FILTER, GL_LINEAR); glTexParameter(T, GL_TEXTURE_MAG_FILTER, GL_NEAREST)
        glTexParameteriv(T, GL_TEXTURE_WRAP_S, [GL_CLAMP]); glTexParameterfv(T, GL_TEXTURE_WRAP_T, [GL_CLAMP_TO_EDGE])
        [glGetTexParameteriv(T, name) for name in range(GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_T + 1)]
        glTexParameter(T, GL_TEXTURE_BORDER_COLOR, (0.1, 0.2, 0.3, 0.4))
        glGetTexParameterfv(T, GL_TEXTURE_BORDER_COLOR)
        glTexParameteriv(T, GL_TEXTURE_BORDER_COLOR, (2**30, 0, 0, 2**29))
        glGetTexParameterfv(T, GL_TEXTURE_BORDER_COLOR)
        glTexParameterf(T, GL_TEXTURE_PRIORITY, 3); glTexParameterf(T, GL_TEXTURE_MIN_LOD, 1.25)
        [glGetTexParameterfv(T, GL_TEXTURE_PRIORITY), glGetTexParameterfv(T, GL_TEXTURE_MIN_LOD)]
        glTexParameteri(BAD, GL_TEXTURE_WRAP_S, GL_CLAMP)  # GL_INVALID_ENUM
        glTexParameteri(T, BAD, 0)  # GL_INVALID_ENUM
        glTexParameteri(T, GL_TEXTURE_WRAP_S, GL_LINEAR)  # GL_INVALID_ENUM
        glTexParameteri(T, GL_TEXTURE_MIN_FILTER, GL_CLAMP)  # GL_INVALID_ENUM
        glTexParameteri(T, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR)  # GL_INVALID_ENUM
        glTexParameteri(T, GL_TEXTURE_BASE_LEVEL, -1)  # GL_INVALID_VALUE
        glTexParameteri(T, GL_TEXTURE_MAX_LEVEL, -1)  # GL_INVALID_VALUE
        glTexParameterf(T, GL_TEXTURE_BORDER_COLOR, 1)  # GL_INVALID_ENUM
        """,
    )


@pytest.mark.parametrize("how", [GL_NEAREST, GL_LINEAR])
def test_wrap_modes(both, how):
    def scene():
        textured(how=how)
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (1, 0, 1, 0.5))
        wraps = [GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT]
        for index in tiles(range(5)):
            parameter(GL_TEXTURE_WRAP_S, wraps[index])
            parameter(GL_TEXTURE_WRAP_T, wraps[index - 1])
            quad(span=(-0.7, 1.6))

    both.assert_same(scene, size=(128, 128))


def test_mipmap_filters(both):
    def scene():
        pyramid()
        for how in tiles(MIPMAP_FILTERS):
            parameter(GL_TEXTURE_MIN_FILTER, how)
            receding_floor()

    both.assert_same(scene, size=(128, 128))


def test_level_limits_and_bias(both):
    def scene():
        changes = {
            GL_TEXTURE_BASE_LEVEL: 2,
            GL_TEXTURE_MAX_LEVEL: 1,
            GL_TEXTURE_MIN_LOD: 2,
            GL_TEXTURE_MAX_LOD: 1,
            GL_TEXTURE_LOD_BIAS: -1,
        }
        for name in tiles([*changes, None]):
            glBindTexture(GL_TEXTURE_2D, glGenTextures(1))
            pyramid()
            if name:
                parameter(name, changes[name])
            else:
                glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1)
            receding_floor()

    both.assert_same(scene, size=(128, 128))


def test_completeness(both):
    def scene():
        steps = [
            lambda: pyramid((4, 2)),
            lambda: parameter(GL_TEXTURE_MAX_LEVEL, 1),
            lambda: parameter(GL_TEXTURE_MAX_LEVEL, 2),
            lambda: pyramid((4, 2, 1)),
            lambda: upload(noise(3, 3, 4), level=1),
            lambda: upload(noise(2, 2, 4), GL_LUMINANCE, level=1),
            lambda: parameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR),
            lambda: upload(noise(0, 0, 4)),
            lambda: upload(noise(3, 5, 4)),
        ]
        for step in tiles(steps):
            step()
            quad(colours=COLOURS)

    both.assert_same(scene)


def test_generated_mipmaps(both):
    def scene():
        checks = np.uint8(np.indices((16, 16, 4)).sum(axis=0) % 2 * 200)
        checks[:8, :, 0] = 255
        glEnable(GL_TEXTURE_2D)
        for automatic, amended in tiles(np.ndindex(2, 2)):
            glBindTexture(GL_TEXTURE_2D, glGenTextures(1))
            parameter(GL_GENERATE_MIPMAP, automatic)
            upload(checks)
            if not automatic:
                glGenerateMipmap(GL_TEXTURE_2D)
            if amended:
                glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, bytes([0, 255, 0, 255] * 64))
            quad(span=(0, 4))
        return glGetTexLevelParameteriv(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH)

    both.assert_same(scene)


def test_a_change_reaches_only_what_is_drawn_after_it(both):
    def scene():
        name = textured()
        steps = [
            lambda: None,
            lambda: glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes(8)),
            lambda: upload(noise(2, 2, 4, seed=1)),
            lambda: filtered(GL_LINEAR),
            lambda: textured(seed=2),
            lambda: glBindTexture(GL_TEXTURE_2D, name),
            lambda: glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, 2, 1),
            lambda: glDeleteTextures([name]),
        ]
        for index, step in enumerate(steps):
            step()
            glLoadIdentity()
            glTranslatef(index % 3 * 0.65 - 0.65, index // 3 * 0.65 - 0.65, 0)
            quad(0.3)

    both.assert_same(scene)


def test_cube_map_outranks_2d_which_outranks_1d(both):
    def scene():
        glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(4, 3))
        upload(noise(4, 4, 4))
        for target in tiles([GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP]):
            if target == GL_TEXTURE_CUBE_MAP:
                for face in range(6):
                    upload(noise(2, 2, 4, seed=face), target=GL_TEXTURE_CUBE_MAP_POSITIVE_X + face)
            filtered(target=target)
            translucent_quad(span=(-1, 1))

    both.assert_same(scene)


def test_each_face_of_a_cube_map(both):
    def scene():
        for face in range(6):
            upload(noise(2, 2, 4, seed=face), target=GL_TEXTURE_CUBE_MAP_POSITIVE_X + face)
        filtered(target=GL_TEXTURE_CUBE_MAP)
        glMatrixMode(GL_TEXTURE)
        for turn in tiles([(0, 0, 1, 0), (90, 0, 1, 0), (180, 0, 1, 0), (270, 0, 1, 0), (90, 1, 0, 0), (-90, 1, 0, 0)]):
            glLoadIdentity()
            glRotatef(*turn)
            glTranslatef(0, 0, 0.7)
            quad(span=(-1, 1))

    both.assert_same(scene)


def test_a_border_is_accepted(both):
    """Mesa drops the border's texels, so this samples only the inside."""

    def scene():
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 6, 6, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(6, 6, 4))
        filtered()
        quad(0.9)

    both.assert_same(scene)


@pytest.mark.parametrize("compare", [GL_NONE, GL_COMPARE_R_TO_TEXTURE])
def test_depth_textures(both, compare):
    def scene():
        depths = noise(4, 4, dtype=np.float32)
        glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 4, 4, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths)
        filtered()
        parameter(GL_TEXTURE_COMPARE_MODE, compare)
        glMatrixMode(GL_TEXTURE)
        glTranslatef(0, 0, 0.6)
        for mode in tiles([GL_LUMINANCE, GL_INTENSITY, GL_ALPHA]):
            parameter(GL_DEPTH_TEXTURE_MODE, mode)
            translucent_quad()

    both.assert_same(scene)
