"""Geometry for what core GL dropped: line stipple, and wide lines where the driver refuses them."""

from typing import Any, NamedTuple

import numpy as np

from fixedgl.record.assembly import FIRST, PLAIN_MODES, assemble
from fixedgl.record.batch import Batch, Flattened
from fixedgl.record.draw_list import DrawList, Entry
from fixedgl.record.mesh import Indices, Marks, Mesh
from fixedgl.record.mesh_making import column_of, mesh_of
from fixedgl.render.clipping import Doubles, clip_segments, front_facing, plane_distances, to_window
from fixedgl.render.derive.draw_state import DerivedState, Pass
from fixedgl.render.derive.key import RasterKey
from fixedgl.render.derive.raster import Stroke, pixels_across
from fixedgl.render.emulate import outlines
from fixedgl.state import enums as gl

_SHADING = ("normal", "color", "secondary_color", "object")
_STRIP_ENDS = (0, 0, 0, 0, 1, 1, 1, 1)
_ROUNDING = 1e-6  # of a triangle's largest distance from a plane. A cut is put this far inside its own
_TIE = -1 / 256  # pixels, which settle a line that runs exactly between two rows


class _Segments(NamedTuple):
    """Each field has a row for each segment."""

    vertices: Indices  # its two ends, or for a cut the triangle's three
    provoking: Indices
    marks: Marks
    clip: Doubles  # of its two ends
    distances: Doubles  # likewise
    is_back: Doubles
    depth_offset: Doubles


def _segments(flat: Flattened, clip: Doubles, distances: Doubles, state: DerivedState, each: Pass) -> _Segments:
    primitives, values, stroke = flat.primitives, state.raster.values, each.stroke
    assert stroke
    provoking = primitives[:, 0 if state.first_provokes else -1]
    if primitives.shape[1] == 2:
        zeros = np.zeros(len(primitives))
        return _Segments(primitives, provoking, flat.marks, clip[primitives], distances[primitives], zeros, zeros)
    front = front_facing(clip[primitives], values)
    wanted = np.isin(np.where(front, gl.GL_FRONT, gl.GL_BACK), stroke.faces)
    if each.key.raster.stroke_cuts:
        owner, weights = outlines.cuts(distances[primitives], wanted)
        vertices, marks = primitives[owner], np.full(len(owner), FIRST, np.uint8)
        inside = distances[vertices] + _ROUNDING * np.abs(distances[vertices]).max(axis=1, keepdims=True)
        ends, offset = (weights @ clip[vertices], weights @ inside), np.zeros(len(owner))
    else:
        owner, vertices, marks = outlines.own_edges(flat, wanted)
        ends = clip[vertices], distances[vertices]
        offset = outlines.depth_offsets(clip[primitives], values, *stroke.offset)[owner]
    return _Segments(vertices, provoking[owner], marks, *ends, np.where(front[owner], 0.0, 1.0), offset)


def _strip_offsets(run: Doubles, major: Doubles, key: RasterKey, width: float) -> Doubles:
    """In pixels, for a cap, the line and a cap. coverage.glsl trims the caps."""
    if key.stroke_true:
        along = run / np.maximum(np.linalg.norm(run, axis=1, keepdims=True), 1e-9)
        across = along[:, ::-1] * (-1, 1) * (width + key.stroke_smooth) / 2
        cap, shift = along * key.stroke_smooth / 2, 0 * run
    else:  # a parallelogram
        across, shift = (1 - major) * pixels_across(width) / 2, (1 - major) * _TIE
        cap = np.nan_to_num(run / np.abs(run).max(axis=1, keepdims=True))
    ends = (-1, -1, 1, 1) if key.stroke_true else (-1, 0, 0, 1)  # Mesa stretches a smooth line's colours over its caps
    return np.stack([shift + cap * end + across * side for end in ends for side in (-1, 1)], axis=1)


