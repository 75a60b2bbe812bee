"""Clipping and the viewport on the CPU (sections 2.11 and 2.12), for the few things that need window coordinates."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from fixedgl.record.mesh_making import floats
from fixedgl.render.derive.lighting import Values
from fixedgl.state import enums as gl

Doubles = NDArray[np.float64]
VIEW_PLANES = 6


def plane_distances(clip: Doubles, eye: Doubles, planes: Sequence[Sequence[float]]) -> Doubles:
    """Each vertex's distance inside the six sides of the view volume and the user's planes."""
    xyz, w = clip[:, :3], clip[:, 3:]
    return np.hstack([w - xyz, w + xyz, eye @ np.reshape(planes, (-1, 4)).T])


def to_window(clip: Doubles, values: Values) -> Doubles:
    x, y, width, height = values[gl.GL_VIEWPORT]
    near, far = values[gl.GL_DEPTH_RANGE]
    window: Doubles = (clip[..., :3] / clip[..., 3:4] + 1) / 2 * (width, height, far - near) + (x, y, near)
    return window


def front_facing(triangles: Doubles, values: Values) -> NDArray[np.bool_]:
    """The determinant of x, y and w has the sign of the area on screen, even where w is negative."""
    # Rounded as the driver rounds them, corners that meet at a sphere's pole leave exactly no area.
    a, b, c = np.moveaxis(np.nan_to_num(floats(triangles[..., (0, 1, 3)])).astype(float), -2, 0)
    area = (a * np.cross(b - a, c - a)).sum(axis=-1)
    return np.asarray(area > 0 if values[gl.GL_FRONT_FACE] == gl.GL_CCW else area < 0)


def clip_segments(start: Doubles, end: Doubles) -> tuple[Doubles, Doubles, NDArray[np.bool_]]:
    """From the plane distances of their ends: where segments enter and leave, from 0 to 1, and which remain."""
    crossing = start / (start - end)
    enter = np.where(start < 0, crossing, 0).max(axis=1)
    leave = np.where(end < 0, crossing, 1).min(axis=1)
    return enter, leave, (enter < leave) & ~((start < 0) & (end < 0)).any(axis=1) & np.isfinite(start + end).all(axis=1)


def clip_polygon(distances: Doubles) -> Doubles:
    """What remains of a polygon, each vertex as weights of the original ones."""
    weights = np.eye(len(distances))
    for plane in distances.T[(distances < 0).any(axis=0)]:
        inside, kept = weights @ plane, []
        for i in range(len(weights)):
            j = (i + 1) % len(weights)
            if inside[i] >= 0:
                kept.append(weights[i])
            if (inside[i] >= 0) != (inside[j] >= 0):
                kept.append(weights[i] + (weights[j] - weights[i]) * inside[i] / (inside[i] - inside[j]))
        weights = np.reshape(kept, (-1, len(distances)))
    return weights
