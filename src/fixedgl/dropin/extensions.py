"""PyOpenGL's extension modules: the core calls and constants again, under their ARB and EXT names."""

import re
from typing import Any

from fixedgl import GL
from fixedgl.errors import Unsupported

__all__ = ["alternate", "hasGLExtension"]

_FRAMEBUFFERS = (
    r"gl.*(Framebuffer|Renderbuffer).*|glGenerateMipmap|GL_.*(FRAMEBUFFER|RENDERBUFFER|ATTACHMENT).*"
    r"|GL_STENCIL_INDEX\d+|GL_DEPTH(24)?_STENCIL8?"
)
_BUFFERS = (
    r"gl(Bind|Delete|Gen|Is|Map|Unmap)Buffers?|gl(Get)?Buffer.*|GL_(.*ARRAY_)?BUFFER.*"
    r"|GL_(STREAM|STATIC|DYNAMIC)_.*|GL_(READ|WRITE)_(ONLY|WRITE)"
)
_COMBINE = (
    r"GL_(COMBINE|SOURCE\d|OPERAND\d).*"
    r"|GL_(RGB_SCALE|ADD_SIGNED|INTERPOLATE|SUBTRACT|CONSTANT|PRIMARY_COLOR|PREVIOUS)"
)

# The extensions that became core features which fixedgl has, and the names in fixedgl.GL that each brought.
_IMPLEMENTED = {
    "ARB_depth_texture": r"GL_DEPTH_COMPONENT\d+|GL_TEXTURE_DEPTH_SIZE|GL_DEPTH_TEXTURE_MODE",
    "ARB_framebuffer_object": _FRAMEBUFFERS,
    "ARB_multisample": r"glSampleCoverage|GL_MULTISAMPLE.*|GL_SAMPLE(S|_.*)",
    "ARB_multitexture": r"gl.*ActiveTexture|glMultiTexCoord.*|GL_(TEXTURE\d+|.*ACTIVE_TEXTURE|MAX_TEXTURE_UNITS)",
    "ARB_point_parameters": r"glPointParameterfv?|GL_POINT_(SIZE_M..|FADE_THRESHOLD_SIZE|DISTANCE_ATTENUATION)",
    "ARB_point_sprite": r"GL_POINT_SPRITE|GL_COORD_REPLACE",
    "ARB_shadow": r"GL_TEXTURE_COMPARE_.*|GL_COMPARE_R_TO_TEXTURE",
    "ARB_texture_border_clamp": r"GL_CLAMP_TO_BORDER",
    "ARB_texture_cube_map": r"GL_.*CUBE_MAP.*|GL_(NORMAL|REFLECTION)_MAP",
    "ARB_texture_env_add": r"",
    "ARB_texture_env_combine": _COMBINE,
    "ARB_texture_env_crossbar": r"",
    "ARB_texture_env_dot3": r"GL_DOT3_.*",
    "ARB_texture_mirrored_repeat": r"GL_MIRRORED_REPEAT",
    "ARB_texture_non_power_of_two": r"",
    "ARB_transpose_matrix": r"gl.*TransposeMatrix.|GL_TRANSPOSE_.*",
    "ARB_vertex_buffer_object": _BUFFERS,
    "ARB_window_pos": r"glWindowPos.*",
    "EXT_bgra": r"GL_BGRA?",
    "EXT_blend_color": r"glBlendColor|GL_BLEND_COLOR|GL_.*CONSTANT_(COLOR|ALPHA)",
    "EXT_blend_equation_separate": r"glBlendEquationSeparate|GL_BLEND_EQUATION_.*",
    "EXT_blend_func_separate": r"glBlendFuncSeparate|GL_BLEND_(SRC|DST)_.*",
    "EXT_blend_minmax": r"glBlendEquation|GL_(MIN|MAX|FUNC_ADD|BLEND_EQUATION)",
    "EXT_blend_subtract": r"GL_FUNC_.*SUBTRACT",
    "EXT_draw_range_elements": r"glDrawRangeElements|GL_MAX_ELEMENTS_.*",
    "EXT_fog_coord": r"glFogCoord.*|GL_.*FOG_COORDINATE.*|GL_FRAGMENT_DEPTH",
    "EXT_framebuffer_blit": r"glBlitFramebuffer|GL_(READ|DRAW)_FRAMEBUFFER.*",
    "EXT_framebuffer_object": _FRAMEBUFFERS,
    "EXT_multi_draw_arrays": r"glMultiDraw(Arrays|Elements)",
    "EXT_packed_depth_stencil": r"GL_DEPTH(24)?_STENCIL8?|GL_UNSIGNED_INT_24_8",
    "EXT_rescale_normal": r"GL_RESCALE_NORMAL",
    "EXT_secondary_color": r"glSecondaryColor.*|GL_.*SECONDARY_COLOR.*|GL_COLOR_SUM",
    "EXT_separate_specular_color": r"GL_LIGHT_MODEL_COLOR_CONTROL|GL_(SINGLE|SEPARATE_SPECULAR)_COLOR",
    "EXT_stencil_wrap": r"GL_(INCR|DECR)_WRAP",
    "EXT_texture_env_add": r"",
    "EXT_texture_env_combine": _COMBINE,
    "EXT_texture_object": r"gl(Bind|Delete|Gen|Is|Prioritize)Textures?|glAreTexturesResident",
    "EXT_vertex_array": r"gl(Vertex|Normal|Color|TexCoord|EdgeFlag)Pointer|glDrawArrays|glArrayElement|GL_\w+_ARRAY",
    "SGIS_generate_mipmap": r"GL_GENERATE_MIPMAP.*",
    "SGIS_texture_edge_clamp": r"GL_CLAMP_TO_EDGE",
}

