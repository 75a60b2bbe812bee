import pytest
from hosts.programs import python


@pytest.fixture(scope="session")
def window_samples(xvfb):
    """What freeglut's multisampled windows get: 4 with Mesa 22, and none with Mesa 25."""
    source = """
        from OpenGL.GLUT import *
        glutInit()
        glutInitDisplayMode(GLUT_DOUBLE | GLUT_MULTISAMPLE)
        glutCreateWindow(b"samples")
        print(glutGet(GLUT_WINDOW_NUM_SAMPLES))
    """
    return int(python(source, display=xvfb).stdout)
