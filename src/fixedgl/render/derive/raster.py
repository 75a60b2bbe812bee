"""Rasterisation state as a shader key, a uniform block, and the passes that draw each kind of primitive."""

from operator import itemgetter
from typing import NamedTuple

from fixedgl.record.draw_list import BITMAP, CLEAR
from fixedgl.render.derive import pipeline
from fixedgl.render.derive.blocks import RASTER
from fixedgl.render.derive.key import RasterKey
from fixedgl.render.derive.lighting import Values
from fixedgl.render.derive.pipeline import Pipeline
from fixedgl.state import enums as gl
from fixedgl.state import table
from fixedgl.state.formats import is_clamped

_KEYS = tuple(key for key, stale in table.STALE.items() if stale & table.RASTER)
_VALUES = itemgetter(*_KEYS)
_PIXELS = (gl.GL_BITMAP, gl.GL_COLOR, gl.GL_DEPTH)  # from the kind BITMAP on
_FACES = (gl.GL_FRONT, gl.GL_BACK)
_OFFSETS = {
    gl.GL_FILL: gl.GL_POLYGON_OFFSET_FILL,
    gl.GL_LINE: gl.GL_POLYGON_OFFSET_LINE,
    gl.GL_POINT: gl.GL_POLYGON_OFFSET_POINT,
}
_MOST_COPIES = 8  # of a thin line, side by side, that make a wide one. Past that, triangles take less memory


def pixels_across(width: float) -> int:
    """Of a line that is not antialiased."""
    return max(round(min(width, 255)), 1)


class Stroke(NamedTuple):
    """How emulate/lines.py is to prepare lines."""

    width: float  # 0 if the driver draws them at their width
    faces: tuple[int, ...] = ()  # of the polygons to outline
    offset: tuple[float, float] = (0.0, 0.0)
    front_face: int = 0


class RasterPass(NamedTuple):
    key: RasterKey
    pipeline: Pipeline
    stroke: Stroke | None = None


