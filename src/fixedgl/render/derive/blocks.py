"""The uniform blocks and attribute locations. Members are whole vec4s, so std140 leaves no gaps to get wrong."""

from array import array
from collections.abc import Sequence
from itertools import pairwise

from fixedgl.record.layout import OBJECT_FIELDS
from fixedgl.state.limits import MAX_CLIP_PLANES
from fixedgl.state.vertex import ATTRIBUTES

BINDINGS = {name: index for index, name in enumerate(("Objects", "Lighting", "Texturing", "Raster", "Shadows"))}
_EMULATED = "visible", "span", "nudge", "stroke"  # these are made in emulate/
LOCATIONS = {name: index for index, name in enumerate(("position", *ATTRIBUTES, "object", *_EMULATED))}
# Locations are few, and lines that need these two have neither of the others.
LOCATIONS |= {"provoking_position": LOCATIONS["edge_flag"], "own_normal": LOCATIONS["visible"]}


class Layout:
    def __init__(self, **members: str) -> None:
        self.glsl = " ".join(f"{kind} {name};" for name, kind in members.items())
        self._kinds, self._offsets, self._floats = list(members.values()), {}, 0
        for name, kind in members.items():
            self._offsets[name] = self._floats
            self._floats += 4 * int(kind[3] if kind.startswith("mat") else kind[5:-1] or 1)
        self.size = 4 * self._floats

    def from_vectors(self) -> str:
        """The members as GLSL expressions, given a macro VECTOR(i) for the block's vec4s."""
        firsts = [offset // 4 for offset in (*self._offsets.values(), self._floats)]
        vectors = [", ".join(f"VECTOR({index})" for index in range(*span)) for span in pairwise(firsts)]
        return ", ".join(f"{kind}({each})" for kind, each in zip(self._kinds, vectors, strict=True))

    def pack(self, **values: Sequence[float]) -> bytes:
        """Members that are left out or too short are filled with zeros."""
        floats = [0.0] * self._floats
        for name, value in values.items():
            first = self._offsets[name]
            floats[first : first + len(value)] = value
        return array("f", floats).tobytes()


OBJECT = Layout(**{name: f"mat{size}x4" if size > 1 else "vec4" for name, size in OBJECT_FIELDS.items()})
# These two are written in bindings.py.
LIGHT = Layout(
    ambient="vec4",
    diffuse="vec4",
    specular="vec4",
    position="vec4",  # or the unit vector towards a directional light
    halfway="vec4",  # for a directional light and the infinite viewer
    attenuation="vec4",
    spot_direction="vec4",
    spot="vec4",  # cos(cutoff), cos(inner cutoff), exponent
    edge_u="vec4",
    edge_v="vec4",
)
UNIT = Layout(matrix="mat4", object_planes="mat4", eye_planes="mat4", color="vec4", scale="vec4")
RASTER = Layout(
    viewport="vec4",
    fog="vec4",
    fog_color="vec4",
    alpha_reference="vec4",
    point="vec4",
    point_attenuation="vec4",
    line_width="vec4",  # then how far above or beside the line a fragment may lie
    clip_planes=f"vec4[{MAX_CLIP_PLANES}]",  # the enabled ones
    polygon_stipple="vec4[16]",  # 16 bits in each float
)
LAYOUTS = {"OBJECT": OBJECT, "LIGHT": LIGHT, "UNIT": UNIT, "RASTER": RASTER}
