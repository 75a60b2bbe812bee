"""Normals averaged from faces make a mesh look round, and a crease angle keeps its edges sharp."""

import numpy as np
from studio.panels import TEAL, Panel, show

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"each face's own": 0, "all averaged": 180, "creased at 40": 40}
SIDES = 16
RING = np.arange(SIDES)
ANGLES = 2 * np.pi * RING / SIDES
# A drum: the lower ring, the upper ring and the middle of the top. A triangle repeats a corner.
POSITIONS = np.array([(1.5 * np.sin(a), y, 1.5 * np.cos(a)) for y in (-0.1, 1.3) for a in ANGLES] + [(0, 1.3, 0)])
NEXT, TOP = np.roll(RING, -1), np.full(SIDES, 2 * SIDES)
FACES = np.hstack([(RING, NEXT, NEXT + SIDES, RING + SIDES), (RING + SIDES, NEXT + SIDES, TOP, TOP)]).T


def draw(crease_angle: float) -> None:
    plastic(TEAL, 30)
    glEnableClientState(GL_VERTEX_ARRAY)
    glEnableClientState(GL_NORMAL_ARRAY)
    glVertexPointer(3, GL_FLOAT, 0, POSITIONS[FACES])
    glNormalPointer(GL_FLOAT, 0, vertex_normals(POSITIONS, FACES, crease_angle))
    glDrawArrays(GL_QUADS, 0, FACES.size)


def check(faceted: Panel, averaged: Panel, creased: Panel) -> None:
    """Look for a step across the side, and down over the rim."""
    across, down = np.s_[140, 75:225, 1], np.s_[60:150, 170, 1]
    steps = [
        [bool(abs(np.diff(panel[line])).max() > 8) for line in (across, down)] for panel in (faceted, averaged, creased)
    ]
    assert steps == [[True, True], [False, False], [False, True]]


if __name__ == "__main__":
    show(CASES, draw)
