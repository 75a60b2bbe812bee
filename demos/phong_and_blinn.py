"""Phong's (r.v)^s looks like Blinn's (n.h)^4s."""

from studio.panels import RED, Panel, show, teapot

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {
    "Phong, s = 12": (GL_REFLECTION_VECTOR, 12),
    "Blinn, s = 48": (GL_HALFWAY_VECTOR, 48),
    "Blinn, s = 12": (GL_HALFWAY_VECTOR, 12),
}


def draw(case: tuple[int, int]) -> None:
    vector, shininess = case
    glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR, vector)
    plastic(RED, shininess)
    teapot(close=True)


def check(phong: Panel, blinn_at_four_times: Panel, blinn: Panel) -> None:
    assert 5 * abs(phong - blinn_at_four_times).sum() < abs(phong - blinn).sum()


if __name__ == "__main__":
    show(CASES, draw)
