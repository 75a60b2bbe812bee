"""Primitive assembly: the ten glBegin modes as points, lines and triangles.

The provoking vertex comes last in every primitive, and quads and polygons are cut along Mesa's diagonals.
"""

from functools import cached_property, lru_cache
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from fixedgl.state import enums as gl

Indices = NDArray[np.uint32]
Marks = NDArray[np.uint8]

# A primitive's marks. Bit k says that the edge from corner k to the next is on the polygon's outline.
OUTLINE = 7
FLAGGED = 8  # edge flags apply
FIRST = 16  # it starts a polygon or a line, so the line stipple starts again

FANNED_QUADS = 10  # GL_QUADS cut along the other diagonal; see diagonal.py

# Vertices in each piece of the modes whose blocks can be joined end to end.
PIECE: dict[int, int] = {gl.GL_POINTS: 1, gl.GL_LINES: 2, gl.GL_TRIANGLES: 3, gl.GL_QUADS: 4, FANNED_QUADS: 4}
CORNERS = (1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3)  # of the primitives that each mode makes


def _indices(mode: int, count: int) -> NDArray[np.integer]:
    if mode in (gl.GL_QUADS, FANNED_QUADS):
        halves = (0, 1, 3, 1, 2, 3) if mode == gl.GL_QUADS else (0, 1, 2, 0, 2, 3)
        return (np.arange(0, count - 3, 4)[:, None] + halves).reshape(-1, 3)
    if mode == gl.GL_QUAD_STRIP:
        return (np.arange(0, count - 3, 2)[:, None] + (2, 0, 3, 0, 1, 3)).reshape(-1, 3)
    if mode in PIECE:
        return np.arange(count - count % PIECE[mode]).reshape(-1, PIECE[mode])
    if CORNERS[mode] == 2:
        i = np.arange(count if mode == gl.GL_LINE_LOOP and count > 1 else count - 1)
        return np.stack([i, (i + 1) % max(count, 1)], axis=1)
    i = np.arange(count - 2)
    if mode == gl.GL_TRIANGLE_STRIP:
        return np.stack([i + i % 2, i + 1 - i % 2, i + 2], axis=1)
    return np.stack([0 * i, i + 1, i + 2] if mode == gl.GL_TRIANGLE_FAN else [i + 1, i + 2, 0 * i], axis=1)


def _marks(mode: int, count: int) -> Marks:
    marks = np.zeros(len(_block_indices(mode, count)), np.uint8)
    if mode in (gl.GL_QUADS, gl.GL_QUAD_STRIP):
        marks[0::2], marks[1::2] = 0b101 | FIRST, 0b011
    elif mode == gl.GL_POLYGON:
        marks[:] = 0b001
        marks[:1] |= 0b100 | FIRST
        marks[-1:] |= 0b010
    elif mode in (gl.GL_LINE_STRIP, gl.GL_LINE_LOOP):
        marks[:1] = FIRST
    else:
        marks[:] = OUTLINE | FIRST
    if mode in (gl.GL_TRIANGLES, gl.GL_QUADS, gl.GL_POLYGON):
        marks |= FLAGGED
    return marks


_small_indices = lru_cache(maxsize=512)(_indices)


def _block_indices(mode: int, count: int) -> NDArray[np.integer]:
    return _small_indices(mode, count) if count <= 256 else _indices(mode, count)


class Topology:
    """Which vertices make which primitives.

    `blocks` is (mode, count, mode, count, ...), and all its modes make the same kind of primitive. The blocks use the
    vertices in order, or in the order of `elements`.
    """

    def __init__(self, blocks: tuple[int, ...], elements: Indices | None = None) -> None:
        self.blocks = blocks
        self.elements = elements
        self.vertices = sum(blocks[1::2])
        self.corners = CORNERS[blocks[0]]
        mode, count = blocks[:2]
        # None when the vertices can be drawn as they lie.
        self.indices = elements
        if len(blocks) == 2 and PIECE.get(mode) == self.corners:
            self.count = count - count % self.corners
        else:
            assembled = self._assemble()
            self.indices = assembled if elements is None else elements[assembled]
            self.count = len(assembled)

    def _runs(self) -> list[tuple[int, int, int]]:
        pairs = zip(self.blocks[0::2], self.blocks[1::2], strict=True)
        return [(mode, count, sum(1 for _ in run)) for (mode, count), run in groupby(pairs)]

    def _assemble(self) -> Indices:
        parts, first = [], 0
        for mode, count, repeats in self._runs():
            block = _block_indices(mode, count).ravel() + first
            parts.append(block if repeats == 1 else (np.arange(repeats)[:, None] * count + block).ravel())
            first += count * repeats
        return np.concatenate(parts, dtype=np.uint32, casting="unsafe")

    def primitives(self) -> Indices:
        """A row of vertex indices for each primitive."""
        indices = np.arange(self.count, dtype=np.uint32) if self.indices is None else self.indices[: self.count]
        return indices.reshape(-1, self.corners)

    @cached_property
    def marks(self) -> Marks:
        return np.concatenate([np.tile(_marks(mode, count), repeats) for mode, count, repeats in self._runs()])


_recent = lru_cache(maxsize=32)(Topology)


def topology(blocks: tuple[int, ...], vertices: int) -> Topology:
    """Most frames repeat the blocks of the last, so small topologies are remembered."""
    return _recent(blocks) if vertices <= 1 << 15 else Topology(blocks)