# Programs import these for GLSL and then ask glInit...() whether they may use them.
_SHADERS = r"gl(.*Uniform.*|ShaderSource|CompileShader|(Link|Validate)Program|.*Attrib[L\dAP].*)|GL_\w+_SHADER"
_FOR_SHADERS = ("ARB_shader_objects", "ARB_vertex_shader", "ARB_fragment_shader")
_SHADER_OBJECT_CALLS = (
    "CreateShaderObject CreateProgramObject UseProgramObject AttachObject DetachObject DeleteObject GetInfoLog"
)

_ANISOTROPY = {"GL_TEXTURE_MAX_ANISOTROPY_EXT": 0x84FE, "GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT": 0x84FF}


def hasGLExtension(specifier: str | bytes) -> bool:
    name = specifier.decode() if isinstance(specifier, bytes) else specifier
    if version := re.fullmatch(r"GL_VERSION_(?:GL_)?(\d)_(\d)", name):
        return version.groups() <= ("2", "1")
    return name.removeprefix("GL_") in _IMPLEMENTED


def alternate(name: Any, *functions: Any) -> Any:
    """The first of the functions that is implemented. The name may be left out."""
    choices = functions if isinstance(name, str | bytes) else (name, *functions)
    return next(filter(None, choices), choices[0])


def extension_names(vendor: str, name: str) -> dict[str, Any]:
    """The contents of OpenGL.GL.<vendor>.<name>. One that fixedgl lacks has a glInit function that says so."""
    extension = f"{vendor}_{name}"
    pattern = _SHADERS if extension in _FOR_SHADERS else _IMPLEMENTED.get(extension, "")
    suffix = "" if extension == "ARB_framebuffer_object" else vendor  # it was written after the core feature

    def missing(attribute: str) -> Unsupported:
        if not re.match("gl[A-Z]", attribute):
            raise AttributeError(f"fixedgl's OpenGL.GL.{vendor}.{name} has no {attribute}")
        return Unsupported(attribute, f"GL_{extension}")

    names: dict[str, Any] = {"__getattr__": missing}
    for core in filter(re.compile(pattern).fullmatch, dir(GL)):
        names[core + ("_" if suffix and core.startswith("GL_") else "") + suffix] = getattr(GL, core)
    if extension == "ARB_shader_objects":
        names |= {f"gl{call}ARB": missing(f"gl{call}ARB") for call in _SHADER_OBJECT_CALLS.split()}
    if extension == "EXT_texture_filter_anisotropic":
        names |= _ANISOTROPY
    names[f"glInit{''.join(word.title() for word in name.split('_'))}{vendor}"] = lambda: hasGLExtension(extension)
    return names
