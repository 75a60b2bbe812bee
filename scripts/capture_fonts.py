"""Write the glyph data of fixedgl.geometry.fonts from what freeglut draws.

    xvfb-run -a .venv/bin/python scripts/capture_fonts.py [FOLDER]

freeglut's bitmap faces are the X11 fonts, but not the release in Debian's xfonts packages, where between 3 and 35
glyphs of each face differ, the hyphen's width among them. Programs are laid out for freeglut's, so those are taken.
"""

import ctypes
import json
import sys
from pathlib import Path

import numpy as np
from OpenGL import GL, GLUT, platform

BITMAP_FACES = [
    "8_BY_13",
    "9_BY_15",
    "TIMES_ROMAN_10",
    "TIMES_ROMAN_24",
    "HELVETICA_10",
    "HELVETICA_12",
    "HELVETICA_18",
]
STROKE_FACES = ["ROMAN", "MONO_ROMAN"]
SIZE = 64
PEN = 16  # where a bitmap is drawn, with room for what reaches left of the pen or below it


def bitmap_glyph(font, code):
    """[code, advance, xorig, yorig, width, height, the bits in hex from the bottom row up]"""
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glWindowPos2i(PEN, PEN)
    GLUT.glutBitmapCharacter(font, code)
    pixels = GL.glReadPixels(0, 0, SIZE, SIZE, GL.GL_RED, GL.GL_UNSIGNED_BYTE)
    ink = np.frombuffer(pixels, np.uint8).reshape(SIZE, SIZE) > 0
    advance = GLUT.glutBitmapWidth(font, code)
    if not ink.any():
        return [code, advance, 0, 0, 0, 0, ""]
    (bottom, left), (top, right) = np.argwhere(ink).min(axis=0).tolist(), np.argwhere(ink).max(axis=0).tolist()
    bits = ink[bottom : top + 1, left : right + 1]
    return [code, advance, PEN - left, PEN - bottom, *bits.shape[::-1], np.packbits(bits).tobytes().hex()]


def shortest(number):
    """The shortest decimal that is this number in single precision."""
    return float(str(np.float32(number)))


def stroke_glyph(font, code):
    """[code, advance, the points of each stroke]"""
    feedback = (ctypes.c_float * 4096)()
    platform.PLATFORM.GL.glFeedbackBuffer(len(feedback), int(GL.GL_3D_COLOR_TEXTURE), feedback)
    GL.glLoadIdentity()
    GL.glRenderMode(GL.GL_FEEDBACK)
    GLUT.glutStrokeCharacter(font, code)
    count = platform.PLATFORM.GL.glRenderMode(int(GL.GL_RENDER))
    strokes = []
    for line in np.reshape(feedback[:count], (-1, 23))[:, 1:]:  # a token and two vertices of 11 numbers
        start, end = ([shortest(x) for x in vertex[7:9]] for vertex in line.reshape(2, 11))
        if not strokes or strokes[-1][-1] != start:
            strokes.append([start])
        strokes[-1].append(end)
    return [code, shortest(GL.glGetFloatv(GL.GL_MODELVIEW_MATRIX)[3, 0]), strokes]


def write(path, faces):
    """JSON with a glyph to a line, so that a change can be read in a diff."""
    entries = []
    for name, (height, glyphs) in faces.items():
        lines = ",\n".join(json.dumps(glyph, separators=(",", ":")) for glyph in glyphs)
        entries.append(f'"{name}": {{"height": {height}, "glyphs": [\n{lines}\n]}}')
    path.write_text("{" + ",\n".join(entries) + "}\n")


def main(folder):
    GLUT.glutInit([])
    GLUT.glutInitDisplayMode(GLUT.GLUT_RGB | GLUT.GLUT_DOUBLE)
    GLUT.glutInitWindowSize(SIZE, SIZE)
    GLUT.glutCreateWindow(b"fonts")
    faces = {}
    for name in BITMAP_FACES:
        font = getattr(GLUT, f"GLUT_BITMAP_{name}")
        faces[name] = GLUT.glutBitmapHeight(font), [bitmap_glyph(font, code) for code in range(1, 256)]
    write(folder / "bitmap_fonts.json", faces)

    # Generated texture coordinates bring each point back as it was sent; window coordinates would be rounded.
    for coordinate, switch in ((GL.GL_S, GL.GL_TEXTURE_GEN_S), (GL.GL_T, GL.GL_TEXTURE_GEN_T)):
        GL.glTexGeni(coordinate, GL.GL_TEXTURE_GEN_MODE, GL.GL_OBJECT_LINEAR)
        GL.glEnable(switch)
    GL.glEnable(GL.GL_TEXTURE_2D)  # Mesa generates none without a complete texture
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, 1, 1, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, bytes(4))
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glOrtho(-256, 256, -256, 256, -1, 1)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    faces = {}
    for name in STROKE_FACES:
        font = getattr(GLUT, f"GLUT_STROKE_{name}")
        faces[name] = shortest(GLUT.glutStrokeHeight(font)), [stroke_glyph(font, code) for code in range(32, 128)]
    write(folder / "stroke_fonts.json", faces)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[1] / "src/fixedgl/geometry")
