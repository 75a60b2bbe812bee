"""fixedgl leans neither on the driver's fixed-function pipeline nor on PyOpenGL."""

import ctypes
import subprocess
import sys

from support.drawing import quad

CONTEXT_PROFILE_MASK, CORE_PROFILE_BIT = 0x9126, 1


def test_the_native_context_is_core_profile(context):
    quad()
    context.read()
    look_up = ctypes.CDLL("libEGL.so.1").eglGetProcAddress
    look_up.restype = ctypes.CFUNCTYPE(None, ctypes.c_uint, ctypes.POINTER(ctypes.c_int))
    profile = ctypes.c_int()
    look_up(b"glGetIntegerv")(CONTEXT_PROFILE_MASK, profile)
    assert profile.value == CORE_PROFILE_BIT


def test_drawing_loads_neither_pyopengl_nor_native_glu_or_glut():
    program = """
import sys
import fixedgl
from fixedgl import GL
assert "moderngl" not in sys.modules
from fixedgl import GLU, GLUT

with fixedgl.headless(16, 16) as context:
    GLU.gluOrtho2D(-2, 2, -2, 2)
    GLUT.glutSolidTeapot(1)
    assert context.read().any()
    print(*sys.modules, open("/proc/self/maps").read())
"""
    loaded = subprocess.run([sys.executable, "-c", program], check=True, capture_output=True, text=True).stdout
    assert "moderngl" in loaded.split()
    assert "OpenGL" not in loaded.split()
    assert "libGLU" not in loaded
    assert "libglut" not in loaded


def test_the_oracle_keeps_pyopengl_out_of_this_process(oracle):
    assert oracle.run(lambda: "OpenGL.GL" in sys.modules).value
    assert not [module for module in list(sys.modules.values()) if "/OpenGL/" in str(vars(module).get("__file__"))]
