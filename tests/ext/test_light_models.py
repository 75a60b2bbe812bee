"""Each model against its closed form or a brute-force sum."""

from dataclasses import replace

import numpy as np
import pytest
from ext.equations import AMBIENT, POINTS, SHADINGS, Model, dot, draw_surface, fresnel, levels_off, normals, unit

from fixedgl.ext import *
from fixedgl.GL import *

pytestmark = pytest.mark.parametrize("shading", SHADINGS, ids=repr)

SUN = (0.5, 0.4, 0.7, 0)
PANEL = (0.6, 0, 0.2, 0, 0.4, 0)


def check(context, shading, model, without, levels=2, bulge=1.0):
    """`without` changes the feature, to show that it matters in this scene."""
    model.apply()
    draw_surface(shading, bulge)
    assert levels_off(context, model.picture(bulge)).max() <= levels, model
    assert levels_off(context, replace(model, **without).picture(bulge)).max() > 3 * levels, model


def test_phongs_reflection_vector(context, shading):
    for model in Model(), Model(shininess=1), Model(shininess=128), Model(SUN, local=False):
        check(context, shading, replace(model, reflection=True), {"reflection": False})


def test_soft_spot_edge(context, shading):
    for inner, exponent in (0, 0), (15, 0), (24, 0), (10, 6):
        check(context, shading, Model(cutoff=25, inner=inner, exponent=exponent), {"inner": 180})


def test_an_inner_cutoff_that_is_not_inside_leaves_the_edge_hard(context, shading):
    for inner in 25, 40:
        check(context, shading, Model(cutoff=25, inner=inner), {"cutoff": 180})


def test_fresnel_scales_the_highlight(context, shading):
    grazing = (3, 0, -4.5, 1)
    for index in 1.33, 2.4, 20, 0.7:
        check(context, shading, Model(index=index), {"index": 0})
        check(context, shading, Model(grazing, index=index, shininess=4), {"index": 2 * index}, bulge=3)


def test_fresnel_head_on(context, shading):
    Model((0, 0, 1, 0), local=False, index=3).apply()
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (0, 0, 0, 1))
    glMaterialfv(GL_FRONT, GL_SPECULAR, (1, 1, 1, 1))
    draw_surface(shading, 0)
    assert levels_off(context, ((3 - 1) / (3 + 1)) ** 2).max() <= 1


AREA_LIGHTS = {
    "plain": [
        Model(extent=(1, 0, 0.2, 0, 0.8, 0)),
        Model(extent=PANEL, shininess=128),
        Model((0, 0, -2.6, 1), extent=(1, 0, 0, 0, 0.1, 0), shininess=60),
        Model((1.5, 0, -2.7, 1), extent=(0, 0, 0.5, 0, 0.5, 0), shininess=2),  # it crosses the horizon
    ],
    "reflection": [Model(extent=PANEL, shininess=128, reflection=True)],
    "attenuated": [Model((0.2, 0, -2.4, 1), extent=PANEL, attenuation=(0, 0.2, 2))],
    "soft spot": [Model(extent=PANEL, cutoff=25, inner=15, exponent=2)],
    "hard spot": [Model(extent=PANEL, cutoff=25)],
}


@pytest.mark.parametrize("kind", AREA_LIGHTS)
def test_an_area_light_is_the_mean_of_point_lights(context, shading, kind):
    for model in AREA_LIGHTS[kind]:
        check(context, shading, model, {"extent": (0,) * 6}, levels=4)


def test_32_lights_add_up(context, shading):
    random = np.random.default_rng(5)
    models = [Model((*random.uniform(-2, 2, 2), -1.5, 1), tuple(random.uniform(0.03, 0.07, 3))) for _ in range(32)]
    assert glGetIntegerv(GL_MAX_LIGHTS) >= 32
    for number, model in enumerate(models):
        model.apply(GL_LIGHT0 + number)
    draw_surface(shading)
    assert levels_off(context, 0.2 * AMBIENT + sum(model.direct() for model in models)).max() <= 2


def surroundings(directions):
    return 0.5 + 0.5 * unit(directions)


def enable_surroundings(size=64):
    """A cube map of `surroundings`, laid out by table 3.19 of the specification."""
    s, t = np.meshgrid(*[(np.arange(size) + 0.5) / size * 2 - 1] * 2)
    one = np.ones_like(s)
    faces = (one, -t, -s), (-one, -t, s), (s, one, t), (s, -one, -t), (s, -t, one), (-s, -t, -one)
    for number, face in enumerate(faces):
        pixels = surroundings(np.dstack(face)).astype(np.float32)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + number, 0, GL_RGB, size, size, 0, GL_RGB, GL_FLOAT, pixels)
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR)
    for wrap in GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T:
        glTexParameteri(GL_TEXTURE_CUBE_MAP, wrap, GL_CLAMP_TO_EDGE)
    glEnable(GL_TEXTURE_CUBE_MAP)


@pytest.mark.parametrize(("index", "transmission"), [(1.5, 1), (1.5, 0.4), (30, 0), (0.7, 1), (0, 0.6)])
def test_mirror_and_glass(context, shading, index, transmission):
    model = Model(index=index)
    model.apply()
    glMaterialf(GL_FRONT, GL_TRANSMISSION, transmission)
    glActiveTexture(GL_TEXTURE1)
    enable_surroundings()
    glMatrixMode(GL_TEXTURE)
    glRotatef(90, 0, 0, 1)
    draw_surface(shading)

    def seen(directions):
        return surroundings(directions[..., [1, 0, 2]] * (-1, 1, 1))

    ray, n, mu = unit(POINTS), normals(1), index or 1
    cosine = -dot(ray, n)
    along = (ray + cosine * n) / mu  # Snell's law
    refracted = along - np.sqrt(np.maximum(1 - dot(along, along), 0)) * n
    trapped = (dot(along, along) > 1)[..., 0]
    assert trapped.any() == (0 < index < 1)
    reflectance = fresnel(cosine, mu)
    highlight = model.direct() - replace(model, index=1).direct()
    body = (1 - transmission) * (model.picture() - highlight) + transmission * seen(refracted)
    expected = (1 - reflectance) * body + reflectance * seen(ray + 2 * cosine * n) + highlight
    assert levels_off(context, expected).max() <= 2


def test_from_inside_glass_the_index_is_inverted(context, shading):
    enable_surroundings()
    Model(color=(0, 0, 0)).apply()
    glMaterialf(GL_FRONT, GL_TRANSMISSION, 1)
    pictures = []
    for index, side in (1 / 1.5, 1), (1.5, -1), (1.5, 1):
        glMaterialf(GL_FRONT, GL_REFRACTIVE_INDEX, index)
        draw_surface(shading, side=side)
        pictures.append(context.read().astype(int))
    thinner, inside, outside = pictures
    assert np.abs(inside - thinner).max() <= 2 < np.abs(inside - outside).max()


def test_a_cube_map_is_an_ordinary_texture_on_an_ordinary_material(context, shading):
    Model().apply()
    enable_surroundings()
    glTexCoord3f(1, 2, 2)
    draw_surface(shading)
    assert levels_off(context, Model().picture() * surroundings(np.array([1, 2, 2]))).max() <= 2
