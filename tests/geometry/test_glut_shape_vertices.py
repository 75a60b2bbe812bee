"""GLUT's shapes against freeglut, vertex by vertex."""

from functools import partial

import numpy as np
import pytest
from vertex_stream import assert_same_streams, streams

from fixedgl.geometry import polyhedra, solids
from fixedgl.geometry.grid import MAX_VERTICES, TessellationError
from fixedgl.geometry.teapot import teapot

COUNTS = [(7, 5), (2, 2), (3, 2)]
DRAWN = [
    *((solids.sphere, (radius, 6, 4)) for radius in (-2, 0)),
    *((solids.sphere, (1.5, *counts)) for counts in [*COUNTS, (1, 3)]),
    *((shape, (1.5, 2.5, *counts)) for shape in (solids.cone, solids.cylinder, solids.torus) for counts in COUNTS),
    *((shape, (1.5, 2.5, *counts)) for shape in (solids.cone, solids.cylinder) for counts in [(5, 1), (1, 1)]),
    *(
        (shape, (*sizes, 5, 3))
        for shape in (solids.cone, solids.cylinder, solids.torus)
        for sizes in [(-1, 2), (1, -2), (0, 2), (1, 0)]
    ),
    *((polyhedra.cube, (size,)) for size in (1.5, -2, 0)),
    (teapot, (-1.5,)),
    (polyhedra.tetrahedron, ()),
    (polyhedra.octahedron, ()),
    (polyhedra.dodecahedron, ()),
    (polyhedra.icosahedron, ()),
    (polyhedra.rhombic_dodecahedron, ()),
    (polyhedra.sierpinski_sponge, (0, (1, 2, 3), 2)),
    (polyhedra.sierpinski_sponge, (3, (1, 2, 3), -2)),
]
BLANK = [
    *((solids.sphere, (1, *counts)) for counts in [(0, 4), (4, 1), (4, -3)]),
    *((shape, (1, 2, *counts)) for shape in (solids.cone, solids.cylinder) for counts in [(0, 4), (4, 0), (4, -3)]),
    *((solids.torus, (1, 2, *counts)) for counts in [(1, 4), (4, 1), (-4, 4), (4, -4)]),
    (polyhedra.sierpinski_sponge, (-1, (0, 0, 0), 1)),
]


def label(value):
    return getattr(value, "__name__", str(value))


def call_freeglut(shape, args, wire):
    from OpenGL import GLUT

    getattr(GLUT, ("glutWire" if wire else "glutSolid") + shape.title().replace("_", ""))(*args)


@pytest.mark.parametrize("wire", [False, True], ids=["solid", "wire"])
def test_shapes_are_freegluts(oracle, wire):
    calls = DRAWN + BLANK
    cases = [(partial(call_freeglut, label(each), args, wire), each(*args, wire=wire)) for each, args in calls]
    for (generator, args), (expected, actual) in zip(calls, streams(oracle, cases), strict=True):
        assert bool(expected["primitives"]) == ((generator, args) in DRAWN)
        assert_same_streams(expected, actual, (label(generator), args))


def test_streams_carry_the_real_attributes(oracle):
    shape = teapot(1, 1)
    [(_, stream)] = streams(oracle, [(tuple, shape)])
    for name in ("positions", "normals", "texcoords"):
        sent = getattr(shape, name)[shape.blocks[0][1]]
        np.testing.assert_allclose(stream[name][:, : sent.shape[1]], sent, atol=1e-6)


def test_sphere_stores_each_vertex_once():
    assert len(solids.sphere(1, 20, 10).positions) == 20 * 9 + 2


def test_sphere_goes_past_freegluts_16_bit_indices():
    shape = solids.sphere(2, 300, 300)
    assert np.array_equal(np.unique(shape.blocks[0][1]), np.arange(300 * 299 + 2))
    np.testing.assert_allclose(np.linalg.norm(shape.positions, axis=1), 2)


def test_cone_of_no_size_has_finite_normals():
    assert np.isfinite(solids.cone(0, 0, 4, 4).normals).all()


def test_finer_teapot_passes_through_the_default_ones_vertices():
    coarse, fine = teapot(2), teapot(2, 14)
    for name in ("positions", "normals", "texcoords"):
        every_other = getattr(fine, name).reshape(32, 15, 15, -1)[:, ::2, ::2]
        np.testing.assert_allclose(every_other, getattr(coarse, name).reshape(32, 8, 8, -1), atol=1e-12)
    assert fine.blocks[0][1].size == 32 * 14 * 14 * 6


@pytest.mark.parametrize(
    ("generator", "args", "message"),
    [
        (solids.sphere, (1, 10**9, 10**9), f"slices = 1000000000 and stacks = 1000000000 .* {MAX_VERTICES:,}"),
        (solids.cone, (1, 1, 10**12, 1), "limit"),
        (solids.cylinder, (1, 1, 1, 10**12), "limit"),
        (solids.torus, (1, 1, 10**6, 10**6), "sides = 1000000 and rings"),
        (polyhedra.sierpinski_sponge, (9, (0, 0, 0), 1), "levels = 9"),
        (polyhedra.sierpinski_sponge, (10**12, (0, 0, 0), 1), "limit"),
        (teapot, (1, 256), "divisions = 256"),
        (teapot, (1, 0), "divisions is 0; it must be 1 or more"),
        (solids.sphere, (1, -4, 4), "slices is -4; it must be 0 or more"),  # freeglut ends the process
    ],
    ids=label,
)
def test_impossible_tessellation_is_refused(generator, args, message):
    with pytest.raises(TessellationError, match=message):
        generator(*args)
