"""Fitting a light's shadow maps to the scene, in eye space. Matrices here multiply column vectors."""

import weakref
from itertools import product
from typing import NamedTuple

import numpy as np

from fixedgl.record.batch import Batch, Mesh
from fixedgl.render.clipping import Doubles
from fixedgl.render.lighting import Source
from fixedgl.state import matrix

_CORNERS = np.array(list(product((0, 1), repeat=3)))
_MARGIN = 1.03  # room for the filter at a map's edge
_WIDEST = 2.0  # tangent of the widest half-angle that one map may span
_extents: weakref.WeakKeyDictionary[Mesh, Doubles] = weakref.WeakKeyDictionary()


class Boxes(NamedTuple):
    """A box round each object."""

    corners: Doubles  # (n, 8, 3)
    planes: Doubles  # (n, 3): the unit normal of an object that is flat, or else zeros


def _extent(mesh: Mesh, instanced: bool) -> Doubles:
    """(n, 2, 4): the least and greatest x, y and z of each run of one object's vertices, and that object's index."""
    if mesh not in _extents:
        columns = mesh.columns()
        given = columns["position"]
        points = np.zeros((len(given), 4))
        points[:, : min(given.shape[1], 3)] = given[:, :3] / (given[:, 3:] if given.shape[1] == 4 else 1)
        points[:, 3] = 0 if instanced else columns["object"][:, 0]
        points[~np.isfinite(points)] = np.nan
        starts = np.flatnonzero(np.diff(points[:, 3], prepend=-1))
        _extents[mesh] = np.stack([np.fmin.reduceat(points, starts), np.fmax.reduceat(points, starts)], axis=1)
    return _extents[mesh]


@np.errstate(all="ignore")
def boxes_of(batch: Batch) -> Boxes:
    extent, matrices = _extent(batch.mesh, bool(batch.instances)), batch.object_field("modelview").astype(float)
    if not batch.instances:
        matrices = matrices[extent[:, 0, 3].astype(int)]
    corners = extent[:, _CORNERS, np.arange(3)] @ matrices[:, :3, :3] + matrices[:, None, 3, :3]
    corners = corners[np.isfinite(corners).all(axis=(1, 2))]
    edges = corners[:, (1, 2, 4)] - corners[:, :1]
    faces = np.cross(edges, np.roll(edges, 1, axis=1))
    areas = np.linalg.norm(faces, axis=2, keepdims=True)
    flat = (areas > 1e-6 * areas.max(axis=1, keepdims=True)).sum(axis=1) == 1
    return Boxes(corners, np.where(flat, faces.sum(axis=1) / areas.sum(axis=1), 0))


def _unit(vectors: Doubles) -> Doubles:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300))


def _facing(axis: Doubles, origin: Doubles) -> Doubles:
    """The view matrix that looks along `axis`."""
    right = _unit(np.cross(axis, np.eye(3)[np.abs(axis).argmin()]))
    view = np.eye(4)
    view[:3, :3] = right, np.cross(right, axis), -axis
    view[:3, 3] = -view[:3, :3] @ origin
    return view


def _matrix(columns: matrix.Matrix) -> Doubles:
    return np.reshape(columns, (4, 4)).T


def _parallel_view(source: Source, subject: Doubles, scene: Doubles) -> Doubles:
    view = _facing(-np.array(source.position), np.zeros(3))
    across, depth = subject @ view[:2, :3].T, -scene @ view[2, :3]
    centre, half = (across.max(axis=0) + across.min(axis=0)) / 2, np.ptp(across, axis=0).max() / 2 * _MARGIN
    slack = 0.05 * max(np.ptp(depth), half)
    (left, bottom), (right, top) = centre - half, centre + half
    return _matrix(matrix.ortho(left, right, bottom, top, depth.min() - slack, depth.max() + slack)) @ view


def _cone_view(origin: Doubles, axis: Doubles, tangent: float, subject: Doubles, scene: Doubles) -> Doubles:
    depth = (scene - origin) @ axis
    reach = np.linalg.norm(subject - origin, axis=1).min()
    near = max(0.9 * depth.min(), 0.005 * reach, 1e-30)
    side = near * tangent * _MARGIN
    far = max(1.1 * depth.max(), 2 * near)
    return _matrix(matrix.frustum(-side, side, -side, side, near, far)) @ _facing(axis, origin)


def _one_view(source: Source, subject: Doubles, scene: Doubles) -> Doubles | None:
    """One map of all of `subject` that the light reaches, if one is enough."""
    if not source.positional:
        return _parallel_view(source, subject, scene)
    origin = np.array(source.position)
    rays = _unit(subject - origin)
    axis = _unit(rays.max(axis=0) + rays.min(axis=0))
    cones = [(np.arccos(np.clip((rays @ axis).min(), -1, 1 - 1e-12)), axis)]
    if any(source.direction):
        cones.append((np.radians(max(source.cutoff, 0.01)), np.array(source.direction)))
    angle, axis = min(cones, key=lambda cone: cone[0])
    return _cone_view(origin, axis, np.tan(angle), subject, scene) if angle < np.arctan(_WIDEST) else None


def _shades_nothing(source: Source, boxes: Boxes, index: int) -> bool:
    """Whether a box is a floor or wall with the light, the eye and everything else on one side of it."""
    normal, anchor = boxes.planes[index], boxes.corners[index, 0]
    normal = normal * np.sign(normal @ (source.position - anchor * source.positional))
    heights = (boxes.corners - anchor) @ normal
    slack = 1e-5 * np.ptp(boxes.corners[index], axis=0).max()
    # What is sunk into a floor is hidden by it, if the eye is above.
    lowest = heights.mean(axis=1) if -anchor @ normal > 0 else heights.min(axis=1)
    return bool(normal.any() and (lowest >= -slack).all())


@np.errstate(all="ignore")
def views(source: Source, boxes: Boxes) -> list[Doubles]:
    """Eye space to each map's clip space, the sharpest map first.

    A floor is often far larger than what stands on it, so the small things get a map of their own.
    """
    scene = boxes.corners.reshape(-1, 3)
    if not len(scene) or not np.ptp(scene, axis=0).any() or not (source.positional or any(source.position)):
        return []
    sizes = np.ptp(boxes.corners, axis=1).max(axis=1)
    large = sizes > 0.4 * np.ptp(scene, axis=0).max()
    idle = np.zeros_like(large)
    for index in np.flatnonzero(large & boxes.planes.any(axis=1))[:16]:
        idle[index] = _shades_nothing(source, boxes, int(index))
    if idle.all():
        return []
    casters = boxes.corners[~idle].reshape(-1, 3)
    found = []
    if (large & ~idle).any() and not large.all():
        small = boxes.corners[~large].reshape(-1, 3)
        if np.ptp(small, axis=0).max() < 0.5 * np.ptp(casters, axis=0).max():
            found.append(_one_view(source, small, scene))
    found.append(_one_view(source, casters, scene))
    if found[-1] is None:
        origin = np.array(source.position)
        found += [_cone_view(origin, axis, 1.0, casters, scene) for axis in (*np.eye(3), *-np.eye(3))]
    return [view for view in found if view is not None and np.isfinite(view).all()]
