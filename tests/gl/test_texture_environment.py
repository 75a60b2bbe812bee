"""How texels meet the fragment, and where their coordinates come from."""

import pytest
from support import state_names
from support.drawing import dome, filtered, in_perspective, noise, quad, textured, tiles, translucent_quad, upload
from support.gl import *
from support.transcripts import assert_transcript

AXES = {GL_S: GL_TEXTURE_GEN_S, GL_T: GL_TEXTURE_GEN_T, GL_R: GL_TEXTURE_GEN_R, GL_Q: GL_TEXTURE_GEN_Q}


def environment(name, value):
    glTexEnvi(GL_TEXTURE_ENV, name, value)


def generate(mode, *axes):
    for axis in axes:
        glTexGeni(axis, GL_TEXTURE_GEN_MODE, mode)
        glEnable(AXES[axis])


def test_initial_state(both):
    lines = [f"glGetTexEnviv(GL_TEXTURE_ENV, {name})" for name in state_names.TEXTURE_ENVIRONMENT]
    lines += [
        f"glGetTexGen{kind}v(GL_{axis}, GL_{name})"
        for kind in "ifd"
        for axis in "STRQ"
        for name in ("TEXTURE_GEN_MODE", "OBJECT_PLANE", "EYE_PLANE")
    ]
    assert_transcript(both, "\n".join(lines))


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        E = GL_TEXTURE_ENV
        glTexEnvf(E, GL_TEXTURE_ENV_MODE, GL_DECAL); glTexEnvfv(E, GL_TEXTURE_ENV_COLOR, (2, -1, 0.5, 1))
        [glGetTexEnviv(E, GL_TEXTURE_ENV_MODE), glGetTexEnvfv(E, GL_TEXTURE_ENV_COLOR)]
        glActiveTexture(GL_TEXTURE3); glTexEnviv(E, GL_TEXTURE_ENV_COLOR, (2**30, 0, 0, 2**29))
        [glGetTexEnviv(E, GL_TEXTURE_ENV_MODE), glGetTexEnvfv(E, GL_TEXTURE_ENV_COLOR)]
        glTexEnvfv(E, GL_TEXTURE_ENV_MODE, [GL_ADD]); glTexEnvi(E, GL_RGB_SCALE, 4)
        [glGetTexEnviv(E, GL_TEXTURE_ENV_MODE), glGetTexEnvfv(E, GL_RGB_SCALE)]
        glTexEnvi(BAD, GL_TEXTURE_ENV_MODE, GL_ADD)  # GL_INVALID_ENUM
        glTexEnvi(E, BAD, GL_ADD)  # GL_INVALID_ENUM
        glTexEnvi(E, GL_TEXTURE_ENV_MODE, BAD)  # GL_INVALID_ENUM
        glTexEnvi(E, GL_COMBINE_ALPHA, GL_DOT3_RGB)  # GL_INVALID_ENUM
        glTexEnvi(E, GL_SRC0_RGB, BAD)  # GL_INVALID_ENUM
        glTexEnvi(E, GL_OPERAND0_ALPHA, GL_SRC_COLOR)  # GL_INVALID_ENUM
        glTexEnvf(E, GL_ALPHA_SCALE, 3)  # GL_INVALID_VALUE
        glTranslatef(1, 2, 3); glScalef(2, 4, 8)
        glTexGendv(GL_S, GL_EYE_PLANE, (1, 2, 3, 4)); glTexGeniv(GL_T, GL_OBJECT_PLANE, (1, 2, 3, 4))
        [glGetTexGendv(GL_S, GL_EYE_PLANE), glGetTexGenfv(GL_T, GL_OBJECT_PLANE)]
        glTexGenf(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP); glTexGend(GL_R, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP)
        [glGetTexGeniv(axis, GL_TEXTURE_GEN_MODE) for axis in (GL_S, GL_T, GL_R)]
        glTexGeni(BAD, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR)  # GL_INVALID_ENUM
        glTexGeni(GL_S, BAD, GL_EYE_LINEAR)  # GL_INVALID_ENUM
        glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP)  # GL_INVALID_ENUM
        glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_REFLECTION_MAP)  # GL_INVALID_ENUM
        """,
    )


@pytest.mark.parametrize("mode", [GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD])
def test_each_mode_with_each_format(both, mode):
    def scene():
        formats = [GL_RGB, GL_RGBA, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY]
        environment(GL_TEXTURE_ENV_MODE, mode)
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (0.1, 0.9, 0.5, 0.3))
        for internal in tiles(formats[:2] if mode == GL_DECAL else formats):  # decal is undefined for the rest
            textured(internal)
            translucent_quad()

    both.assert_same(scene)


SOURCES = [GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_PRIMARY_COLOR, GL_TEXTURE0]
OPERANDS = [GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA]
COMBINERS = [GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA]


@pytest.mark.parametrize("turn", range(len(COMBINERS)))
def test_combine(both, turn):
    def scene():
        textured(seed=1)
        glActiveTexture(GL_TEXTURE1)
        textured(seed=2)
        generate(GL_OBJECT_LINEAR, GL_S, GL_T)
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (0.3, 0.9, 0.6, 0.4))
        environment(GL_TEXTURE_ENV_MODE, GL_COMBINE)
        environment(GL_COMBINE_RGB, COMBINERS[turn])
        environment(GL_COMBINE_ALPHA, COMBINERS[(turn + 1) % 6])
        environment(GL_RGB_SCALE, [1, 2, 1, 1, 1, 2, 4, 4][turn])
        environment(GL_ALPHA_SCALE, [2, 1, 1, 1, 4, 1, 1, 2][turn])
        for argument in range(3):
            environment(GL_SRC0_RGB + argument, SOURCES[(turn + argument + 4) % 5])
            environment(GL_SRC0_ALPHA + argument, SOURCES[(turn + 2 * argument + 1) % 5])
            environment(GL_OPERAND0_RGB + argument, OPERANDS[(turn + argument) % 4])
            environment(GL_OPERAND0_ALPHA + argument, OPERANDS[2 + (turn + argument) % 2])
        translucent_quad()

    both.assert_same(scene)


def test_four_units_with_coordinates_of_their_own(both):
    def scene():
        for unit, mode in enumerate([GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND]):
            glActiveTexture(GL_TEXTURE0 + unit)
            textured(seed=unit)
            environment(GL_TEXTURE_ENV_MODE, mode)
        for switch in tiles([glEnable, glDisable]):
            glActiveTexture(GL_TEXTURE1)
            switch(GL_TEXTURE_2D)
            glBegin(GL_TRIANGLES)
            for x, y in [(-1, -1), (1, -1), (0, 1)]:
                for unit in range(4):
                    glMultiTexCoord2f(GL_TEXTURE0 + unit, x * 0.13 * (unit + 1), y * 0.11 * (4 - unit))
                glVertex2f(x, y)
            glEnd()

    both.assert_same(scene, size=(96, 96))


@pytest.mark.parametrize(
    ("mode", "axes"),
    [
        (GL_OBJECT_LINEAR, [GL_T]),
        (GL_EYE_LINEAR, list(AXES)),
        (GL_SPHERE_MAP, [GL_S, GL_T]),
        (GL_NORMAL_MAP, [GL_S, GL_T, GL_R]),
        (GL_REFLECTION_MAP, [GL_S, GL_T, GL_R]),
    ],
)
def test_generated_coordinates(both, mode, axes):
    def scene():
        in_perspective()
        textured(how=GL_LINEAR)
        if len(axes) == 3:
            for face in range(6):
                upload(noise(2, 2, 4, seed=face), target=GL_TEXTURE_CUBE_MAP_POSITIVE_X + face)
            filtered(target=GL_TEXTURE_CUBE_MAP)
        generate(mode, *axes)
        glTexGenfv(GL_T, GL_OBJECT_PLANE, (0.3, 0.4, 0.5, 0.1))
        glTexGenfv(GL_Q, GL_EYE_PLANE, (0.2, 0, 0.3, 1.5))
        glTexCoord1f(0.3)
        glEnable(GL_NORMALIZE)
        glScalef(1, 1, 1.5)
        for angle in tiles([-20, 10, 40]):  # the modelview changes between blocks that could merge
            glRotatef(angle, 1, 1, 0)
            dome()

    both.assert_same(scene, size=(96, 96))


def test_q_divides_per_fragment(both):
    def scene():
        textured()
        for with_matrix in tiles([False, True]):
            if with_matrix:
                glMatrixMode(GL_TEXTURE)
                glMultMatrixf([[1, 0, 0, 0.8], [0.2, 1, 0, 0], [0, 0, 1, 0], [0.1, 0, 0, 1]])
                quad()
                continue
            glBegin(GL_TRIANGLES)
            for x, y, q in [(-1, -1, 1), (1, -1, 3), (0, 1, 0.5)]:
                glTexCoord4f(x * q, y * q, 0, q)
                glVertex2f(x, y)
            glEnd()

    both.assert_same(scene, size=(96, 96))
