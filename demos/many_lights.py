"""There are 32 lights, where OpenGL promised eight."""

import colorsys

import numpy as np
from studio.panels import Panel, floor, show, teapot

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"8 lights": 8, "32 lights": 32}


def draw(count: int) -> None:
    for number in range(count):
        light, angle = GL_LIGHT0 + number, 2 * np.pi * number / count
        color = colorsys.hsv_to_rgb(number / count, 0.9, 1.3)
        glEnable(light)
        glLightfv(light, GL_POSITION, (2 * np.cos(angle), 0.25, 2 * np.sin(angle), 1))
        glLightfv(light, GL_DIFFUSE, color)
        glLightfv(light, GL_SPECULAR, color)
        glLightf(light, GL_QUADRATIC_ATTENUATION, 9)
    floor()
    plastic((1, 1, 1), 128)
    teapot()


def check(eight: Panel, thirty_two: Panel) -> None:
    few, many = ((panel.max(axis=2) > 150).sum() for panel in (eight, thirty_two))
    assert many > 3 * few > 0


if __name__ == "__main__":
    show(CASES, draw)
