"""What a user's vertex shader makes, read back: for wide and stippled lines, selection, feedback and glRasterPos."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple, cast

import numpy as np
from librt.strings import BytesWriter

from fixedgl.errors import NullFunctionError
from fixedgl.glsl.legacy import GEOMETRY
from fixedgl.record.batch import Batch, object_field
from fixedgl.record.layout import NO_SURFACE, write_placing
from fixedgl.record.mesh import Floats, Mesh
from fixedgl.record.mesh_making import column_of, plain_mesh
from fixedgl.record.recorder import Recorder
from fixedgl.render.derive.draw_state import DerivedState, Pass
from fixedgl.render.derive.key import LightingKey, RasterKey, ShaderKey, UnitKey
from fixedgl.render.emulate import lines
from fixedgl.render.probe import Shaded
from fixedgl.state import enums as gl
from fixedgl.state import table
from fixedgl.state.matrix import Vec4
from fixedgl.state.vertex import FOG_COORD, SECONDARY_COLOR, TEXCOORD, Current, padded

if TYPE_CHECKING:
    from fixedgl.render.user_programs.player import Player


def _in_clip_space(state: DerivedState, batch: Batch, clip: Floats) -> Batch:
    """The batch that the fixed stage would put in the same places. gl_ClipVertex is taken to be in eye space."""
    objects = np.frombuffer(batch.objects, np.float32).copy()
    to_clip, to_eye = object_field(objects, "modelview_projection"), object_field(objects, "modelview")
    with np.errstate(all="ignore"):
        undone = np.linalg.pinv(np.nan_to_num(to_clip).astype(float)) @ to_eye
    to_eye[:] = undone if "gl_ClipVertex" in state.program.executable.used else np.eye(4)
    to_clip[:] = np.eye(4)
    columns = {name: column for name, column in batch.mesh.columns.items() if name in ("object", "edge_flag")}
    columns["position"] = column_of(clip)
    return batch._replace(mesh=Mesh(columns, batch.mesh.count, batch.mesh.topology), objects=objects.tobytes())


def stroked(player: Player, batch: Batch, state: DerivedState, each: Pass) -> Mesh | None:
    """As lines.segments, wherever the user's vertex shader puts the vertices."""
    if not state.program.has_vertex:
        return lines.segments(batch, state, each)
    clip = player.capture(state.program, ShaderKey(), {"gl_Position": 4}, batch)
    return lines.segments(batch, state, each, _in_clip_space(state, batch, clip))


def shade(player: Player, state: DerivedState, batch: Batch) -> tuple[Batch, Shaded, Floats]:
    """The batch in clip space, and its vertices' colours, texture coordinates and fog coordinates."""
    if GEOMETRY in state.program.key.stages:
        raise NullFunctionError("selection, feedback and glRasterPos are not implemented with a geometry shader")
    two_side = any(each.key.lighting.two_side for each in state.passes)
    units = tuple([UnitKey(unit, 0, (0, 0, 0, 0)) for unit in table.UNITS])
    key = ShaderKey(LightingKey(two_side=two_side), units, RasterKey(color_sum=True, fog_mode=gl.GL_EXP))
    sides = 1 + two_side
    outputs = {
        "gl_Position": 4,
        "v_primary": 4 * sides,
        "v_secondary": 3 * sides,
        "v_texcoord": 4 * len(units),
        "v_fog": 1,
    }
    results = player.capture(state.program, key, outputs, batch)
    clip, colors, secondary, texcoords, fog = np.split(results, np.cumsum(list(outputs.values()))[:-1], axis=1)
    shaded = Shaded(colors.reshape(-1, sides, 4), secondary[:, :3], texcoords.reshape(len(results), -1, 4))
    return _in_clip_space(state, batch, clip), shaded, fog


class RasterVertex(NamedTuple):
    eye: Vec4
    clip: Vec4
    attributes: Current


def raster_vertex(player: Player, recorder: Recorder, position: Vec4) -> RasterVertex:
    state, current, record = recorder.state, recorder.current, BytesWriter()
    drawn = cast(DerivedState, recorder.resolver.resolve(1))
    write_placing(record, recorder.to_clip(), state.modelview.top, state.sizes)
    inherited = current.normal, current.color, current.texcoord, *current.extras
    point = plain_mesh({"position": [position]}, 1)
    placed, shaded, fog = player.shade(
        drawn, Batch(point, record.getvalue() + NO_SURFACE, inherited, recorder.resolver.bindings)
    )
    columns, attributes = placed.flattened(("position", "object")).columns, Current()
    attributes.color = padded(shaded.colors[0, 0].tolist())
    attributes.set(SECONDARY_COLOR, padded(shaded.secondary[0].tolist()))
    attributes.set(FOG_COORD, padded(fog[0].tolist()))
    for unit, texcoord in enumerate(shaded.texcoords[0].tolist()):
        attributes.set(TEXCOORD + unit, padded(texcoord))
    eye = placed.transformed(columns, "modelview")[0]
    return RasterVertex(padded(eye.tolist()), padded(columns["position"][0].tolist()), attributes)
