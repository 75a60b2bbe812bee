"""To an infinite viewer, a plane under a distant light has one colour. A local viewer sees a highlight."""

import numpy as np
from studio.panels import TEAL, Panel, show

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"infinite viewer": False, "local viewer": True}


def draw(local: bool) -> None:
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, local)
    glLightfv(GL_LIGHT0, GL_POSITION, (0.1, 0.48, -1, 0))
    plastic(TEAL, 128)
    glNormal3f(0, 1, 0)
    glBegin(GL_QUADS)
    for x, z in (-1.9, -2.5), (-1.9, 1.6), (1.9, 1.6), (1.9, -2.5):
        glVertex3f(x, 0, z)
    glEnd()


def check(infinite: Panel, local: Panel) -> None:
    assert np.ptp(infinite[140, 60:240, 0]) <= 1
    assert np.ptp(local[140, 60:240, 0]) > 100


if __name__ == "__main__":
    show(CASES, draw)