def _widened(run: Doubles, corners: int, key: RasterKey, stroke: Stroke) -> tuple[Any, Doubles]:
    """Which of a segment's vertices are drawn, and how many pixels each is moved. Section 3.4.2."""
    major = ((np.abs(run[:, :1]) >= np.abs(run[:, 1:])) == (True, False)).astype(float)
    if key.stroke_wide:
        return np.array(_STRIP_ENDS), _strip_offsets(run, major, key, stroke.width)
    copies = pixels_across(stroke.width) | 1  # whole pixels apart from the line itself, so that all end where it does
    steps = (np.arange(copies) - copies // 2).repeat(corners)
    return np.tile(np.arange(corners), copies), (1 - major)[:, None] * steps[:, None]


@np.errstate(all="ignore")
def segments(batch: Batch, state: DerivedState, each: Pass, placed: Batch | None = None) -> Mesh | None:
    """Lines or outlines as separate segments that know their place in the window and in the stipple.

    `placed` is the same batch as a user's vertex shader has moved it.
    """
    raster, key, stroke = state.raster, each.key.raster, each.stroke
    assert stroke
    placed = placed or batch
    flat = placed.flattened(("position", "object", "edge_flag") if key.polygon else ("position", "object"))
    clip = placed.transformed(flat.columns, "modelview_projection")
    distances = plane_distances(clip, placed.transformed(flat.columns, "modelview"), raster.clip_planes)
    found = _segments(flat, clip, distances, state, each)
    enter, leave, kept = clip_segments(found.distances[:, 0], found.distances[:, 1])
    if not kept.any():
        return None
    strip = np.cumsum(found.marks & FIRST != 0)[kept]
    found = _Segments._make(field[kept] for field in found)
    a, b = found.clip[:, 0], found.clip[:, 1]
    start, end = (to_window(a + (b - a) * t[kept, None], raster.values)[:, :2] for t in (enter, leave))
    run = end - start

    # The stipple counter runs on along a strip, a whole number of fragments for each segment.
    steps = np.ceil(np.nan_to_num(np.linalg.norm(run, axis=1) if key.stroke_true else np.abs(run).max(axis=1)) - 1e-3)
    before = np.cumsum(steps) - steps
    stipple = batch.object_field("sizes")[flat.columns["object"][found.provoking, 0].astype(int), 0, 1:3]
    counter = (before - before[np.searchsorted(strip, strip)]) % (16 * stipple[:, 1])

    corners = found.vertices.shape[1]
    picks, offsets = _widened(run, corners, key, stroke)
    nudge = np.zeros((len(run), len(picks), 3))
    near, far = raster.values[gl.GL_DEPTH_RANGE]
    nudge[..., :2] = offsets * 2 / raster.values[gl.GL_VIEWPORT][2:]
    nudge[..., 2] = 2 * found.depth_offset[:, None] / (far - near or 1)
    columns = _attributes(batch, each, found.vertices[:, picks].ravel(), found.provoking.repeat(len(picks)))
    columns["nudge"] = nudge.reshape(-1, 3)
    columns["span"] = np.hstack([start, end]).repeat(len(picks), axis=0)
    columns["stroke"] = np.column_stack([counter, found.is_back, stipple]).repeat(len(picks), axis=0)
    if key.stroke_cuts:
        columns["visible"] = np.tile(np.eye(3, 4), (len(run) * len(picks) // 3, 1))  # none of the triangle's own edges
    strips, plain = (gl.GL_TRIANGLE_STRIP, len(picks), len(run)), (PLAIN_MODES[corners], len(picks) * len(run), 1)
    return mesh_of(columns, assemble([strips if key.stroke_wide else plain]))


def _attributes(batch: Batch, each: Pass, own: Indices, provoking: Indices) -> dict[str, Any]:
    """A flat primitive that has lost its provoking vertex is shaded from a copy of that at each of its own."""
    arrays = batch.mesh.arrays()
    arrays.pop("edge_flag", None)
    if not (each.key.lighting.flat and each.key.raster.stroke_reshaped):
        return {name: rows[own] for name, rows in arrays.items()}
    columns = {name: rows[provoking if name in _SHADING else own] for name, rows in arrays.items()}
    if each.key.lighting.lighting:
        columns["provoking_position"] = arrays["position"][provoking]
    if any(any(unit.texgen) for unit in each.key.units):
        columns["own_normal"] = batch.flattened(("normal",)).columns["normal"][own]
    return columns


def stream_segments(
    draws: DrawList, entries: list[Entry], state: DerivedState, each: Pass
) -> tuple[Mesh | None, list[int]]:
    """Those of several spans in one go. Also gives the index, or the vertex, at which each starts and the last ends."""
    mesh = segments(Batch.joined([Batch.of(draws, entry) for entry in entries]), state, each)
    if mesh is None:
        return None, []
    objects, starts = mesh.columns["object"].rows(mesh.count)[:, :1], np.cumsum([0, *[e.object_count for e in entries]])
    owners = np.searchsorted(starts, objects[:, 0], "right") - 1
    mesh.columns["object"] = column_of(objects - starts[owners, None])
    return mesh, (np.searchsorted(owners, range(len(starts))) * mesh.topology.count // mesh.count).tolist()
