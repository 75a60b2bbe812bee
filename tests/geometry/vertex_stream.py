"""Hold a Shape to what freeglut or libGLU sends to the driver, vertex by vertex, by way of feedback mode."""

import ctypes
from functools import cache, partial

import numpy as np
from support import ON_ORACLE

STRIDE = 11  # GL_3D_COLOR_TEXTURE: a position, a colour and four texture coordinates
CURRENT_NORMAL = (0.25, -0.5, 0.75)
CURRENT_TEXCOORD = (7, 9)

_buffer = np.empty(1 << 19, np.float32)


@cache
def give_freeglut_a_window():
    """Its wire shapes crash while it has none, though they draw into whichever context is current."""
    if ON_ORACLE:
        from OpenGL import GLUT, GLX

        display, surface, context = GLX.glXGetCurrentDisplay(), GLX.glXGetCurrentDrawable(), GLX.glXGetCurrentContext()
        GLUT.glutCreateWindow(b"unused")
        GLUT.glutHideWindow()
        GLX.glXMakeContextCurrent(display, surface, surface, context)


def _replay(shape):
    from OpenGL import GL, platform

    driver = platform.PLATFORM.GL
    attributes = [
        (send, np.array(values, np.float32))
        for send, values in [
            (driver.glNormal3fv, shape.normals),
            (driver.glTexCoord2fv, shape.texcoords),
            (driver.glVertex3fv if shape.positions.shape[1] == 3 else driver.glVertex2fv, shape.positions),
        ]
        if values is not None
    ]
    for mode, indices in shape.blocks:
        for block in np.atleast_2d(indices):
            GL.glBegin(mode)
            for index in block:
                for send, values in attributes:
                    send(values[index].tobytes())
            GL.glEnd()


def _feed_back(draw):
    """The number of vertices of each primitive, and the texture coordinates of them all."""
    from OpenGL import GL, platform

    platform.PLATFORM.GL.glFeedbackBuffer(
        len(_buffer), int(GL.GL_3D_COLOR_TEXTURE), ctypes.c_void_p(_buffer.ctypes.data)
    )
    GL.glRenderMode(GL.GL_FEEDBACK)
    GL.glNormal3f(*CURRENT_NORMAL)
    GL.glTexCoord2f(*CURRENT_TEXCOORD)
    GL.glPushMatrix()
    draw()
    GL.glPopMatrix()
    count = platform.PLATFORM.GL.glRenderMode(int(GL.GL_RENDER))
    assert count >= 0, "the feedback buffer overflowed"
    values, at, sizes, vertices = _buffer[:count], 0, [], [np.empty((0, STRIDE))]
    while at < count:
        if values[at] == GL.GL_POLYGON_TOKEN:
            size, at = int(values[at + 1]), at + 2
        else:
            size, at = 1 if values[at] == GL.GL_POINT_TOKEN else 2, at + 1
        sizes.append(size)
        vertices.append(values[at : at + size * STRIDE].reshape(size, STRIDE))
        at += size * STRIDE
    return sizes, np.vstack(vertices)[:, 7:10]


def _observe(draw):
    """Generated texture coordinates carry positions and normals back unchanged."""
    from OpenGL import GL

    def generated(mode):
        GL.glPushAttrib(GL.GL_ENABLE_BIT)
        for axis in range(3):
            GL.glTexGeni(GL.GL_S + axis, GL.GL_TEXTURE_GEN_MODE, mode)
            GL.glEnable(GL.GL_TEXTURE_GEN_S + axis)
        values = _feed_back(draw)[1]
        GL.glPopAttrib()
        return values

    GL.glTexGenfv(GL.GL_R, GL.GL_OBJECT_PLANE, (0, 0, 1, 0))
    seen = dict(zip(("primitives", "texcoords"), _feed_back(draw), strict=True))
    seen["positions"] = generated(GL.GL_OBJECT_LINEAR)
    seen["normals"] = generated(GL.GL_NORMAL_MAP)
    GL.glPolygonMode(GL.GL_FRONT_AND_BACK, GL.GL_LINE)  # tells a quad from two triangles
    seen["outlines"] = generated(GL.GL_OBJECT_LINEAR)
    GL.glPolygonMode(GL.GL_FRONT_AND_BACK, GL.GL_FILL)
    return seen


def _scene(cases):
    from OpenGL import GL

    give_freeglut_a_window()
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glOrtho(-256, 256, -256, 256, -256, 256)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glEnable(GL.GL_TEXTURE_2D)  # Mesa generates no coordinates without a complete texture
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, 1, 1, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, bytes(4))
    return [(_observe(draw), _observe(partial(_replay, shape))) for draw, shape in cases]


def streams(oracle, cases):
    """For each (draw, shape): what `draw()` sends on the driver, and what the shape would."""
    return oracle.run(_scene, cases).value


def assert_same_streams(expected, actual, case):
    assert actual["primitives"] == expected["primitives"], case
    for name in sorted(expected.keys() - {"primitives"}):
        np.testing.assert_allclose(actual[name], expected[name], rtol=1e-5, atol=1e-5, err_msg=f"{name} of {case}")
