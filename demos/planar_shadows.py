"""A planar shadow is the object drawn again, flattened on to the floor along the light's rays."""

from studio.panels import TEAL, Panel, floor, show, teapot

from fixedgl.ext import *
from fixedgl.GL import *

CASES = {"point light": (0, 6, -2.2, 1), "directional light": (0, 6, -2.2, 0)}


def draw(light: tuple[float, ...]) -> None:
    glLightfv(GL_LIGHT0, GL_POSITION, light)
    floor()
    plastic(TEAL)
    teapot()
    glDisable(GL_LIGHTING)
    glColor3f(0.17, 0.156, 0.136)
    glMultMatrixd(planar_shadow_matrix((0, 1, 0, -0.01), light))  # just above the floor, to win the depth test
    teapot()


def check(point: Panel, directional: Panel) -> None:
    """Rays that spread make the larger shadow."""
    areas = [(abs(panel - (43, 40, 35)) <= 1).all(axis=2).sum() for panel in (point, directional)]
    assert areas[0] > 1.2 * areas[1] > 1000


if __name__ == "__main__":
    show(CASES, draw)