class Raster:
    def __init__(self, values: Values, widest_line: float) -> None:
        self.values: Values = dict(zip(_KEYS, _VALUES(values), strict=True))
        self._multisampled = values[table.TARGET][1] and values[gl.GL_MULTISAMPLE]
        self._widest_line = widest_line
        self.clip_planes = [values[plane, table.PLANE] for plane in table.CLIP_PLANES if values[plane]]
        fog, alpha_func = values[gl.GL_FOG], values[gl.GL_ALPHA_TEST_FUNC]
        buffers, floats = values[table.COLOR_BUFFERS]
        if values[table.TARGET][0] is None and values[gl.GL_DRAW_BUFFER] in (gl.GL_FRONT_AND_BACK, gl.GL_LEFT):
            buffers = 2  # to Mesa, each of which needs an output of its own
        self._key = RasterKey(
            clip_planes=len(self.clip_planes),
            color_sum=values[gl.GL_COLOR_SUM],
            fog_mode=values[gl.GL_FOG_MODE] if fog else 0,
            fog_coord=fog and values[gl.GL_FOG_COORD_SRC] == gl.GL_FOG_COORD,
            alpha_func=alpha_func if values[gl.GL_ALPHA_TEST] and alpha_func != gl.GL_ALWAYS else 0,
            unclamped_vertices=not is_clamped(values[gl.GL_CLAMP_VERTEX_COLOR], floats),
            unclamped_fragments=not is_clamped(values[gl.GL_CLAMP_FRAGMENT_COLOR], floats),
            more_outputs=buffers - 1,
        )
        self._pipeline: Pipeline = dict.fromkeys(pipeline.CLIP_DISTANCES[: len(self.clip_planes)], True)

    def passes(self, kind: int) -> list[RasterPass]:
        if kind >= BITMAP:
            return [RasterPass(self._key._replace(pixels=_PIXELS[kind - BITMAP]), {})]
        return (
            [] if kind == CLEAR else self._polygons() if kind == 3 else [self._lines() if kind == 2 else self._points()]
        )

    def block(self, key: RasterKey) -> bytes:
        """Only what that key's shaders read, so that states which differ in anything else are one."""
        values, members = self.values, {}
        if key.points or key.pixels:
            members["viewport"] = values[gl.GL_VIEWPORT]
        if key.fog_mode:
            depth = values[gl.GL_FOG_END] - values[gl.GL_FOG_START]
            members["fog"] = values[gl.GL_FOG_DENSITY], values[gl.GL_FOG_END], 1 / depth if depth else 1
            members["fog_color"] = values[gl.GL_FOG_COLOR]
        if key.alpha_func:
            members["alpha_reference"] = (values[gl.GL_ALPHA_TEST_REF],)
        if key.points:
            members["point"] = values[gl.GL_POINT_SIZE_MIN], values[gl.GL_POINT_SIZE_MAX], values[gl.GL_SCISSOR_BOX][1]
            members["point_attenuation"] = values[gl.GL_POINT_DISTANCE_ATTENUATION]
        if key.stroke:
            width = values[gl.GL_LINE_WIDTH]
            is_trimmed = width > self._widest_line and pixels_across(width) % 2 == 0
            members["line_width"] = width, pixels_across(width) / 2 if is_trimmed else width + 2
        if key.clip_planes:
            members["clip_planes"] = [value for plane in self.clip_planes for value in plane]
        if key.polygon_stipple:
            rows = values[table.POLYGON_STIPPLE_PATTERN]
            members["polygon_stipple"] = [half for row in rows for half in (row & 0xFFFF, row >> 16)]
        return RASTER.pack(**members) if members else b""

    def _points(self) -> RasterPass:
        values = self.values
        sprite, smooth = values[gl.GL_POINT_SPRITE], values[gl.GL_POINT_SMOOTH]
        key = self._key._replace(
            points=True,
            point_attenuation=values[gl.GL_POINT_DISTANCE_ATTENUATION] != (1, 0, 0),
            point_snap=not (sprite or smooth or self._multisampled),
            point_scissor=values[gl.GL_SCISSOR_TEST],
            point_smooth=smooth and not sprite and not self._multisampled,
        )
        origin = gl.GL_POINT_SPRITE_COORD_ORIGIN
        return RasterPass(key, self._pipeline | {origin: values[origin]})

    def _lines(self) -> RasterPass:
        values = self.values
        width, smooth = values[gl.GL_LINE_WIDTH], values[gl.GL_LINE_SMOOTH]
        stipple = values[gl.GL_LINE_STIPPLE]
        emulated = width > self._widest_line
        native = self._pipeline if emulated else self._pipeline | {gl.GL_LINE_WIDTH: width, gl.GL_LINE_SMOOTH: smooth}
        if not (stipple or emulated):
            return RasterPass(self._key, native)
        as_triangles = emulated and (smooth or self._multisampled or pixels_across(width) > _MOST_COPIES)
        key = self._key._replace(
            stroke=True,
            line_stipple=stipple,
            stroke_wide=as_triangles,
            stroke_reshaped=as_triangles,
            stroke_true=smooth or self._multisampled,
            stroke_smooth=emulated and smooth and not self._multisampled,
        )
        return RasterPass(key, native, stroke=Stroke(width if emulated else 0.0))

    def _polygons(self) -> list[RasterPass]:
        """Core GL has one polygon mode for both faces, so two modes take two passes."""
        values = self.values
        culled = values[gl.GL_CULL_FACE_MODE] if values[gl.GL_CULL_FACE] else 0
        faces_of: dict[int, tuple[int, ...]] = {}
        for face, mode in zip(_FACES, values[gl.GL_POLYGON_MODE], strict=True):
            if culled not in (face, gl.GL_FRONT_AND_BACK):
                faces_of[mode] = (*faces_of.get(mode, ()), face)
        return [each for mode, faces in faces_of.items() for each in self._polygon_passes(mode, faces)]

    def _polygon_passes(self, mode: int, faces: tuple[int, ...]) -> list[RasterPass]:
        values = self.values
        native: Pipeline = {key: values[key] for key in pipeline.POLYGON_STATE}
        native[gl.GL_POLYGON_MODE] = mode
        native.update({switch: False for other, switch in _OFFSETS.items() if other != mode})  # llvmpipe mixes them up
        native[gl.GL_CULL_FACE] = len(faces) == 1
        native[gl.GL_CULL_FACE_MODE] = gl.GL_BACK if gl.GL_FRONT in faces else gl.GL_FRONT
        if mode == gl.GL_FILL:
            # llvmpipe loses the offset of the first polygons after smooth lines, unless smoothing stays on.
            native[gl.GL_LINE_SMOOTH] = values[gl.GL_LINE_SMOOTH] and values[gl.GL_POLYGON_OFFSET_FILL]
            key = self._key._replace(polygon_stipple=values[gl.GL_POLYGON_STIPPLE])
            return [RasterPass(key, self._pipeline | native)]
        plain = self._points() if mode == gl.GL_POINT else self._lines()
        if plain.stroke is None:
            return [RasterPass(plain.key._replace(polygon=True), plain.pipeline | native)]
        offset = values[gl.GL_POLYGON_OFFSET_FACTOR], values[gl.GL_POLYGON_OFFSET_UNITS]
        offset = offset if values[gl.GL_POLYGON_OFFSET_LINE] else (0.0, 0.0)
        stroke = Stroke(plain.stroke.width, faces, offset, values[gl.GL_FRONT_FACE])
        edges = RasterPass(plain.key._replace(polygon=True, stroke_reshaped=True), plain.pipeline, stroke)
        if not self.clip_planes:
            return [edges]
        # A cut's colours are blended from three vertices after they are lit, which only the driver's outline can do.
        key = edges.key._replace(stroke_cuts=True, stroke_wide=False, stroke_smooth=False, stroke_reshaped=False)
        return [edges, RasterPass(key, plain.pipeline | native, stroke)]
