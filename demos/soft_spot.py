"""A spot light fades from its inner cutoff to its cutoff."""

import numpy as np
from studio.panels import Panel, floor, show

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"no inner cutoff": 180, "inner cutoff 18": 18, "inner cutoff 0": 0}


def draw(inner: float) -> None:
    glTranslatef(0, 0.75, 0)
    glRotatef(15, 1, 0, 0)
    glLightfv(GL_LIGHT0, GL_POSITION, (0, 4, 0, 1))
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, (0, -1, 0))
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 26)
    glLightf(GL_LIGHT0, GL_SPOT_INNER_CUTOFF, inner)
    floor()


def check(*panels: Panel) -> None:
    hard, soft, softest = (abs(np.diff(panel[100, 30:270, 0])).max() for panel in panels)
    assert hard > 100 > 20 > soft > softest


if __name__ == "__main__":
    show(CASES, draw)
