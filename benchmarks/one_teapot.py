"""The shortest real job, for timing start-up. An ordinary PyOpenGL program."""

from OpenGL.GL import *
from OpenGL.GLU import *
from OpenGL.GLUT import *

glutInit([])
glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH)
glutInitWindowSize(640, 480)
glutCreateWindow(b"teapot")
glViewport(0, 0, 640, 480)
for capability in GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0:
    glEnable(capability)
glMatrixMode(GL_PROJECTION)
gluPerspective(40, 4 / 3, 1, 10)
glMatrixMode(GL_MODELVIEW)
gluLookAt(0, 2, 4, 0, 0, 0, 0, 1, 0)
glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
glutSolidTeapot(1)
if not any(glReadPixels(0, 0, 640, 480, GL_RGB, GL_UNSIGNED_BYTE)[3 * 640 * 240 :]):
    raise SystemExit("nothing was drawn")
