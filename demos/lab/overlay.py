"""Text: the bar of keys and values, captions, and notes."""

from functools import cache
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

from fixedgl.GL import *
from fixedgl.GLUT import *
from lab.offscreen import Canvas
from lab.settings import CONTROLS, Settings

BAR_HEIGHT = 128
_ROWS, _ROW_HEIGHT, _COLUMN_WIDTH = 7, 16, 200
_BAR, _KEY, _LABEL, _VALUE = "#171b26", "#ffc76e", "#8f99ad", "#eef1f7"
_COMMANDS = [
    ("drag", "orbit, or move the light"),
    ("right drag", "turn the object"),
    ("wheel", "zoom"),
    ("click", "explain a pixel"),
    ("P", "print the calls", "Z", "screenshot"),
    ("space", "spin", "shift", "step back"),
    ("H", "hide", "0", "reset", "Q", "quit"),
]
_font = cache(ImageFont.load_default)


def _shown(value: object) -> str:
    return "on" if value is True else str(value or "off")


def _draw_bar(settings: Settings, width: int) -> None:
    picture = Image.new("RGBA", (width, BAR_HEIGHT), _BAR)
    pen, font = ImageDraw.Draw(picture), _font(12)
    left = max(width - 4 * _COLUMN_WIDTH, 0) // 2 + 14
    for number, (key, control) in enumerate(CONTROLS.items()):
        x, y = left + number // _ROWS * _COLUMN_WIDTH, 8 + number % _ROWS * _ROW_HEIGHT
        pen.text((x + 4, y), key.upper(), _KEY, font, "ma")
        pen.text((x + 17, y), control.label, _LABEL, font)
        pen.text((x + 172, y), _shown(getattr(settings, control.field)), _VALUE, font, "ra")
    for row, words in enumerate(_COMMANDS):
        x = left + 3 * _COLUMN_WIDTH - 4
        for number, word in enumerate(words):
            pen.text((x, 8 + row * _ROW_HEIGHT), word, _LABEL if number % 2 else _KEY, font)
            x += round(pen.textlength(word, font)) + (12 if number % 2 else 6)
    glWindowPos2i(0, 0)
    glDrawPixels(*picture.size, GL_RGBA, GL_UNSIGNED_BYTE, picture.transpose(Image.Transpose.FLIP_TOP_BOTTOM).tobytes())


class Bar:
    """Drawn when it changes, and copied to the window for every frame."""

    def __init__(self) -> None:
        self._canvas: Canvas | None = None
        self._holds: tuple[Settings, int] | None = None

    def draw(self, settings: Settings, width: int) -> None:
        if glGetIntegerv(GL_SAMPLES):
            _draw_bar(settings, width)
            return
        if not self._canvas or self._holds != (settings, width):
            if self._canvas:
                self._canvas.delete()
            self._canvas, self._holds = Canvas(width, BAR_HEIGHT), (settings, width)
            with self._canvas.drawn_on():
                _draw_bar(settings, width)
        self._canvas.show()


class Note(NamedTuple):
    text: str
    pixel: tuple[int, int] | None = None  # what it is about, from the top left


def draw_note(note: Note, width: int, height: int) -> None:
    """Fixed-width text in the corner that is farthest from its pixel."""
    font = GLUT_BITMAP_8_BY_13
    across, down = glutBitmapLength(font, note.text) + 20, glutBitmapHeight(font) * len(note.text.splitlines()) + 14
    x, y = note.pixel or (width, height)
    left, top = max(width - across, 0) * (x < width / 2), max(height - down, 0) * (y < height / 2)
    glPushAttrib(GL_ALL_ATTRIB_BITS)
    glViewport(0, 0, width, height)
    for mode in GL_PROJECTION, GL_MODELVIEW:
        glMatrixMode(mode)
        glLoadIdentity()
    glOrtho(0, width, height, 0, -1, 1)
    glColor3f(0.03, 0.035, 0.05)
    glRecti(left, top, left + across, top + down)
    glColor3f(1, 0.78, 0.43)
    if note.pixel:
        for start in -9, 3:
            glRecti(x + start, y, x + start + 7, y + 1)
            glRecti(x, y + start, x + 1, y + start + 7)
    glColor3f(1, 1, 1)
    glWindowPos2i(left + 10, height - top - 18)
    glutBitmapString(font, note.text)
    glPopAttrib()
