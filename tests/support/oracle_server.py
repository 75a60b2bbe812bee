"""The oracle's process: draws each scene that it is sent in a new context."""

import ctypes
import pickle
import sys
import traceback
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection

import numpy as np
from OpenGL import GL, GLUT, GLX, constant, contextdata

from support import transport


def _attributes(*pairs):
    flat = [*(number for pair in pairs for number in pair), 0]
    return (ctypes.c_int * len(flat))(*flat)


@contextmanager
def pbuffer(display, width, height):
    """GLX rather than EGL, which offers no accumulation buffer."""
    wanted = (
        (GLX.GLX_DRAWABLE_TYPE, GLX.GLX_PBUFFER_BIT),
        (GLX.GLX_DOUBLEBUFFER, 1),  # flushing the front buffer of a pbuffer is an X error in Mesa 22
        (GLX.GLX_ALPHA_SIZE, 8),
        (GLX.GLX_DEPTH_SIZE, 24),
        (GLX.GLX_STENCIL_SIZE, 8),
    )
    count = ctypes.c_int()
    for bits in 16, 0:  # with Mesa 25, Xvfb has none
        configs = GLX.glXChooseFBConfig(display, 0, _attributes(*wanted, (GLX.GLX_ACCUM_ALPHA_SIZE, bits)), count)
        if count.value:
            break
    else:
        raise RuntimeError("the driver has no RGBA8 framebuffer with depth and stencil")
    size = _attributes((GLX.GLX_PBUFFER_WIDTH, width), (GLX.GLX_PBUFFER_HEIGHT, height))
    surface = GLX.glXCreatePbuffer(display, configs[0], size)
    context = GLX.glXCreateNewContext(display, configs[0], GLX.GLX_RGBA_TYPE, None, True)
    GLX.glXMakeContextCurrent(display, surface, surface, context)
    try:
        yield
    finally:
        contextdata.cleanupContext()
        GLX.glXMakeContextCurrent(display, 0, 0, None)
        GLX.glXDestroyContext(display, context)
        GLX.glXDestroyPbuffer(display, surface)


@contextmanager
def multisampled_pbuffer(width, height, samples):
    """EGL, because with Mesa 25 Xvfb offers no samples. PyOpenGL's own binding cannot be loaded beside GLX."""
    egl, pointer, end = ctypes.CDLL("libEGL.so.1"), ctypes.c_void_p, (0x3038,)
    for name in "GetProcAddress", "GetPlatformDisplay", "CreatePbufferSurface", "CreateContext":
        getattr(egl, f"egl{name}").restype = pointer
    device, config, count = pointer(), pointer(), ctypes.c_int()
    ctypes.CFUNCTYPE(None)(egl.eglGetProcAddress(b"eglQueryDevicesEXT"))(1, ctypes.byref(device), ctypes.byref(count))
    display = pointer(egl.eglGetPlatformDisplay(0x313F, device, None))
    egl.eglInitialize(display, None, None)
    egl.eglBindAPI(0x30A2)
    # A pbuffer, for OpenGL, with alpha, depth, stencil and samples.
    wanted = _attributes((0x3033, 1), (0x3040, 8), (0x3021, 8), (0x3025, 24), (0x3026, 8), (0x3031, samples), end)
    egl.eglChooseConfig(display, wanted, ctypes.byref(config), 1, ctypes.byref(count))
    if not count.value:
        raise RuntimeError(f"the driver has no framebuffer with {samples} samples")
    surface = pointer(egl.eglCreatePbufferSurface(display, config, _attributes((0x3057, width), (0x3056, height), end)))
    context = pointer(egl.eglCreateContext(display, config, None, None))
    egl.eglMakeCurrent(display, surface, surface, context)
    try:
        yield
    finally:
        egl.eglMakeCurrent(display, None, None, None)
        egl.eglDestroyContext(display, context)
        egl.eglDestroySurface(display, surface)


def resolve(width, height):
    """Mesa 22's glReadPixels gives a multisampled pbuffer's first sample, where a blit averages them."""
    target, store = GL.glGenFramebuffers(1), GL.glGenRenderbuffers(1)
    GL.glBindRenderbuffer(GL.GL_RENDERBUFFER, store)
    GL.glRenderbufferStorage(GL.GL_RENDERBUFFER, GL.GL_RGBA8, width, height)
    GL.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, target)
    GL.glFramebufferRenderbuffer(GL.GL_DRAW_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_RENDERBUFFER, store)
    GL.glDisable(GL.GL_SCISSOR_TEST)
    GL.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST)
    GL.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, target)


def read_picture(width, height):
    """The colour buffer, whatever state the scene left for reading pixels."""
    GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)
    GL.glBindBuffer(GL.GL_PIXEL_PACK_BUFFER, 0)
    GL.glReadBuffer(GL.GL_BACK)
    if GL.glGetIntegerv(GL.GL_SAMPLES):
        resolve(width, height)
    GL.glPixelTransferi(GL.GL_MAP_COLOR, 0)
    for channel in ("RED", "GREEN", "BLUE", "ALPHA"):
        GL.glPixelTransferf(getattr(GL, f"GL_{channel}_SCALE"), 1)
        GL.glPixelTransferf(getattr(GL, f"GL_{channel}_BIAS"), 0)
    for name in (GL.GL_PACK_ROW_LENGTH, GL.GL_PACK_SKIP_ROWS, GL.GL_PACK_SKIP_PIXELS):
        GL.glPixelStorei(name, 0)
    pixels = GL.glReadPixels(0, 0, width, height, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE)
    return np.frombuffer(pixels, np.uint8).reshape(height, width, 4)[::-1].copy()


def answer(display, request):
    scene, args, size, samples = transport.unpack(request)
    with multisampled_pbuffer(*size, samples) if samples else pbuffer(display, *size):
        GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT)  # they start undefined
        try:
            value = scene(*args)
        except BaseException:
            with suppress(GL.GLError):
                GL.glEnd()  # PyOpenGL would go on without error checks if a block stayed open
            raise
        return read_picture(*size), value


def serve(pipe):
    # Unpickling one of PyOpenGL's constants would import PyOpenGL into pytest.
    constant.IntConstant.__reduce_ex__ = lambda self, protocol: (int, (int(self),))
    GLUT.glutInit([])
    open_display = ctypes.CDLL("libX11.so.6").XOpenDisplay
    open_display.restype = ctypes.POINTER(GLX.Display)
    display = open_display(None)
    with suppress(EOFError):
        while request := pipe.recv():
            try:
                reply = pickle.dumps(answer(display, request))
            except BaseException:
                reply = pickle.dumps(traceback.format_exc())
            pipe.send_bytes(reply)


if __name__ == "__main__":
    serve(Connection(int(sys.argv[1])))
