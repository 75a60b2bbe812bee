"""Small things to draw, for scenes that run on both sides."""

import math

import numpy as np

from support.gl import *

RED, GREEN, BLUE, YELLOW = COLOURS = [(1, 0, 0, 1), (0, 1, 0, 1), (0, 0, 1, 1), (1, 1, 0, 1)]
# Linear across a square, so that it looks the same along whichever diagonal the square is cut.
GRADIENT = [(0.9, 0.1, 0.2, 0.9), (0.4, 0.9, 0.1, 0.6), (0.1, 0.8, 0.8, 0.2), (0.6, 0, 0.9, 0.5)]
CORNERS = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
MODES = [
    GL_POINTS,
    GL_LINES,
    GL_LINE_LOOP,
    GL_LINE_STRIP,
    GL_TRIANGLES,
    GL_TRIANGLE_STRIP,
    GL_TRIANGLE_FAN,
    GL_QUADS,
    GL_QUAD_STRIP,
    GL_POLYGON,
]
COMPARISONS = [GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS]
TYPES = {
    GL_BYTE: np.int8,
    GL_UNSIGNED_BYTE: np.uint8,
    GL_SHORT: np.int16,
    GL_UNSIGNED_SHORT: np.uint16,
    GL_INT: np.int32,
    GL_UNSIGNED_INT: np.uint32,
    GL_FLOAT: np.float32,
}
SUFFIXES = dict(zip(["b", "ub", "s", "us", "i", "ui", "f", "d"], [*TYPES.values(), np.float64], strict=True))


def quad(size=1, z=0, colours=None, clockwise=False, span=(0, 1), mode=GL_QUADS):
    """A square with its corners at ±size, whose texture coordinates run over `span`."""
    glBegin(mode)
    for index, (x, y) in enumerate(CORNERS[::-1] if clockwise else CORNERS):
        if colours:
            glColor4f(*colours[index])
        glTexCoord2f(span[x > 0], span[y > 0])
        glVertex3f(x * size, y * size, z)
    glEnd()


def translucent_quad(size=0.9, **options):
    quad(size, colours=GRADIENT, **options)


def slope():
    """A coloured square whose z runs from 0.9 on the left to -0.9 on the right."""
    glBegin(GL_QUADS)
    for (x, y), colour in zip(CORNERS, GRADIENT, strict=True):
        glColor4f(*colour)
        glTexCoord2f(x > 0, y > 0)
        glVertex3f(0.9 * x, 0.9 * y, -0.9 * x)
    glEnd()


def outline_for(mode):
    """Eight points that make convex, counter-clockwise primitives in this mode."""
    if mode in (GL_TRIANGLE_STRIP, GL_QUAD_STRIP):
        return [(0.53 * (i // 2) - 0.81, (0.83 - 0.07 * i) * (-1) ** i) for i in range(8)]
    return [(0.88 * math.cos(0.2 + i * math.pi / 4), 0.88 * math.sin(0.2 + i * math.pi / 4)) for i in range(8)]


def rainbow(index):
    return (index * 0.37 + 0.2) % 1, (index * 0.61 + 0.9) % 1, (index * 0.23 + 0.4) % 1


def figure(mode):
    """Primitives of this mode, every vertex in a colour of its own."""
    glBegin(mode)
    for index, point in enumerate(outline_for(mode)):
        glColor3f(*rainbow(index))
        glVertex2f(*point)
    glEnd()


def dome(steps=6):
    """A bulge towards the viewer, with unit normals."""
    ticks = np.linspace(-0.68, 0.68, steps + 1).tolist()
    for row in range(steps):
        glBegin(GL_TRIANGLE_STRIP)
        for x in ticks:
            for y in (ticks[row + 1], ticks[row]):
                z = math.sqrt(1 - x * x - y * y)
                glNormal3f(x, y, z)
                glVertex3f(1.3 * x, 1.3 * y, z - 0.5)
        glEnd()


def tiles(cases):
    """Yield each case with the viewport on a tile of its own. A pixel of margin keeps some background."""
    cases = list(cases)
    across = math.ceil(math.sqrt(len(cases)))
    whole = [int(number) for number in glGetIntegerv(GL_VIEWPORT)]
    side = whole[2] // across
    for index, case in enumerate(cases):
        glViewport(index % across * side + 1, index // across * side + 1, side - 2, side - 2)
        yield case
    glViewport(*whole)


def in_pixels(width=64, height=64):
    glMatrixMode(GL_PROJECTION)
    glOrtho(0, width, 0, height, -1, 1)
    glMatrixMode(GL_MODELVIEW)


def in_perspective(distance=3):
    glMatrixMode(GL_PROJECTION)
    glFrustum(-0.4, 0.4, -0.4, 0.4, 1, 10)
    glMatrixMode(GL_MODELVIEW)
    glTranslatef(0, 0, -distance)


def lit():
    glEnable(GL_LIGHTING)
    glEnable(GL_LIGHT0)


def blended():
    glEnable(GL_BLEND)
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)


def noise(*shape, dtype=np.uint8, seed=0):
    """Repeatable values over the type's positive range, which for floats is 0 to 1."""
    values = np.random.RandomState(seed).uniform(0.1, 0.99, shape)
    return (values * (np.iinfo(dtype).max if np.dtype(dtype).kind in "iu" else 1)).astype(dtype)


def filtered(how=GL_NEAREST, target=GL_TEXTURE_2D):
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, how)
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, how)
    glEnable(target)


def upload(pixels, internal=GL_RGBA, level=0, target=GL_TEXTURE_2D):
    height, width, _ = pixels.shape
    glTexImage2D(target, level, internal, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels)


def textured(internal=GL_RGBA, seed=0, how=GL_NEAREST):
    """Bind and enable a new 4x4 texture on the active unit, and give its name."""
    name = glGenTextures(1)
    glBindTexture(GL_TEXTURE_2D, name)
    upload(noise(4, 4, 4, seed=seed), internal)
    filtered(how)
    return name


def settle():
    """Change nothing, in a way that makes Mesa 22's next glPopAttrib restore current values and materials."""
    glGetFloatv(GL_CURRENT_COLOR)
    glBitmap(0, 0, 0, 0, 0, 0, None)
    for model in (GL_FLAT, GL_SMOOTH, int(glGetIntegerv(GL_SHADE_MODEL))):
        glShadeModel(model)


def screenshot(width=64, height=64):
    pixels = glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE)
    return np.frombuffer(pixels, np.uint8).reshape(height, width, 4)[::-1]


def centre():
    return screenshot()[31, 32].tolist()


def error_of(call, *args):
    """The GL error code that the call raises, or 0."""
    try:
        call(*args)
    except GLError as error:
        return int(error.err)
    return 0


def entry_point(name):
    return globals()[name]
