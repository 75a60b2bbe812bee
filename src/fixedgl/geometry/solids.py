"""GLUT's round shapes, with the vertices, primitives and order that freeglut 3.4 draws.

Too few subdivisions give an empty shape, and negative sizes go through the same formulas, as they do there.
"""

import math

import numpy as np

from fixedgl.geometry.grid import (
    EMPTY,
    Floats,
    Indices,
    TessellationError,
    check_size,
    closed,
    numbered,
    strips,
    vectors,
)
from fixedgl.geometry.shape import Shape
from fixedgl.state.enums import GL_LINE_LOOP, GL_LINE_STRIP, GL_LINES, GL_TRIANGLE_STRIP


def sphere(radius: float, slices: int, stacks: int, *, wire: bool = False) -> Shape:
    """A sphere about the origin with its poles on the z axis."""
    if slices == 0 or stacks < 2:
        return EMPTY
    x, y = _circle(slices, stacks)
    polar = np.arange(1, stacks)[:, None] * (math.pi / stacks)
    normals = np.vstack(((0, 0, 1), vectors(x * np.sin(polar), y * np.sin(polar), np.cos(polar)), (0, 0, -1)))
    rings = numbered(stacks - 1, slices) + 1
    rows = _between_poles(rings)
    if wire:
        return Shape(((GL_LINE_STRIP, rows.T), (GL_LINE_LOOP, rings)), normals * radius, normals)
    rows = closed(rows)
    return Shape(((GL_TRIANGLE_STRIP, strips(rows[1:], rows[:-1])),), normals * radius, normals)


def cone(base: float, height: float, slices: int, stacks: int, *, wire: bool = False) -> Shape:
    """A cone that stands on a closed base of radius `base` at z = 0."""
    slant = math.hypot(base, height) or 1.0
    return _tube(base, height, (height / slant, base / slant), slices, stacks, wire, pointed=True)


def cylinder(radius: float, height: float, slices: int, stacks: int, *, wire: bool = False) -> Shape:
    """A cylinder from z = 0 to z = height, closed at both ends."""
    return _tube(radius, height, (1.0, 0.0), slices, stacks, wire, pointed=False)


def torus(inner_radius: float, outer_radius: float, sides: int, rings: int, *, wire: bool = False) -> Shape:
    """A tube of radius `inner_radius` along a circle of radius `outer_radius` about the z axis."""
    if sides < 2 or rings < 2:
        return EMPTY
    check_size(sides * rings, sides=sides, rings=rings)
    along = np.arange(rings)[:, None] * (math.tau / rings)
    around = np.arange(sides) * (-math.tau / sides)
    x, y, outward, z = np.cos(along), np.sin(along), np.cos(around), np.sin(around)
    distance = outer_radius + inner_radius * outward
    positions = vectors(x * distance, y * distance, inner_radius * z)
    normals = vectors(x * outward, y * outward, z)
    grid = numbered(rings, sides)
    if wire:
        return Shape(((GL_LINE_LOOP, grid), (GL_LINE_LOOP, grid.T)), positions, normals)
    rows = closed(closed(grid).T)
    return Shape(((GL_TRIANGLE_STRIP, strips(rows[:-1], rows[1:])),), positions, normals)


def _tube(
    radius: float, height: float, normal: tuple[float, float], slices: int, stacks: int, wire: bool, *, pointed: bool
) -> Shape:
    """A cone or a cylinder. `normal` is that of its side, as (outward, up)."""
    if slices == 0 or stacks < 1:
        return EMPTY
    x, y = _circle(slices, stacks)
    rise = np.arange(stacks + 1)[:, None] / stacks
    radii = radius * (1 - rise) if pointed else radius
    side = vectors(x * radii, y * radii, height * rise)
    side_normals = np.tile(vectors(x * normal[0], y * normal[0], normal[1]), (stacks + 1, 1))
    if wire:
        rings = numbered(stacks + 1, slices)
        edges = strips(rings[:1], rings[-1:])
        return Shape(((GL_LINES, edges), (GL_LINE_LOOP, rings[:-1] if pointed else rings)), side, side_normals)

    # A cap repeats the vertices of its rim, because their normal differs.
    down = np.tile((0.0, 0.0, -1.0), (slices + 1, 1))
    positions = np.vstack(((0, 0, 0), side[:slices], side, side[-slices:], (0, 0, height)))
    normals = np.vstack((down, side_normals, -down))
    rows = closed(_between_poles(numbered(stacks + 3, slices) + 1))
    bands = strips(rows[:-1], rows[1:])
    drawn = [0, *range(2, stacks + 2)]
    if pointed:
        return Shape(((GL_TRIANGLE_STRIP, bands[drawn]),), positions[: -len(down)], normals[: -len(down)])
    return Shape(((GL_TRIANGLE_STRIP, bands[[*drawn, -1]]),), positions, normals)


def _circle(slices: int, stacks: int) -> tuple[Floats, Floats]:
    """The x and y of the unit circle, clockwise from the x axis, for a shape of this many slices and stacks."""
    if slices < 0:
        raise TessellationError(f"slices is {slices}; it must be 0 or more")
    check_size(slices * (stacks + 1), slices=slices, stacks=stacks)
    angles = np.arange(slices) * (-math.tau / slices)
    return np.cos(angles), np.sin(angles)


def _between_poles(rings: Indices) -> Indices:
    """The rings, between a row of the one vertex that is stored before them and a row of the one after."""
    pole = np.zeros_like(rings[:1])
    return np.concatenate((pole, rings, pole + rings.size + 1))
