"""Scenes of many tiny draws, most of which cannot be batched. They have no target; they show where fixedgl is slow."""

import numpy as np
from OpenGL.GL import *
from OpenGL.GLUT import *


def _cells(count, draw):
    def frame(number):
        glMatrixMode(GL_PROJECTION)
        glLoadIdentity()
        glMatrixMode(GL_MODELVIEW)
        for index in range(count):
            glLoadIdentity()
            glTranslatef(index % 20 / 11 - 0.95 + number % 2 / 320, index // 20 / 6 - 0.9, 0)
            draw(index)

    return frame


def texture_switches(scale):
    """200 quads, each with another texture than the last."""
    names = glGenTextures(4)
    for index, name in enumerate(names):
        glBindTexture(GL_TEXTURE_2D, name)
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST)
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes([255, 80 * index, 0, 255]))
    glEnable(GL_TEXTURE_2D)
    return _cells(
        200 * scale, lambda index: (glBindTexture(GL_TEXTURE_2D, names[index % 4]), glRectf(0, 0, 0.05, 0.05))
    )


def labels(scale):
    """200 quads, each followed by five letters of bitmap text."""

    def draw(index):
        glRectf(0, 0.06, 0.05, 0.1)
        glRasterPos2f(0, 0)
        for letter in b"label":
            glutBitmapCharacter(GLUT_BITMAP_HELVETICA_10, letter)

    return _cells(200 * scale, draw)


def stroke_text(scale):
    """200 words of five stroke letters."""

    def draw(index):
        glScalef(0.0002, 0.0004, 1)
        for letter in b"label":
            glutStrokeCharacter(GLUT_STROKE_ROMAN, letter)

    return _cells(200 * scale, draw)


def tiny_arrays(scale):
    """200 glDrawArrays calls of one triangle."""
    corners = np.float32([(0, 0), (0.05, 0), (0, 0.05)])
    glEnableClientState(GL_VERTEX_ARRAY)
    return _cells(200 * scale, lambda index: (glVertexPointerf(corners), glDrawArrays(GL_TRIANGLES, 0, 3)))


SMALL_DRAWS = {workload.__name__: workload for workload in (texture_switches, labels, stroke_text, tiny_arrays)}
