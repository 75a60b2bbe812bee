"""Memory under load. Prints how many MB the case named on the command line adds. Linux only."""

import math
import re
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np

import fixedgl
from fixedgl.GL import *
from fixedgl.GLU import *
from fixedgl.GLUT import *


def megabytes(field: str) -> float:
    return int(re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1000


def vertices(count: int, block: int) -> None:
    glEnable(GL_LIGHTING)
    for _ in range(count // block):
        glBegin(GL_TRIANGLE_STRIP)
        for i in range(block):
            glNormal3f(0.0, 0.0, 1.0)
            glVertex3f(i % 1000 / 500 - 1, i % 2 * 0.01, 0.0)
        glEnd()
    glFinish()


def peak_of_vertices(block: int) -> float:
    with fixedgl.headless(640, 480):
        vertices(2000, 2000)
        before = megabytes("VmRSS")
        vertices(5_000_000, block)
        return megabytes("VmHWM") - before


def changing_frame(frame: int) -> None:
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    glEnable(GL_TEXTURE_2D)
    (glEnable if frame % 2 else glDisable)(GL_LIGHTING)
    texture, name, side = glGenTextures(1), glGenLists(1), 8 + frame % 23
    glBindTexture(GL_TEXTURE_2D, texture)
    gluBuild2DMipmaps(
        GL_TEXTURE_2D, 4, side, side, GL_RGBA, GL_UNSIGNED_BYTE, np.full((side, side, 4), frame % 256, "B")
    )
    glNewList(name, GL_COMPILE)
    glutSolidTorus(0.1, 0.5 + frame * 1e-5, 5 + frame % 7, 9)
    glBegin(GL_POLYGON)
    for i in range(3 + frame % 301):
        glVertex2f(math.cos(i) / 2, math.sin(i) / 99)
    glEnd()
    glEndList()
    glCallList(name)
    gluSphere(gluNewQuadric(), 0.2 + frame * 1e-5, 6 + frame % 11, 8)
    glDeleteLists(name, 1)
    glDeleteTextures([texture])
    glFinish()


def growth(step: Callable[[int], None], warm_up: int, count: int) -> float:
    for index in range(warm_up):
        step(index)
    before = megabytes("VmRSS")
    for index in range(warm_up, warm_up + count):
        step(index)
    return megabytes("VmRSS") - before


def frames() -> float:
    with fixedgl.headless(128, 128):
        return growth(changing_frame, 500, 20_000)


def one_context(index: int) -> None:
    with fixedgl.headless(320, 240):
        changing_frame(index % 2)


CASES: dict[str, tuple[Callable[[], float], int]] = {
    "peak for 5 million vertices in blocks of 100": (lambda: peak_of_vertices(100), 300),
    "peak for 5 million vertices in one block": (lambda: peak_of_vertices(5_000_000), 300),
    "growth over 20,000 changing frames": (frames, 30),
    "growth over 500 contexts": (lambda: growth(one_context, 20, 500), 30),
}

if __name__ == "__main__":
    print(CASES[sys.argv[1]][0]())
