"""A metal's highlight has the metal's colour. A plastic's has the light's."""

from studio.panels import Panel, show, teapot

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"metal": True, "plastic": False}


def draw(metallic: bool) -> None:
    glLightfv(GL_LIGHT0, GL_POSITION, (-3, 3, 4, 1))
    (metal if metallic else plastic)((0.85, 0.45, 0.08))
    teapot(close=True)


def check(metallic: Panel, painted: Panel) -> None:
    assert painted[..., 2].max() > 4 * metallic[..., 2].max()


if __name__ == "__main__":
    show(CASES, draw)
