"""Normals for a mesh that has none."""

import math
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fixedgl.errors import ArgumentError
from fixedgl.geometry.grid import Floats, Indices, unit

_WELD = 1e-6  # positions this close, as a share of the mesh's size, are one point
_SLIVER = 1e-12  # a face whose area is this share of its longest edge squared has no direction
_PAIRS_AT_ONCE = 1 << 19  # bounds the memory that comparing faces takes


def face_normals(positions: ArrayLike, faces: ArrayLike) -> NDArray[np.float32]:
    """The unit normal of each face, (faces, 3), on the side from which it is counter-clockwise.

    `positions` is (n, 3). `faces` is (faces, corners), indices into it, with three or more corners; a face with fewer
    corners than the others repeats one. A face with no area gets (0, 0, 0).
    """
    points, indices = _checked("face_normals", positions, faces)
    return _directions(points[indices]).astype(np.float32)


def vertex_normals(positions: ArrayLike, faces: ArrayLike, crease_angle: float | None = None) -> NDArray[np.float32]:
    """Unit normals averaged from the faces that meet at each point. The mesh is given as to `face_normals`.

    With no `crease_angle` the result is (n, 3), a normal for each position. With one, in degrees, it is
    (faces, corners, 3), to go with `positions[faces]`: each corner averages only the faces that turn no further than
    that from its own, so sharp edges stay sharp.

    Duplicated positions count as one point, so seams do not show. A face weighs as much as its angle at the point, so
    the way a polygon was cut into triangles does not show either. A point on no face with an area gets (0, 0, 0).
    """
    points, indices = _checked("vertex_normals", positions, faces)
    if crease_angle is not None and not (isinstance(crease_angle, Real) and 0 <= crease_angle <= 180):
        raise ArgumentError(f"crease_angle is {crease_angle!r}; it must be None or 0 to 180 degrees", "vertex_normals")
    place = _weld(points, indices)
    corners = points[indices]
    own = np.repeat(_directions(corners), indices.shape[1], axis=0)
    weighted = own * _corner_angles(corners, place[indices]).reshape(-1, 1)
    corner_place = place[indices].ravel()
    smooth = _sums(corner_place, weighted, len(points))
    if crease_angle is None:
        return unit(smooth[place]).astype(np.float32)
    sums = smooth[corner_place]
    if crease_angle < 180:
        # A face with no direction has no crease either, and keeps the plain average.
        sums = np.where(own.any(axis=1)[:, None], _creased_sums(corner_place, own, weighted, crease_angle), sums)
    return unit(sums).reshape(corners.shape).astype(np.float32)


def _checked(call: str, positions: ArrayLike, faces: ArrayLike) -> tuple[Floats, Indices]:
    try:
        points = np.asarray(positions, dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise ArgumentError(f"positions must be numbers of shape (n, 3): {error}", call) from None
    try:
        indices = np.asarray(faces)
    except ValueError:
        raise ArgumentError("faces differ in length; repeat a corner of the shorter ones", call) from None
    if points.shape == (0,):
        points = points.reshape(0, 3)
    if indices.shape == (0,):
        indices = indices.reshape(0, 3)
    if points.ndim != 2 or points.shape[1] != 3:
        raise ArgumentError(f"positions has shape {points.shape}; it must be (n, 3)", call)
    if not np.isfinite(points).all():
        raise ArgumentError(f"positions holds {points[~np.isfinite(points)][0]}; it must be finite", call)
    if indices.ndim != 2 or indices.shape[1] < 3:
        raise ArgumentError(f"faces has shape {indices.shape}; it must be (faces, 3 or more corners)", call)
    if indices.size and indices.dtype.kind not in "iu":
        raise ArgumentError(f"faces holds {indices.dtype}; it must hold integers", call)
    outside = indices[(indices < 0) | (indices >= len(points))]
    if outside.size:
        raise ArgumentError(f"faces holds the index {outside[0]}; it must stay within 0 to {len(points) - 1}", call)
    return points, indices.astype(np.intp)


def _directions(corners: Floats) -> Floats:
    """The direction of each polygon's vector area, which is right for concave and warped ones too."""
    spokes = corners[:, 1:] - corners[:, :1]
    areas = np.cross(spokes[:, :-1], spokes[:, 1:]).sum(axis=1)
    areas[np.linalg.norm(areas, axis=1) <= _SLIVER * (spokes**2).sum(axis=2).max(axis=1)] = 0
    return unit(areas)


def _weld(points: Floats, indices: Indices) -> Indices:
    """A number below len(points) for each position, the same for those that coincide."""
    if not indices.size:
        return np.arange(len(points))
    tolerance = _WELD * np.ptp(points[indices.ravel()], axis=0).max()
    place = np.zeros(len(points), np.intp)
    # Splitting at gaps, an axis at a time, cannot part two near points as rounding to a grid can.
    for coordinate in points.T:
        order = np.lexsort((coordinate, place))
        apart = (np.diff(coordinate[order]) > tolerance) | (np.diff(place[order]) != 0)
        place[order] = np.append(0, np.cumsum(apart))
    return place


def _corner_angles(corners: Floats, places: Indices) -> Floats:
    """The angle between the two edges at each corner. Of a corner that is repeated, only the first has one."""
    ahead = np.zeros_like(corners)
    for step in range(corners.shape[1] - 1, 0, -1):
        distinct = np.roll(places, -step, axis=1) != places
        ahead[distinct] = (np.roll(corners, -step, axis=1) - corners)[distinct]
    behind = np.roll(corners, 1, axis=1) - corners
    angles = np.arctan2(np.linalg.norm(np.cross(ahead, behind), axis=2), (ahead * behind).sum(axis=2))
    return np.where(np.roll(places, 1, axis=1) != places, angles, 0.0)


def _sums(groups: Indices, values: Floats, count: int) -> Floats:
    return np.stack([np.bincount(groups, column, count) for column in values.T], axis=1, dtype=np.float64)


def _creased_sums(places: Indices, own: Floats, weighted: Floats, crease_angle: float) -> Floats:
    """For each corner, the sum of `weighted` over the corners at its point whose faces are within the angle."""
    threshold = math.cos(math.radians(crease_angle)) - 1e-9  # rounding must not decide an edge of just this angle
    order = np.argsort(places, kind="stable")
    sizes = np.bincount(places)
    starts = np.cumsum(sizes) - sizes
    sums = np.empty_like(weighted)
    for size in np.unique(sizes[sizes > 0]):
        groups = order[starts[sizes == size, None] + np.arange(size)]
        rows = max(1, _PAIRS_AT_ONCE // size)
        for batch in np.array_split(groups, math.ceil(len(groups) / max(1, rows // size))):
            for first in range(0, size, rows):
                asking = batch[:, first : first + rows]
                sums[asking] = (own[asking] @ own[batch].swapaxes(1, 2) >= threshold) @ weighted[batch]
    return sums
