import pytest
from support.drawing import in_perspective, slope, textured, tiles
from support.gl import *
from support.transcripts import assert_transcript


def test_set_get_and_refusals(both):
    assert_transcript(
        both,
        """
        glFogf(GL_FOG_MODE, GL_EXP2); glFogi(GL_FOG_START, -3); glFogfv(GL_FOG_END, [7.5]); glFogiv(GL_FOG_DENSITY, [2])
        [glGetFloatv(name) for name in (GL_FOG_MODE, GL_FOG_START, GL_FOG_END, GL_FOG_DENSITY)]
        glFogfv(GL_FOG_COLOR, (2, -1, 0.5, 0.25))
        glGetFloatv(GL_FOG_COLOR)
        glFogiv(GL_FOG_COLOR, (2**30, 0, 2**29, 0))
        glGetFloatv(GL_FOG_COLOR)
        glFogi(BAD, 1)  # GL_INVALID_ENUM
        glFogi(GL_FOG_MODE, GL_NEAREST)  # GL_INVALID_ENUM
        glFogi(GL_FOG_COORD_SRC, BAD)  # GL_INVALID_ENUM
        glFogf(GL_FOG_DENSITY, -0.1)  # GL_INVALID_VALUE
        """,
    )


@pytest.mark.parametrize("mode", [GL_LINEAR, GL_EXP, GL_EXP2])
def test_fog_is_per_pixel_and_comes_after_the_texture(both, mode):
    def scene():
        in_perspective()
        textured()
        glEnable(GL_FOG)
        glFogi(GL_FOG_MODE, mode)
        glFogfv(GL_FOG_COLOR, (0.6, 0.7, 0.9, 0.1))
        for density, start, end in tiles([(0.1, 2.6, 3.4), (0.3, 0, 6), (0.5, 4, 2), (0, 5, 9)]):
            glFogf(GL_FOG_DENSITY, density)
            glFogf(GL_FOG_START, start)
            glFogf(GL_FOG_END, end)
            slope()

    both.assert_same(scene)


def test_fog_coordinates_replace_depth(both):
    def scene():
        glEnable(GL_FOG)
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD)
        glBegin(GL_TRIANGLES)
        for x, y, distance in [(-1, -1, 0), (1, -1, 1), (0, 1, 3)]:
            glFogCoordf(distance)
            glVertex2f(x, y)
        glEnd()

    both.assert_same(scene)
