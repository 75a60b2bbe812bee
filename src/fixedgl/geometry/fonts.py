"""GLUT's fonts, read on first use. scripts/capture_fonts.py writes the data, and font_licences.txt covers it."""

import json
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fixedgl.geometry.shape import Shape
from fixedgl.state.enums import GL_LINE_STRIP


class BitmapGlyph(NamedTuple):
    advance: int
    xorig: int
    yorig: int
    bits: NDArray[np.bool_]  # (height, width), bottom row first


class StrokeGlyph(NamedTuple):
    advance: float
    shape: Shape


class BitmapFont(NamedTuple):
    height: int  # from one line to the next
    glyphs: dict[int, BitmapGlyph]  # by Latin-1 code


class StrokeFont(NamedTuple):
    height: float
    glyphs: dict[int, StrokeGlyph]  # by ASCII code


@cache
def bitmap_font(name: str) -> BitmapFont:
    """The face that GLUT calls GLUT_BITMAP_`name`."""
    stored = _read("bitmap_fonts.json")[name]
    return BitmapFont(stored["height"], {code: _bitmap_glyph(*glyph) for code, *glyph in stored["glyphs"]})


@cache
def stroke_font(name: str) -> StrokeFont:
    """The face that GLUT calls GLUT_STROKE_`name`."""
    stored = _read("stroke_fonts.json")[name]
    return StrokeFont(stored["height"], {code: _stroke_glyph(*glyph) for code, *glyph in stored["glyphs"]})


def _read(file: str) -> Any:
    return json.loads(files("fixedgl.geometry").joinpath(file).read_bytes())


def _bitmap_glyph(advance: int, xorig: int, yorig: int, width: int, height: int, packed: str) -> BitmapGlyph:
    bits = np.unpackbits(np.frombuffer(bytes.fromhex(packed), np.uint8), count=width * height)
    return BitmapGlyph(advance, xorig, yorig, bits.reshape(height, width).astype(np.bool_))


def _stroke_glyph(advance: float, strokes: list[list[list[float]]]) -> StrokeGlyph:
    points: list[list[float]] = []
    blocks = []
    for stroke in strokes:
        blocks.append((GL_LINE_STRIP, np.arange(len(stroke)) + len(points)))
        points += stroke
    return StrokeGlyph(advance, Shape(tuple(blocks), np.array(points).reshape(-1, 2)))
