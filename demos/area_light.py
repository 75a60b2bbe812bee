"""The larger a light, the broader its highlight and the softer its shadow."""

from studio.panels import TEAL, Panel, floor, show, teapot

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"a point": 0, "1 by 1": 0.5, "2.4 by 2.4": 1.2}


def draw(half: float) -> None:
    glLightfv(GL_LIGHT0, GL_POSITION, (-2, 6, 0.5, 1))
    glLightfv(GL_LIGHT0, GL_AREA_EXTENT, (half, 0, 0, 0, 0, half))
    glLighti(GL_LIGHT0, GL_CAST_SHADOWS, GL_TRUE)
    floor()
    plastic(TEAL, 128)
    glTranslatef(-0.3, 0.4, 0)
    teapot()


def check(*panels: Panel) -> None:
    """Count the floor's pixels that are neither lit nor in full shadow."""
    point, small, large = (
        ((panel[..., 0] > 60) & (panel[..., 0] < 170) & (panel[..., 0] > panel[..., 1])).sum() for panel in panels
    )
    assert 2 * point < small < large / 1.5


if __name__ == "__main__":
    show(CASES, draw)
