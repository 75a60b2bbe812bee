"""The enumerants that fixedgl adds. Apart from the first, which is APPLE_specular_vector's, no registry has them."""

from fixedgl.state.constant import Constant as _Constant

GL_LIGHT_MODEL_SPECULAR_VECTOR = _Constant("GL_LIGHT_MODEL_SPECULAR_VECTOR", 0x85B0)
GL_HALFWAY_VECTOR = _Constant("GL_HALFWAY_VECTOR", 0xF600)
GL_REFLECTION_VECTOR = _Constant("GL_REFLECTION_VECTOR", 0xF601)
GL_SPOT_INNER_CUTOFF = _Constant("GL_SPOT_INNER_CUTOFF", 0xF602)
GL_REFRACTIVE_INDEX = _Constant("GL_REFRACTIVE_INDEX", 0xF603)
GL_TRANSMISSION = _Constant("GL_TRANSMISSION", 0xF604)
GL_AREA_EXTENT = _Constant("GL_AREA_EXTENT", 0xF605)
GL_CAST_SHADOWS = _Constant("GL_CAST_SHADOWS", 0xF606)
