"""One quad lit per pixel must look like the driver's per-vertex picture of that quad cut into a fine grid."""

import numpy as np
import pytest
from support.drawing import centre, in_perspective, lit, quad
from support.gl import *
from support.pictures import assert_match, matches
from support.scenes import draw


def spot():
    glLightfv(GL_LIGHT0, GL_POSITION, (0.2, 0.1, 1, 1))
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 45)
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 14)


def attenuated():
    glLightfv(GL_LIGHT0, GL_POSITION, (-0.3, 0.2, 0.5, 1))
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.5)
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.6)
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 1.2)


def specular():
    glLightfv(GL_LIGHT0, GL_POSITION, (0.3, -0.2, 1, 1))
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (0.4, 0.1, 0.1, 1))
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (0.5, 0.8, 0.8, 1))
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30)


def local_viewer():
    specular()
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE)


def back_face():
    specular()
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE)
    glMaterialfv(GL_BACK, GL_DIFFUSE, (0.1, 0.1, 0.5, 1))
    glRotatef(180, 0, 1, 0)


def coloured_by_vertex():
    attenuated()
    glEnable(GL_COLOR_MATERIAL)


def sheet(lights, cells, shading):
    in_perspective()
    lit()
    lights()
    glRotatef(25, 1, 0.3, 0)
    glShadeModel(shading)
    glEnable(GL_NORMALIZE)
    ticks = np.linspace(-1, 1, cells + 1)
    x, y = np.meshgrid(ticks, ticks)
    # The normals are equally long at the corners, so interpolating commutes with normalising.
    normals = np.dstack([0.3 * x, 0.3 * y, np.ones_like(x)]).astype(np.float32)
    colours = np.dstack([0.6 + 0.3 * x, 0.6 + 0.3 * y, 0.5 - 0.2 * x]).astype(np.float32)
    vertices = np.dstack([x, y]).astype(np.float32)
    lower_left = np.arange(x.size).reshape(x.shape)[:-1, :-1].reshape(-1, 1)
    indices = (lower_left + np.array([0, 1, cells + 2, cells + 1])).astype(np.uint32).ravel()
    for array in (GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY):
        glEnableClientState(array)
    glVertexPointer(2, GL_FLOAT, 0, vertices)
    glNormalPointer(GL_FLOAT, 0, normals)
    glColorPointer(3, GL_FLOAT, 0, colours)
    glDrawElements(GL_QUADS, indices.size, GL_UNSIGNED_INT, indices)


@pytest.mark.parametrize("lights", [spot, attenuated, specular, local_viewer, back_face, coloured_by_vertex])
def test_one_quad_matches_the_fine_grid(oracle, lights):
    fine = oracle.run(sheet, lights, 128, GL_SMOOTH).picture
    assert not matches(fine, oracle.run(sheet, lights, 1, GL_SMOOTH).picture)
    assert_match(fine, draw(sheet, lights, 1, GL_PHONG).picture)


def test_the_shade_model_can_change_within_a_frame(context):
    lit()
    glLightfv(GL_LIGHT0, GL_POSITION, (0, 0, 1, 1))
    glShadeModel(GL_PHONG)
    glPushAttrib(GL_LIGHTING_BIT)
    glShadeModel(GL_SMOOTH)
    quad()
    assert centre()[0] == pytest.approx(128, abs=1)
    glPopAttrib()
    quad()
    assert centre()[0] == pytest.approx(214, abs=1)
    assert glGetIntegerv(GL_SHADE_MODEL) == 0x80EA
