"""Pixel formats and types (section 3.6.4) and internal formats (section 3.8.1), as tables."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fixedgl.state import enums as gl

Pixels = NDArray[Any]  # (depth, height, width, components), uint8 or float32: RGB, RGBA or depth
Rectangle = tuple[int, int, int, int]  # x, y, width, height

DIMENSIONS: dict[int, int] = {gl.GL_TEXTURE_1D: 1, gl.GL_TEXTURE_2D: 2, gl.GL_TEXTURE_3D: 3, gl.GL_TEXTURE_CUBE_MAP: 2}
TYPES: dict[int, np.dtype[np.generic]] = {
    gl.GL_BYTE: np.dtype(np.int8),
    gl.GL_UNSIGNED_BYTE: np.dtype(np.uint8),
    gl.GL_SHORT: np.dtype(np.int16),
    gl.GL_UNSIGNED_SHORT: np.dtype(np.uint16),
    gl.GL_INT: np.dtype(np.int32),
    gl.GL_UNSIGNED_INT: np.dtype(np.uint32),
    gl.GL_FLOAT: np.dtype(np.float32),
    gl.GL_DOUBLE: np.dtype(np.float64),
    gl.GL_HALF_FLOAT: np.dtype(np.float16),
}

# The bits of each component, first component first. A _REV type starts from the least significant end.
PACKED_TYPES: dict[int, tuple[int, ...]] = {
    gl.GL_UNSIGNED_BYTE_3_3_2: (3, 3, 2),
    gl.GL_UNSIGNED_BYTE_2_3_3_REV: (3, 3, 2),
    gl.GL_UNSIGNED_SHORT_5_6_5: (5, 6, 5),
    gl.GL_UNSIGNED_SHORT_5_6_5_REV: (5, 6, 5),
    gl.GL_UNSIGNED_SHORT_4_4_4_4: (4, 4, 4, 4),
    gl.GL_UNSIGNED_SHORT_4_4_4_4_REV: (4, 4, 4, 4),
    gl.GL_UNSIGNED_SHORT_5_5_5_1: (5, 5, 5, 1),
    gl.GL_UNSIGNED_SHORT_1_5_5_5_REV: (5, 5, 5, 1),
    gl.GL_UNSIGNED_INT_8_8_8_8: (8, 8, 8, 8),
    gl.GL_UNSIGNED_INT_8_8_8_8_REV: (8, 8, 8, 8),
    gl.GL_UNSIGNED_INT_10_10_10_2: (10, 10, 10, 2),
    gl.GL_UNSIGNED_INT_2_10_10_10_REV: (10, 10, 10, 2),
    gl.GL_UNSIGNED_INT_24_8: (24, 8),
}

# The components of each format, in order: red, green, blue, alpha, luminance, depth, stencil.
FORMATS: dict[int, str] = {
    gl.GL_RED: "r",
    gl.GL_GREEN: "g",
    gl.GL_BLUE: "b",
    gl.GL_ALPHA: "a",
    gl.GL_RG: "rg",
    gl.GL_RGB: "rgb",
    gl.GL_BGR: "bgr",
    gl.GL_RGBA: "rgba",
    gl.GL_BGRA: "bgra",
    gl.GL_LUMINANCE: "l",
    gl.GL_LUMINANCE_ALPHA: "la",
    gl.GL_DEPTH_COMPONENT: "d",
    gl.GL_STENCIL_INDEX: "s",
    gl.GL_DEPTH_STENCIL: "ds",
}

# How a texture of each base format samples: which of the stored red, green, blue and alpha, or 0 or 1.
SWIZZLES: dict[int, str] = {
    gl.GL_ALPHA: "000a",
    gl.GL_LUMINANCE: "rrr1",
    gl.GL_LUMINANCE_ALPHA: "rrra",
    gl.GL_INTENSITY: "rrrr",
    gl.GL_RGB: "rgb1",
    gl.GL_RGBA: "rgba",
}
DEPTH_FORMATS = (gl.GL_DEPTH_COMPONENT, gl.GL_DEPTH_STENCIL)

# Each base format's internal formats, and after a colon what core GL stores them as.
_INTERNAL_FORMATS = {
    "ALPHA": "ALPHA ALPHA4 ALPHA8 COMPRESSED_ALPHA:RGBA8 ALPHA12 ALPHA16:RGBA16",
    "LUMINANCE": "1 LUMINANCE LUMINANCE4 LUMINANCE8 COMPRESSED_LUMINANCE:R8 LUMINANCE12 LUMINANCE16:R16 "
    "SLUMINANCE SLUMINANCE8:SRGB8",
    "LUMINANCE_ALPHA": "2 LUMINANCE_ALPHA LUMINANCE4_ALPHA4 LUMINANCE6_ALPHA2 LUMINANCE8_ALPHA8 "
    "COMPRESSED_LUMINANCE_ALPHA:RGBA8 LUMINANCE12_ALPHA4 LUMINANCE12_ALPHA12 LUMINANCE16_ALPHA16:RGBA16 "
    "SLUMINANCE_ALPHA SLUMINANCE8_ALPHA8:SRGB8_ALPHA8",
    "INTENSITY": "INTENSITY INTENSITY4 INTENSITY8 COMPRESSED_INTENSITY:R8 INTENSITY12 INTENSITY16:R16",
    "RGB": "3 RGB COMPRESSED_RGB:RGB8 RED:R8 RG:RG8 SRGB COMPRESSED_SRGB:SRGB8 RGB565:RGB5 "
    "R3_G3_B2: RGB4: RGB5: RGB8: RGB10: RGB12: RGB16: SRGB8: RGB16F: RGB32F: R8: R16: R16F: R32F: RG8: RG16:",
    "RGBA": "4 RGBA COMPRESSED_RGBA:RGBA8 SRGB_ALPHA COMPRESSED_SRGB_ALPHA:SRGB8_ALPHA8 "
    "RGBA2: RGBA4: RGB5_A1: RGBA8: RGB10_A2: RGBA12: RGBA16: SRGB8_ALPHA8: RGBA16F: RGBA32F:",
    "DEPTH_COMPONENT": "DEPTH_COMPONENT:DEPTH_COMPONENT24 "
    "DEPTH_COMPONENT16: DEPTH_COMPONENT24: DEPTH_COMPONENT32: DEPTH_COMPONENT32F:",
    "DEPTH_STENCIL": "DEPTH_STENCIL:DEPTH24_STENCIL8 DEPTH24_STENCIL8:",
}
BASE_FORMATS: dict[int, int] = {}
STORED_FORMATS: dict[int, int] = {}
for _base, _text in _INTERNAL_FORMATS.items():
    for _names, _stored in re.findall(r"([\w ]+):(\w*)", _text):
        for _name in _names.split():
            _format = int(_name) if _name.isdigit() else getattr(gl, f"GL_{_name}")
            BASE_FORMATS[_format] = getattr(gl, f"GL_{_base}")
            STORED_FORMATS[_format] = getattr(gl, f"GL_{_stored or _name}")
