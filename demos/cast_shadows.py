"""One call makes a light cast shadows, of everything on everything."""

from studio.panels import RED, TEAL, Panel, floor, show, teapot

from fixedgl.ext import *
from fixedgl.GL import *
from fixedgl.GLUT import *

CASES = {
    "directional": ((-2, 4, -0.6, 0), 180),
    "spot": ((-2, 4, -0.6, 1), 25),
    "a point amid things": ((0.2, 1.1, 1.1, 1), 180),
}


def draw(case: tuple[tuple[float, ...], float]) -> None:
    position, cutoff = case
    glLightfv(GL_LIGHT0, GL_POSITION, position)
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, (2, -3.7, 0.8))
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, cutoff)
    glLighti(GL_LIGHT0, GL_CAST_SHADOWS, GL_TRUE)
    floor()
    glTranslatef(0, 0, -0.6)
    plastic(TEAL)
    teapot()
    plastic(RED)
    glTranslatef(-1, 0.25, 1.6)
    glutSolidCube(0.5)
    glTranslatef(2.1, 0, 0.1)
    glutSolidSphere(0.25, 32, 24)


def check(directional: Panel, spot: Panel, amid: Panel) -> None:
    """A shadow leaves the floor only its ambient light."""
    for panel in directional, spot, amid:
        assert (abs(panel[140:, 50:250] - (43, 40, 35)) <= 1).all(axis=2).sum() > 200


if __name__ == "__main__":
    show(CASES, draw)
