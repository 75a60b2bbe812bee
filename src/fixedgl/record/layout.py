"""The two records that travel to the GPU as data, and how they are written."""

import struct
from array import array
from typing import Final

from librt.strings import BytesWriter, write_f32_le

from fixedgl.state.matrix import COMPILED, Matrix, inverse_transpose, multiply
from fixedgl.state.vertex import Current, Material

# A vertex. An instance is the same record: it gives a mesh its object and the attributes that the mesh lacks.
VERTEX_FIELDS: Final = (("position", 4), ("normal", 3), ("object", 1), ("color", 4), ("texcoord0", 4))
VERTEX_BYTES: Final = 64

# An object: the matrices and materials that were current for some vertices. Each field is 16 floats.
OBJECT_FIELDS: Final = ("modelview_projection", "modelview", "normal_matrix", "front_material", "back_material")
OBJECT_BYTES: Final = 320

_pack: Final = struct.Struct("<16f").pack


def write_vertex(out: BytesWriter, x: float, y: float, z: float, w: float, current: Current, index: float) -> None:
    nx, ny, nz, _ = current.normal
    red, green, blue, alpha = current.color
    s, t, r, q = current.texcoord
    _write(out, (x, y, z, w, nx, ny, nz, index, red, green, blue, alpha, s, t, r, q))


def write_object(out: BytesWriter, projection: Matrix, modelview: Matrix, front: Material, back: Material) -> None:
    _write(out, multiply(projection, modelview))
    _write(out, modelview)
    _write(out, inverse_transpose(modelview))
    _write(out, front.packed())
    _write(out, back.packed())


def _write(out: BytesWriter, v: Matrix) -> None:
    # Compiled, each write is one store. Interpreted, each is a call, so one call packs them all.
    if COMPILED:
        _write4(out, v[0], v[1], v[2], v[3])
        _write4(out, v[4], v[5], v[6], v[7])
        _write4(out, v[8], v[9], v[10], v[11])
        _write4(out, v[12], v[13], v[14], v[15])
    else:
        try:
            out.write(_pack(*v))
        except OverflowError:  # array() makes it infinite, as C does
            out.write(array("f", v).tobytes())


def _write4(out: BytesWriter, x: float, y: float, z: float, w: float) -> None:
    write_f32_le(out, x)
    write_f32_le(out, y)
    write_f32_le(out, z)
    write_f32_le(out, w)
