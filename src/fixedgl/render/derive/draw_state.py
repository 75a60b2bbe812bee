"""A draw state: all that one kind of entry uses, frozen in the form that the GPU wants."""

from collections.abc import Hashable
from typing import Any, Final, NamedTuple, final

from fixedgl.record.draw_list import BITMAP, CLEAR, DrawState
from fixedgl.render.derive import pipeline
from fixedgl.render.derive.key import LightingKey, ShaderKey, UnitKey
from fixedgl.render.derive.lighting import Lighting, Values, derive_lighting, wants_shadows
from fixedgl.render.derive.pipeline import Calls, Pipeline
from fixedgl.render.derive.raster import Raster, RasterPass, Stroke
from fixedgl.render.derive.texturing import derive_units
from fixedgl.state import enums as gl
from fixedgl.state import table
from fixedgl.state.objects import Framebuffer

_OTHER_VARYINGS: Final = 8  # vec4s: colours, surface, fog, clip distances
_GEOMETRY_GROUPS: Final[int] = gl.GL_POINT_BIT | gl.GL_POLYGON_BIT | gl.GL_TRANSFORM_BIT | gl.GL_VIEWPORT_BIT
# Pixels are given in window coordinates, and none of the geometry's stages apply to them.
_FOR_PIXELS: Final[dict[Hashable, Any]] = {
    **{key: variable.default for key, variable in table.VARIABLES.items() if variable.groups & _GEOMETRY_GROUPS},
    gl.GL_FOG_COORD_SRC: gl.GL_FOG_COORD,
    gl.GL_DEPTH_CLAMP: True,
    gl.GL_MULTISAMPLE: False,
}

# What has no part in colour-index mode.
_FOR_INDICES: Final[dict[Hashable, Any]] = {
    **dict.fromkeys((gl.GL_ALPHA_TEST, gl.GL_BLEND, gl.GL_COLOR_SUM), False),
    gl.GL_COLOR_WRITEMASK: (True,) * 4,
    table.SAMPLING: (),
}


class Limits(NamedTuple):
    """What a draw state must know of the driver."""

    widest_line: float
    varyings: int  # how many vec4s it can interpolate
    viewport_side: int


class Output(NamedTuple):
    """Where fragments go, and what the driver does to them."""

    framebuffer: Framebuffer | None
    draw_buffer: int
    pipeline: Pipeline


def derive_output(values: Values) -> Output:
    framebuffer, buffer = values[table.TARGET][0], values[gl.GL_DRAW_BUFFER]
    return Output(framebuffer, buffer, pipeline.for_fragments(values, bool(framebuffer or buffer)))


@final
class Pass:
    """One draw call's worth of state. Polygons take two if their faces have different modes."""

    def __init__(self, key: ShaderKey, calls: Calls, raster_block: bytes, stroke: Stroke | None) -> None:
        self.key = key
        self.calls = calls
        self.raster_block = raster_block
        self.stroke = stroke
        self.outlines: bool = key.raster.polygon and stroke is None
        self.programs: list[Any] = [None] * 4  # the replay's, by variant


