"""The built-in variables that core GLSL dropped (GLSL 1.20, chapter 7), as tables, and their declarations."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fixedgl.glsl.names import PREFIX
from fixedgl.state import limits

VERTEX, GEOMETRY, FRAGMENT = "vertex", "geometry", "fragment"
LIGHTS = 8  # gl_MaxLights. A constant index may name any of fixedgl's further lights
TEXTURE_COORDS = limits.MAX_TEXTURE_COORDS
NUMBERS = ("gl_VertexID", "gl_InstanceID")


class Variable(NamedTuple):
    type: str
    length: int = 0  # of an array
    most: int = 0  # the length up to which constant indices may stretch it


def _members(**names_by_type: str) -> dict[str, str]:
    return {name: kind for kind, names in names_by_type.items() for name in names.split()}


STRUCTS = {
    "gl_PointParameters": _members(
        float="size sizeMin sizeMax fadeThresholdSize distanceConstantAttenuation distanceLinearAttenuation "
        "distanceQuadraticAttenuation"
    ),
    "gl_MaterialParameters": _members(vec4="emission ambient diffuse specular", float="shininess"),
    "gl_LightSourceParameters": _members(
        vec4="ambient diffuse specular position halfVector",
        vec3="spotDirection",
        float="spotExponent spotCutoff spotCosCutoff constantAttenuation linearAttenuation quadraticAttenuation",
    ),
    "gl_LightModelParameters": _members(vec4="ambient"),
    "gl_LightModelProducts": _members(vec4="sceneColor"),
    "gl_LightProducts": _members(vec4="ambient diffuse specular"),
    "gl_FogParameters": _members(vec4="color", float="density start end scale"),
}

_VEC4, _PER_COORD = Variable("vec4"), Variable("vec4", TEXTURE_COORDS)
MATRIX_FORMS = ("", "Inverse", "Transpose", "InverseTranspose")
# What a comparison r gives is this times (r, 1). It is no name of GLSL's: the shadow look-ups use it.
DEPTH_TEXTURE_MODE = "gl_DepthTextureMode"
UNIFORMS = {
    **{
        f"gl_{matrix}Matrix{form}": Variable("mat4", TEXTURE_COORDS * (matrix == "Texture"))
        for matrix in ("ModelView", "Projection", "ModelViewProjection", "Texture")
        for form in MATRIX_FORMS
    },
    "gl_NormalMatrix": Variable("mat3"),
    "gl_NormalScale": Variable("float"),
    "gl_ClipPlane": Variable("vec4", limits.MAX_CLIP_PLANES),
    "gl_Point": Variable("gl_PointParameters"),
    "gl_LightSource": Variable("gl_LightSourceParameters", LIGHTS, limits.MAX_LIGHTS),
    "gl_LightModel": Variable("gl_LightModelParameters"),
    **{f"gl_{side}Material": Variable("gl_MaterialParameters") for side in ("Front", "Back")},
    **{f"gl_{side}LightModelProduct": Variable("gl_LightModelProducts") for side in ("Front", "Back")},
    **{f"gl_{side}LightProduct": Variable("gl_LightProducts", LIGHTS, limits.MAX_LIGHTS) for side in ("Front", "Back")},
    "gl_TextureEnvColor": _PER_COORD,
    **{f"gl_{space}Plane{coordinate}": _PER_COORD for space in ("Eye", "Object") for coordinate in "STRQ"},
    "gl_Fog": Variable("gl_FogParameters"),
    DEPTH_TEXTURE_MODE: Variable("mat2x4"),
}
ATTRIBUTES = {
    **dict.fromkeys(("gl_Vertex", "gl_Color", "gl_SecondaryColor"), _VEC4),
    "gl_Normal": Variable("vec3"),
    "gl_FogCoord": Variable("float"),
    **{f"gl_MultiTexCoord{unit}": _VEC4 for unit in range(TEXTURE_COORDS)},
}
VERTEX_OUTPUTS = {
    **{f"gl_{side}{rank}Color": _VEC4 for side in ("Front", "Back") for rank in ("", "Secondary")},
    "gl_TexCoord": _PER_COORD,
    "gl_FogFragCoord": Variable("float"),
    "gl_ClipVertex": _VEC4,
}
FRAGMENT_INPUTS = {
    **dict.fromkeys(("gl_Color", "gl_SecondaryColor"), _VEC4),
    **{name: VERTEX_OUTPUTS[name] for name in ("gl_TexCoord", "gl_FogFragCoord")},
}
FRAGMENT_OUTPUTS = {"gl_FragColor": _VEC4, "gl_FragData": Variable("vec4", limits.MAX_DRAW_BUFFERS)}
VARIABLES = {
    VERTEX: UNIFORMS | ATTRIBUTES | VERTEX_OUTPUTS,
    GEOMETRY: UNIFORMS | VERTEX_OUTPUTS,
    FRAGMENT: UNIFORMS | FRAGMENT_INPUTS | FRAGMENT_OUTPUTS,
}
CONSTANTS = {
    "gl_MaxLights": LIGHTS,
    "gl_MaxClipPlanes": limits.MAX_CLIP_PLANES,
    "gl_MaxTextureUnits": limits.MAX_TEXTURE_UNITS,
    "gl_MaxTextureCoords": TEXTURE_COORDS,
    "gl_MaxVaryingFloats": 60,
}


def renamed(name: str) -> str:
    return PREFIX + name[3:] if name.startswith("gl_") else name


def _type(variable: Variable, length: int) -> str:
    return renamed(variable.type) + f"[{length}]" * bool(variable.length)


def zero(output: str, length: int) -> str:
    """What it holds until it is written. Mesa 25 drops a whole sum that has an unwritten value in it."""
    variable = VERTEX_OUTPUTS[output]
    element = f"{variable.type}(0.0)"
    return f"{_type(variable, length)}({', '.join([element] * length)})" if variable.length else element


def _between_stages(lengths: Mapping[str, int]) -> str:
    """All of them, so that the block is the same on both sides."""
    members = (f"{_type(kind, lengths.get(name, 1))} {renamed(name)};" for name, kind in VERTEX_OUTPUTS.items())
    return f"{PREFIX}PerVertex {{ {' '.join(members)} }}"


def declarations(stage: str, used: Mapping[str, int], feeds_geometry: bool = False) -> Iterator[str]:
    """Lines that declare what is `used`, where an array comes with its length.

    Varyings are plain variables and functions here. The stage's closing part, in shaders/, joins them to real ones.
    """
    variables = {name: variable for name, variable in VARIABLES[stage].items() if name in used}
    for name, members in STRUCTS.items():
        if name in used or any(variable.type == name for variable in variables.values()):
            yield f"struct {renamed(name)} {{ {' '.join(f'{kind} {member};' for member, kind in members.items())} }};"
    if stage != FRAGMENT:
        yield "invariant gl_Position;"  # ftransform must give the depths that the fixed stage gives
    if feeds_geometry:
        yield f"out {_between_stages(used)};"
    if "gl_in" in used and stage == GEOMETRY:
        yield f"in {_between_stages(used)} {PREFIX}in[];"
    for name, variable in variables.items():
        kind, own = _type(variable, used[name]), renamed(name)
        if name in UNIFORMS:
            yield f"uniform {kind} {own};"
        elif stage == VERTEX and name in ATTRIBUTES:
            yield f"in {kind} {own};"
        elif stage == FRAGMENT and name in FRAGMENT_INPUTS:  # a function, so that a global's initialiser may read it
            yield f"{kind} {PREFIX}read{name[3:]}();"
            yield f"#define {own} {PREFIX}read{name[3:]}()"
        elif name == "gl_FragData":
            yield f"layout(location = 0) out {kind} {own};"
        elif name in FRAGMENT_OUTPUTS:
            yield f"{kind} {own};"
        elif not feeds_geometry:
            yield f"{kind} {own} = {zero(name, used[name])};"
