"""Every GL, GLU and GLUT name: fixedgl's under pytest, and PyOpenGL's in the oracle's process."""

from support import ON_ORACLE as _ON_ORACLE

if _ON_ORACLE:
    from OpenGL.GL import *
    from OpenGL.GLU import *
    from OpenGL.GLUT import *
else:
    from fixedgl.GL import *
    from fixedgl.GLU import *
    from fixedgl.GLUT import *