@final
class DerivedState(DrawState):
    """`pixel_lighting` is what the raster position was given, if its colour has yet to be lit."""

    def __init__(self, values: Values, kind: int, limits: Limits, pixel_lighting: LightingKey | None = None) -> None:
        super().__init__(kind)
        self.wants_shadows = wants_shadows(values)
        self.render_mode: int = values[gl.GL_RENDER_MODE]
        self._indexed: bool = values[gl.GL_INDEX_MODE]
        if self._indexed:
            fog, logic_op = (values[gl.GL_FOG_INDEX] / 255,) * 4, values[gl.GL_INDEX_LOGIC_OP]
            values = {**values, **_FOR_INDICES, gl.GL_FOG_COLOR: fog, gl.GL_COLOR_LOGIC_OP: logic_op}
            if values[gl.GL_LINE_SMOOTH]:  # the driver would scale the index by the coverage
                limits = limits._replace(widest_line=0.0)
        if kind >= BITMAP:
            values = {**values, **_FOR_PIXELS, gl.GL_VIEWPORT: (0, 0, limits.viewport_side, limits.viewport_side)}
            self.lighting = Lighting((pixel_lighting or LightingKey())._replace(flat=True))
        else:
            self.lighting = Lighting(LightingKey()) if kind == CLEAR else derive_lighting(values)
        self.units: tuple[UnitKey, ...] = () if kind == CLEAR else derive_units(values, kind)
        self.raster = Raster(values, limits.widest_line)
        self.output = derive_output(values)
        self.framebuffer: Framebuffer | None = self.output.framebuffer
        self.draw_buffer: int = self.output.draw_buffer
        self.is_lit: bool = self.lighting.key.lighting
        self.calls = pipeline.calls_for(self.output.pipeline)
        self.passes = [self._pass(raster_pass, limits.varyings) for raster_pass in self.raster.passes(kind)]
        self.first_provokes: bool = kind <= 3 and values[gl.GL_PROVOKING_VERTEX] == gl.GL_FIRST_VERTEX_CONVENTION
        self.casts_shadows = False
        self.program: Any = None  # see user_programs/program_state.py
        self._tell_recorder(values)

    def _pass(self, raster: RasterPass, varyings: int) -> Pass:
        key, units = self.lighting.key, self.units
        if not key.lighting:
            key = key if any(any(unit.texgen) for unit in units) else LightingKey(flat=key.flat, indexed=self._indexed)
        if key.two_side and self.kind != 3:
            key = key._replace(two_side=False, back_tracks=0)
        cubes = [slot for slot, unit in enumerate(units) if unit.target == gl.GL_TEXTURE_CUBE_MAP]
        if key.optics and cubes:  # the first becomes the environment, and highlights go on top of it
            key = key._replace(separate_specular=True)
            units = tuple([u._replace(color=None, alpha=None) if i == cubes[0] else u for i, u in enumerate(units)])
        casting = sum([light.casts for light in key.lights])
        parts = (1 + key.two_side) * (1 + key.separate_specular) * (1 + casting)
        if casting and parts + len(units) + _OTHER_VARYINGS > varyings:
            key = key._replace(phong=True)  # there is no room to carry each light's share from the vertices
        raster_key = raster.key._replace(color_sum=False) if key.lighting else raster.key
        calls = pipeline.calls_for(raster.pipeline, self.calls)
        return Pass(ShaderKey(key, units, raster_key), calls, self.raster.block(raster_key), raster.stroke)

    def _tell_recorder(self, values: Values) -> None:
        keys, lit = [each.key.raster for each in self.passes], self.is_lit
        drawn, reported = self.render_mode == gl.GL_RENDER, self.render_mode == gl.GL_FEEDBACK
        filled = drawn and self.kind == 3 and not any(key.polygon for key in keys)
        self.uses_normals = lit or reported or any(any(unit.texgen) for unit in self.units)
        self.uses_extras = (
            reported
            or self._indexed
            or any(unit.unit for unit in self.units)
            or any(key.color_sum or key.fog_coord or key.polygon for key in keys)
        )
        self.merges = len(keys) < 2
        self.is_clipped = filled and not self.wants_shadows and not values[gl.GL_DEPTH_CLAMP]
        self.fans_quads = filled and not self.lighting.key.flat and not values[gl.GL_POLYGON_STIPPLE]
        self.clip_planes = self.raster.clip_planes
        self.casts_shadows = drawn and lit and self.kind == 3 and gl.GL_FILL in values[gl.GL_POLYGON_MODE]

    def content(self) -> Hashable:
        """What it is interned by. A line's width, say, is no part of what triangles use, and so is not here."""
        passes = tuple([(each.key, tuple(each.calls), each.raster_block, each.stroke) for each in self.passes])
        whole = None if self.render_mode == gl.GL_RENDER else tuple(self.raster.values.values())
        place = self.framebuffer, self.draw_buffer, tuple(self.calls)
        return self.kind, passes, self.lighting.lights, place, whole, self.wants_shadows, self.casts_shadows
