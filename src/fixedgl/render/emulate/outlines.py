"""The lines that outline a polygon: its own edges, and those along which the user's planes cut it."""

import numpy as np
from numpy.typing import NDArray

from fixedgl.record.assembly import FIRST
from fixedgl.record.batch import Flattened
from fixedgl.record.mesh import Indices, Marks
from fixedgl.render.clipping import VIEW_PLANES, Doubles, to_window
from fixedgl.render.derive.lighting import Values
from fixedgl.render.emulate.edges import boundary_edges

_EDGE_ORDER = np.array([2, 0, 1])  # the order that walks round a polygon, as the stipple must


def own_edges(flat: Flattened, wanted: NDArray[np.bool_]) -> tuple[Indices, Indices, Marks]:
    """For each edge of the wanted triangles: its triangle, its two vertices, and its marks as a line."""
    triangles = flat.primitives
    shown = boundary_edges(triangles, flat.marks, flat.columns["edge_flag"]) & wanted[:, None]
    owner, turn = np.nonzero(shown[:, _EDGE_ORDER])
    ends = triangles[owner[:, None], (_EDGE_ORDER[turn, None] + (0, 1)) % 3]
    polygon = np.cumsum(flat.marks & FIRST != 0)[owner]
    return owner.astype(np.uint32), ends, np.where(np.diff(polygon, prepend=-1) != 0, FIRST, 0).astype(np.uint8)


def cuts(distances: Doubles, wanted: NDArray[np.bool_]) -> tuple[Indices, Doubles]:
    """For each cut: its triangle, and its two ends as weights of the corners. `distances` is by triangle and corner."""
    by_plane = np.moveaxis(distances[..., VIEW_PLANES:], 2, 1)
    outside = by_plane < 0
    owner, plane = np.nonzero(outside.any(axis=2) & ~outside.all(axis=2) & wanted[:, None])
    here = by_plane[owner, plane]
    there, corners = np.roll(here, -1, axis=1), np.eye(3)
    crossings = corners + (np.roll(corners, -1, axis=0) - corners) * (here / (here - there))[..., None]
    edges = np.stack([(here >= 0) & (there < 0), (here < 0) & (there >= 0)], axis=1).argmax(axis=2)
    return owner.astype(np.uint32), np.take_along_axis(crossings, edges[..., None], axis=1)


def depth_offsets(triangles: Doubles, values: Values, factor: float, units: float) -> Doubles:
    """Section 3.5.5, for triangles in clip space."""
    a, b, c = np.moveaxis(to_window(triangles, values), 1, 0)
    normal = np.abs(np.cross(b - a, c - a))
    return np.asarray(factor * np.nan_to_num(normal[:, :2].max(axis=1) / normal[:, 2]) + units / 2**24)
