"""Which of two faces in one plane shows depends on the last bit of every matrix."""

import random

import numpy as np
import pytest
from support.gl import *

from fixedgl.record import COMPILED


def place(seed):
    choose = random.Random(seed)
    number = choose.uniform
    glMatrixMode(GL_PROJECTION)
    glLoadIdentity()
    [
        lambda: gluPerspective(number(40, 70), number(0.8, 1.4), number(0.1, 1), number(20, 100)),
        lambda: glFrustum(-number(0.3, 0.5), number(0.3, 0.5), -0.4, 0.4, number(0.7, 1), number(20, 100)),
        lambda: glOrtho(-number(2, 3), number(2, 3), -2.1, 2.3, number(-3, 1), number(20, 100)),
    ][seed % 3]()
    glMatrixMode(GL_MODELVIEW)
    glLoadIdentity()
    gluLookAt(number(-2, 2), number(-2, 2), 5, 0.1, 0.2, 0, 0.1, 1, 0)
    glTranslatef(number(-0.3, 0.3), number(-0.3, 0.3), number(-1, 1))
    glRotatef(number(-40, 40), *choose.choice([(1, 0, 0), (0, -2, 0), (0, 0, 1), (1, 1, 0), (0.3, -0.7, 2)]))
    glScalef(number(0.8, 1.2), 1.1, 0.9)


def test_matrices_are_the_drivers_to_the_last_bit(both):
    def scene():
        found = []
        for seed in range(60):
            place(seed)
            found += [glGetFloatv(GL_PROJECTION_MATRIX), glGetFloatv(GL_MODELVIEW_MATRIX)]
        return np.array(found)

    expected, actual = both.run(scene)
    np.testing.assert_allclose(actual.value, expected.value, rtol=0, atol=2e-6)
    if COMPILED:  # the driver's sinf is one bit off for about 2% of angles, and fixedgl's sine is not
        assert (actual.value == expected.value).all(axis=(1, 2)).mean() > 0.95


@pytest.mark.skipif(not COMPILED, reason="only the compiled build rounds as the driver does")
@pytest.mark.parametrize("seed", range(6))
def test_faces_in_one_plane_fight_as_on_the_driver(both, seed):
    def scene():
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
        glEnable(GL_DEPTH_TEST)
        place(seed)
        for colour, side in ((1, 0, 0), 1.5), ((0, 1, 0), 1.1), ((0, 0, 1), 0.6):
            glColor3fv(colour)
            glBegin(GL_POLYGON)
            for x, y in (-1, -1), (1, -1), (1, 1), (-1, 1):
                glVertex2f(x * side, y * side)
            glEnd()

    expected, actual = both.run(scene, size=(128, 128))
    assert len(np.unique(expected.picture.reshape(-1, 4), axis=0)) > 2
    np.testing.assert_array_equal(actual.picture, expected.picture)


def test_the_number_that_compiled_code_uses_for_errors_is_an_ordinary_value(context):
    glColor4f(-113, -113, -113, -113)
    glLoadMatrixf([-113.0] * 16)
    glPushMatrix()
    glPopMatrix()
    glMaterialfv(GL_FRONT, GL_DIFFUSE, [-113.0] * 4)
    glRectf(-113, -113, -113, -113)
    for found in glGetFloatv(GL_CURRENT_COLOR), glGetFloatv(GL_MODELVIEW_MATRIX), glGetMaterialfv(GL_FRONT, GL_DIFFUSE):
        assert (found == -113).all()
