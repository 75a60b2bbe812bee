"""The shader key: all that changes a program's text, and nothing else. Features that are off are zero."""

from typing import NamedTuple

from fixedgl.state import enums as gl

_SAMPLERS: dict[int, str] = {
    gl.GL_TEXTURE_1D: "sampler1D",
    gl.GL_TEXTURE_2D: "sampler2D",
    gl.GL_TEXTURE_RECTANGLE: "sampler2DRect",
    gl.GL_TEXTURE_3D: "sampler3D",
    gl.GL_TEXTURE_CUBE_MAP: "samplerCube",
}


class LightKey(NamedTuple):
    positional: bool
    attenuated: bool
    spot: bool
    soft: bool
    area: bool
    casts: bool


class LightingKey(NamedTuple):
    lighting: bool = False
    flat: bool = False
    phong: bool = False
    normalize: bool = False
    rescale_normal: bool = False
    two_side: bool = False
    local_viewer: bool = False
    separate_specular: bool = False
    reflection_vector: bool = False
    front_tracks: int = 0
    back_tracks: int = 0
    optics: bool = False
    indexed: bool = False
    lights: tuple[LightKey, ...] = ()
    brdf: str = ""


class Combiner(NamedTuple):
    function: int
    arguments: tuple[tuple[str, int], ...]  # (a GLSL variable, an operand)


class UnitKey(NamedTuple):
    unit: int
    target: int  # 0 if only its coordinates are wanted
    texgen: tuple[int, ...]
    clamped: tuple[bool, ...] = (False, False, False)
    compares: int = 0  # the depth texture mode, if depths are compared
    sprite: bool = False
    color: Combiner | None = None  # None for the environment of mirror and glass
    alpha: Combiner | None = None


class RasterKey(NamedTuple):
    clip_planes: int = 0
    color_sum: bool = False
    fog_mode: int = 0
    fog_coord: bool = False
    alpha_func: int = 0
    polygon: bool = False  # drawn as points or lines by the polygon mode
    polygon_stipple: bool = False
    hidden_edges: bool = False
    points: bool = False
    point_attenuation: bool = False
    point_snap: bool = False
    point_smooth: bool = False
    point_scissor: bool = False
    stroke: bool = False  # lines prepared by emulate/lines.py
    stroke_true: bool = False  # rectangles, measured along their true length
    stroke_wide: bool = False  # drawn as triangles
    stroke_smooth: bool = False
    stroke_reshaped: bool = False  # so that the driver cannot tell the provoking vertex
    stroke_cuts: bool = False  # whole triangles, of whose outlines only the cuts by clip planes show
    line_stipple: bool = False
    pixels: int = 0  # GL_BITMAP, GL_COLOR or GL_DEPTH
    unclamped_vertices: bool = False
    unclamped_fragments: bool = False
    more_outputs: int = 0  # colour buffers after the first


class ShaderKey(NamedTuple):
    lighting: LightingKey = LightingKey()
    units: tuple[UnitKey, ...] = ()
    raster: RasterKey = RasterKey()
    one_object: bool = False  # which spares each vertex looking its own up


def _glsl(values: tuple[bool | int, ...]) -> str:
    return ", ".join(str(value).lower() if isinstance(value, bool) else str(int(value)) for value in values)


def _function(combiner: Combiner) -> str:
    arguments = (*combiner.arguments, *combiner.arguments[:1] * 2)[:3]
    return f"FUNCTION({int(combiner.function)}, " + ", ".join(f"{name}, {int(op)}" for name, op in arguments) + ")"


def defines(key: ShaderKey) -> dict[str, object]:
    """The key as macros. Lists become EACH_*(X), which calls the macro X for every item."""
    flags = {**key.lighting._asdict(), **key.raster._asdict(), "one_object": key.one_object}
    lights = flags.pop("lights")
    macros: dict[str, object] = {name.upper(): int(value) for name, value in flags.items() if name != "brdf"}
    casting = [index for index, light in enumerate(lights) if light.casts]
    calls = [
        f"X({index}, Kind({_glsl(light[:-1])}), {casting.index(index) if light.casts else len(casting)})"
        for index, light in enumerate(lights)
    ]
    units = list(enumerate(key.units))
    environment = [slot for slot, unit in units if unit.target and unit.color is None]
    samplers = [
        f"X({slot}, {_SAMPLERS[unit.target]}{'Shadow' * bool(unit.compares)}, map{slot}, bvec3({_glsl(unit.clamped)}), "
        f"{_glsl((unit.sprite and key.raster.points, unit.compares))})"
        for slot, unit in units
        if unit.target
    ]
    combiners = [f"X({slot}, {_function(u.color)}, {_function(u.alpha)})" for slot, u in units if u.color and u.alpha]
    return macros | {
        "BRDF": int(bool(key.lighting.brdf)),
        "LIGHT_COUNT": len(lights),
        "SHADOW_COUNT": len(casting),
        "AREA_LIGHTS": int(any(light.area for light in lights)),
        "EACH_LIGHT(X)": " ".join(calls),
        "EACH_CASTING_LIGHT(X)": " ".join(calls[index] for index in casting),
        "UNIT_COUNT": len(units),
        "EACH_TEXCOORD(X)": " ".join(f"X({slot}, texcoord{u.unit}, ivec4({_glsl(u.texgen)}))" for slot, u in units),
        "EACH_SAMPLER(X)": " ".join(samplers),
        "EACH_COMBINER(X)": " ".join(combiners),
        "ENVIRONMENT": len(environment),
        **({"ENVIRONMENT_SLOT": environment[0], "ENVIRONMENT_MAP": f"map{environment[0]}"} if environment else {}),
    }
