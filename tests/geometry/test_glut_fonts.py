"""GLUT's text against freeglut."""

import ctypes
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from support.drawing import entry_point, in_pixels
from support.gl import *
from vertex_stream import give_freeglut_a_window

from fixedgl.errors import ArgumentError

ROOT = Path(__file__).parents[2]
BITMAP_FONTS = [name for name in dir() if name.startswith("GLUT_BITMAP_")]
STROKE_FONTS = ["GLUT_STROKE_ROMAN", "GLUT_STROKE_MONO_ROMAN"]
CODES = range(-1, 258)
EVERYTHING = b"\n".join(bytes(range(first, first + 51)) for first in range(1, 256, 51))


def c_string(text):
    """The only form in which PyOpenGL measures a string."""
    return (ctypes.c_ubyte * (len(text) + 1))(*text)


def test_bitmap_glyphs_are_freegluts_to_the_pixel(both):
    def scene():
        glClear(GL_COLOR_BUFFER_BIT)
        pens = []
        for name, y in zip(BITMAP_FONTS, range(1180, 0, -175), strict=True):
            glWindowPos2i(3, y)
            glutBitmapString(entry_point(name), EVERYTHING)
            glWindowPos2f(200.5, y + 0.25)
            for code in (-1, 0, 10, 32, 65, 255, 256):
                glutBitmapCharacter(entry_point(name), code)
            pens.append(glGetFloatv(GL_CURRENT_RASTER_POSITION).tolist())
        return pens

    expected, actual = both.run(scene, size=(800, 1200))
    assert len(expected.value) == 7 and expected.picture[..., 0].any()
    assert actual.value == expected.value
    assert np.array_equal(actual.picture, expected.picture)


@pytest.mark.parametrize("name", STROKE_FONTS)
def test_stroke_text(both, name):
    def scene():
        give_freeglut_a_window()
        glClear(GL_COLOR_BUFFER_BIT)
        in_pixels(5400, 900)
        glTranslatef(13, 857, 0)
        glutStrokeString(entry_point(name), EVERYTHING)
        glNewList(1, GL_COMPILE)
        for code in (-1, 0, 10, 32, 65, 127, 128):
            glutStrokeCharacter(entry_point(name), code)
        glEndList()
        glCallList(1)
        return glGetFloatv(GL_MODELVIEW_MATRIX)

    both.assert_same(scene, size=(1080, 180))


def test_metrics(oracle):
    def measure():
        results = []
        for name in BITMAP_FONTS + STROKE_FONTS:
            font, prefix = entry_point(name), "glut" + name.split("_")[1].title()
            results.append(np.float32(entry_point(prefix + "Height")(font)))
            results += [entry_point(prefix + "Width")(font, code) for code in CODES]
            for text in (EVERYTHING, b"", b"\n", b"Wide line\ni", b"i\nWide line", b"cut\0 short"):
                results.append(entry_point(prefix + "Length")(font, c_string(text)))
        return results

    assert measure() == oracle.run(measure).value


def test_every_form_of_text():
    font, text = GLUT_BITMAP_HELVETICA_18, "Café"
    encoded = text.encode("latin-1")
    expected = sum(glutBitmapWidth(font, code) for code in encoded)
    for string in [
        text,
        text + "\N{SNOWMAN}",
        encoded,
        bytearray(encoded),
        list(encoded),
        np.frombuffer(encoded, np.uint8),
        ctypes.c_char_p(encoded),
        ctypes.create_string_buffer(encoded, 10),
        ctypes.cast(encoded, ctypes.POINTER(ctypes.c_ubyte)),
    ]:
        assert glutBitmapLength(font, string) == expected
    assert glutBitmapLength(font, None) == 0
    for character in ["é", b"\xe9", 233.0, np.uint8(233), ctypes.c_int(233), ctypes.c_char(233)]:
        assert glutBitmapWidth(font, character) == glutBitmapWidth(font, 233) > 0


def test_fonts_by_number():
    assert glutBitmapHeight(8) == glutBitmapHeight(ctypes.c_void_p(8)) == glutBitmapHeight(GLUT_BITMAP_HELVETICA_18)
    assert glutStrokeWidth(ctypes.c_void_p(0), "i") == glutStrokeWidth(GLUT_STROKE_ROMAN, "i")


def test_font_of_the_other_kind_warns_and_draws_nothing(context):
    glClear(GL_COLOR_BUFFER_BIT)
    glWindowPos2i(5, 5)
    with pytest.warns(RuntimeWarning, match="font is GLUT_STROKE_ROMAN; it must be one of GLUT_BITMAP_9_BY_15"):
        glutBitmapString(GLUT_STROKE_ROMAN, "a\nb")
    with pytest.warns(RuntimeWarning, match="font is GLUT_BITMAP_8_BY_13"):
        glutStrokeString(GLUT_BITMAP_8_BY_13, "a\nb")
    assert not context.read()[..., :3].any()
    assert np.array_equal(glGetFloatv(GL_MODELVIEW_MATRIX), np.eye(4))


def test_bad_calls():
    with pytest.raises(ArgumentError, match="glutBitmapWidth: font is 'Arial'; it must be one of GLUT_BITMAP_9_BY_15"):
        glutBitmapWidth("Arial", 65)
    with pytest.raises(ArgumentError, match="glutStrokeWidth: character is 'ab'; it must be one character"):
        glutStrokeWidth(GLUT_STROKE_ROMAN, "ab")
    with pytest.raises(ArgumentError, match="glutStrokeLength: string is 42; it must be str, bytes"):
        glutStrokeLength(GLUT_STROKE_ROMAN, 42)


def test_script_regenerates_the_data(xvfb, tmp_path):
    environment = os.environ | {"DISPLAY": xvfb, "PYOPENGL_PLATFORM": "glx"}
    subprocess.run([sys.executable, ROOT / "scripts/capture_fonts.py", tmp_path], env=environment, check=True)
    for name in ("bitmap_fonts.json", "stroke_fonts.json"):
        assert (tmp_path / name).read_text() == (ROOT / "src/fixedgl/geometry" / name).read_text()
