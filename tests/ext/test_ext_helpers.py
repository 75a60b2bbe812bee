"""Planar shadows, metal and plastic, and the teapot."""

import numpy as np
import pytest
from ext.equations import draw_surface
from support.drawing import lit, quad

from fixedgl.errors import ArgumentError
from fixedgl.ext import *
from fixedgl.GL import *
from fixedgl.GLUT import glutSolidTeapot


@pytest.mark.parametrize("side", [1, -3])
@pytest.mark.parametrize("light", [(1, 9, 2, 1), (2, 18, 4, 2), (0.3, 1, -0.2, 0)])
def test_a_planar_shadow_is_where_the_ray_meets_the_plane(light, side):
    normal, offset = np.array([0.2, 1, -0.1]), 2
    points = np.random.default_rng(0).uniform(-1, 1, (20, 3))
    rays = points * light[3] - light[:3]
    expected = points - rays * ((points @ normal + offset) / (rays @ normal))[:, None]
    flat = np.c_[points, np.ones(20)] @ planar_shadow_matrix(side * np.r_[normal, offset], light)
    assert (flat[:, 3] > 0).all()
    assert np.allclose(flat[:, :3] / flat[:, 3:], expected)


def test_the_matrix_is_laid_out_for_glmultmatrix(context):
    glMultMatrixd(planar_shadow_matrix((0, 0, 1, 0), (-0.5, 0, 1, 1)))
    quad(0.125, z=0.5)
    rows, columns = np.nonzero(context.read()[..., 0])
    assert (columns.min(), columns.max(), rows.min(), rows.max()) == (40, 55, 24, 39)


@pytest.mark.parametrize(
    ("plane", "light"),
    [((0, 0, 0, 1), (0, 1, 0, 1)), ((0, 1, 0, 0), (3, 0, 1, 1)), ((0, 1, 0, 0), (1, 0, 0, 0)), ((0, 1, 0), (0,) * 4)],
)
def test_a_shadow_that_cannot_fall_is_refused(plane, light):
    with pytest.raises(ArgumentError, match="planar_shadow_matrix: "):
        planar_shadow_matrix(plane, light)


@pytest.mark.parametrize(("material", "hue"), [(metal, (1, 0.5, 0.25)), (plastic, (1, 1, 1))])
def test_the_highlight_of_metal_has_its_colour_and_that_of_plastic_the_lights(context, material, hue):
    lit()
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (0, 0, 0, 1))
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (0, 0, 0, 1))
    material((1, 0.5, 0.25))
    draw_surface(GL_PHONG, 0)
    seen = context.read()[-1, 0, :3]
    assert seen[0] > 100 and np.allclose(seen / seen[0], hue, atol=0.01)


@pytest.mark.parametrize("material", [metal, plastic])
def test_a_material_goes_into_a_list_and_to_one_face(context, material):
    glNewList(1, GL_COMPILE)
    material((0.1, 0.2, 0.3, 0.5), 17, GL_BACK)
    glEndList()
    assert glGetMaterialfv(GL_BACK, GL_SHININESS) == 0
    glCallList(1)
    assert [glGetMaterialfv(face, GL_SHININESS) for face in (GL_FRONT, GL_BACK)] == [0, 17]
    assert glGetMaterialfv(GL_BACK, GL_DIFFUSE)[3] == 0.5
    with pytest.raises(GLError, match=f"{material.__name__}: GL_SHININESS is 200.*0 to 128"):
        material((1, 1, 1), 200)
    assert glGetMaterialfv(GL_FRONT, GL_AMBIENT)[0] == pytest.approx(0.2)


def triangles(draw, *arguments):
    glFeedbackBuffer(1 << 16, GL_3D)
    glRenderMode(GL_FEEDBACK)
    draw(*arguments)
    return np.array([[corner.vertex for corner in corners] for _, *corners in glRenderMode(GL_RENDER)])


def test_the_teapot_is_gluts_cut_as_asked(context):
    assert np.array_equal(triangles(solid_teapot, 0.5, 7), triangles(glutSolidTeapot, 0.5))
    assert len(triangles(solid_teapot, 0.5, 3)) == 32 * 3 * 3 * 2


@pytest.mark.parametrize(("divisions", "allowed"), [(0, "1 or more"), (100_000, "limit of")])
def test_a_teapot_that_cannot_be_built_is_refused(context, divisions, allowed):
    with pytest.raises(GLError, match=f"solid_teapot: .*{divisions}.*{allowed}"):
        solid_teapot(1, divisions)
