"""A light falls off as 1 / (constant + linear d + quadratic d^2). These three agree at the nearest ball."""

import numpy as np
from studio.panels import TEAL, Panel, floor, show

from fixedgl.ext import *
from fixedgl.GL import *
from fixedgl.GLUT import *

CASES = {"constant": (1, 0, 0), "linear": (0, 1 / 1.2, 0), "quadratic": (0, 0, 1 / 1.2**2)}


def draw(factors: tuple[float, float, float]) -> None:
    glLightfv(GL_LIGHT0, GL_POSITION, (-1.5, 1.3, 0.8, 1))
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, factors[0])
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, factors[1])
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, factors[2])
    floor()
    plastic(TEAL)
    glTranslatef(-1.5, 0.4, 0)
    for _ in range(4):
        glutSolidSphere(0.4, 32, 24)
        glTranslatef(1, 0, 0)


def check(constant: Panel, linear: Panel, quadratic: Panel) -> None:
    far = np.s_[105:125, 220:245, 1]
    assert constant[far].mean() > linear[far].mean() + 20 > quadratic[far].mean() + 30


if __name__ == "__main__":
    show(CASES, draw)
