"""GLU's quadrics against libGLU, vertex by vertex."""

import itertools
from functools import partial

import numpy as np
import pytest
from vertex_stream import CURRENT_NORMAL, assert_same_streams, streams

from fixedgl.geometry import quadrics
from fixedgl.geometry.quadrics import Style

DRAW_STYLES = ["fill", "line", "silhouette", "point"]
STYLES = [Style(*each) for each in itertools.product(DRAW_STYLES, ["smooth", "flat", "none"], *[[False, True]] * 2)]
GENERATORS = {"gluSphere": quadrics.sphere, "gluCylinder": quadrics.cylinder, "gluPartialDisk": quadrics.disk}
ORDINARY = [
    ("gluSphere", (1.5, 5, 4)),
    ("gluCylinder", (2, 0.5, 3, 5, 3)),
    ("gluPartialDisk", (0, 2, 5, 3, 20, 250)),
]
EXTREME = [
    ("gluSphere", (1, 2, 1)),
    ("gluSphere", (1, 3, 2)),
    ("gluSphere", (0, 3, 3)),
    ("gluCylinder", (0, 2, 1, 2, 1)),
    ("gluCylinder", (1, 2, 0, 4, 2)),
    ("gluPartialDisk", (0, 2, 4, 1, 0, 360)),
    ("gluPartialDisk", (1, 2, 4, 2, 30, 400)),
    ("gluPartialDisk", (1, 2, 4, 2, 30, -400)),
    ("gluPartialDisk", (1, 2, 4, 2, 30, -360)),
    ("gluPartialDisk", (1, 2, 4, 2, 30, -100)),
    ("gluPartialDisk", (1, 2, 4, 2, 30, 0)),
    ("gluPartialDisk", (2, 2, 4, 2, 30, 100)),
]
AROUND_THE_CLAMP = [
    ("gluSphere", (1, 300, 2)),
    ("gluSphere", (1, 2, 240)),
    ("gluCylinder", (1, 1, 2, 240, 1)),
    ("gluCylinder", (1, 1, 2, 2, 250)),
    ("gluPartialDisk", (1, 2, 300, 1, 0, 100)),
    ("gluPartialDisk", (1, 2, 2, 250, 0, 100)),
]


def call_libglu(style, name, args):
    from OpenGL import GLU

    quadric = GLU.gluNewQuadric()
    GLU.gluQuadricDrawStyle(quadric, getattr(GLU, f"GLU_{style.draw.upper()}"))
    GLU.gluQuadricNormals(quadric, getattr(GLU, f"GLU_{style.normals.upper()}"))
    GLU.gluQuadricOrientation(quadric, GLU.GLU_INSIDE if style.inside else GLU.GLU_OUTSIDE)
    GLU.gluQuadricTexture(quadric, style.texture)
    getattr(GLU, name)(quadric, *args)
    GLU.gluDeleteQuadric(quadric)


def compare(oracle, styles, calls):
    labels = [(style, name, args) for style in styles for name, args in calls]
    cases = [(partial(call_libglu, style, name, args), GENERATORS[name](style, *args)) for style, name, args in labels]
    for (style, name, args), (expected, actual) in zip(labels, streams(oracle, cases), strict=True):
        assert expected["primitives"]
        if style.normals == "flat" and style.draw in ("point", "silhouette") and name != "gluPartialDisk":
            # libGLU reads these normals from tables that it has not filled. They are tested below.
            del expected["normals"]
        elif name == "gluSphere" and (count := quadrics.vertices_before_first_normal(style)):
            # The entry point leaves these vertices the current normal, which a Shape cannot say.
            inherited = (expected["normals"] == CURRENT_NORMAL).all(axis=1)
            assert len(np.unique(expected["positions"][inherited], axis=0)) == count
            actual["normals"][inherited] = CURRENT_NORMAL
        assert_same_streams(expected, actual, (style, name, args))


def test_every_style(oracle):
    compare(oracle, STYLES, ORDINARY)


def test_extreme_arguments(oracle):
    compare(oracle, [Style(draw, texture=draw != "fill") for draw in DRAW_STYLES], EXTREME)


def test_which_counts_are_clamped(oracle):
    compare(oracle, [Style("point", texture=True)], AROUND_THE_CLAMP)


def test_flat_sphere_of_caps_alone(oracle):
    styles = [Style(normals="flat", inside=inside) for inside in (False, True)]
    compare(oracle, styles, [("gluSphere", (1, 4, stacks)) for stacks in (1, 2)])


@pytest.mark.parametrize(("draw", "model"), [("point", Style("point")), ("silhouette", Style("line", "flat"))])
def test_normals_that_libglu_leaves_undefined_follow_the_nearest_style(draw, model):
    for generator, args in [(quadrics.sphere, (1, 5, 4)), (quadrics.cylinder, (2, 1, 3, 5, 1))]:
        assert np.array_equal(generator(Style(draw, "flat"), *args).normals, generator(model, *args).normals)
