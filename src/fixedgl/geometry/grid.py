"""Index patterns and limits that the generators share."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fixedgl.geometry.shape import Shape

Floats = NDArray[np.floating]
Indices = NDArray[np.integer]

MAX_VERTICES = 1 << 21

EMPTY = Shape((), np.empty((0, 3)))


class TessellationError(ValueError):
    """A number of subdivisions that no shape can be built with."""


def check_size(vertices: int, **subdivisions: int) -> None:
    """Refuse a tessellation past the limit. Generators call this before they allocate."""
    if vertices > MAX_VERTICES:
        given = " and ".join(f"{name} = {value}" for name, value in subdivisions.items())
        raise TessellationError(f"with {given} the shape would pass the limit of {MAX_VERTICES:,} vertices")


def numbered(*shape: int) -> Indices:
    """The index of each vertex of a grid that is stored row by row."""
    return np.arange(np.prod(shape), dtype=np.int32).reshape(shape)


def closed(rings: Indices) -> Indices:
    """Each row, followed by its first vertex again."""
    return np.concatenate((rings, rings[..., :1]), axis=-1)


def strips(first: Indices, second: Indices) -> Indices:
    """Rows that alternate between two rows of vertices, as triangle and quad strips do."""
    rows, columns = first.shape
    return np.stack((first, second), axis=-1).reshape(rows, 2 * columns)


def vectors(*components: ArrayLike) -> Floats:
    """One vector a row, from components that broadcast to a grid."""
    grid = np.empty((*np.broadcast(*components).shape, len(components)))
    for axis, component in enumerate(components):
        grid[..., axis] = component
    return grid.reshape(-1, len(components))


def unit(directions: Floats) -> Floats:
    """The vectors along the last axis at length 1. Zero stays zero."""
    lengths = np.sqrt(np.einsum("...i,...i", directions, directions))[..., None]
    return directions / np.where(lengths > 0, lengths, 1.0)
