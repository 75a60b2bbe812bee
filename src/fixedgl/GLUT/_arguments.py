"""Coercing what only GLUT takes: text and callbacks."""

import ctypes
from typing import Any

from fixedgl.errors import ArgumentError
from fixedgl.GLUT._system import Callback


def text(value: Any) -> str:
    if isinstance(value, ctypes.c_char_p | ctypes.Array):
        value = getattr(value, "value", value)
    if isinstance(value, bytes | bytearray):
        try:
            return value.decode()
        except UnicodeDecodeError:
            return value.decode("latin-1")
    if not isinstance(value, str):
        raise ArgumentError(f"{value!r} is not text; give a str or bytes")
    return value


def callback(value: Any) -> Callback | None:
    if value is None or (isinstance(value, int) and value == 0):
        return None
    if not callable(value):
        raise ArgumentError(f"{value!r} is not a callback; give a function, without calling it, or None")
    function: Callback = value
    return function
