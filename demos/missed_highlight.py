"""Gouraud shading lights only the vertices, so it misses a highlight that falls between them."""

from studio.panels import RED, Panel, ball, show

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"flat": GL_FLAT, "Gouraud": GL_SMOOTH, "Phong": GL_PHONG}


def draw(shading: int) -> None:
    glShadeModel(shading)
    glLightfv(GL_LIGHT0, GL_POSITION, (-2.9, 4.6, 4, 1))
    plastic(RED, 128)
    ball(slices=12)


def check(flat: Panel, gouraud: Panel, phong: Panel) -> None:
    """Only a highlight puts much green into red plastic."""
    assert phong[..., 1].max() > 170
    assert max(flat[..., 1].max(), gouraud[..., 1].max()) < 70


if __name__ == "__main__":
    show(CASES, draw)
