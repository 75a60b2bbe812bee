"""What fixedgl adds to OpenGL: more models of lighting, and helpers for a course on them. See docs/lighting.md."""

from fixedgl.ext._brdf import get_brdf, set_brdf
from fixedgl.ext._helpers import metal, planar_shadow_matrix, plastic
from fixedgl.ext._teapot import solid_teapot
from fixedgl.geometry.normals import face_normals, vertex_normals
from fixedgl.state.enums import GL_PHONG
from fixedgl.state.ext_enums import (
    GL_AREA_EXTENT,
    GL_CAST_SHADOWS,
    GL_HALFWAY_VECTOR,
    GL_LIGHT_MODEL_SPECULAR_VECTOR,
    GL_REFLECTION_VECTOR,
    GL_REFRACTIVE_INDEX,
    GL_SPOT_INNER_CUTOFF,
    GL_TRANSMISSION,
)

__all__ = [
    "GL_AREA_EXTENT",
    "GL_CAST_SHADOWS",
    "GL_HALFWAY_VECTOR",
    "GL_LIGHT_MODEL_SPECULAR_VECTOR",
    "GL_PHONG",
    "GL_REFLECTION_VECTOR",
    "GL_REFRACTIVE_INDEX",
    "GL_SPOT_INNER_CUTOFF",
    "GL_TRANSMISSION",
    "face_normals",
    "get_brdf",
    "metal",
    "planar_shadow_matrix",
    "plastic",
    "set_brdf",
    "solid_teapot",
    "vertex_normals",
]
