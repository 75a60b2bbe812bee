"""Registering callbacks. None removes one."""

import heapq
from typing import Any

from fixedgl.api.coerce import integer
from fixedgl.api.dispatch import entry
from fixedgl.errors import ArgumentError
from fixedgl.GLUT import _constants as c
from fixedgl.GLUT._arguments import callback
from fixedgl.GLUT._system import Callback, Timer, system
from fixedgl.GLUT._window import desktop
from fixedgl.hosts.playback import playback

__all__ = [
    "glutCloseFunc",
    "glutDisplayFunc",
    "glutEntryFunc",
    "glutIdleFunc",
    "glutIgnoreKeyRepeat",
    "glutKeyboardFunc",
    "glutKeyboardUpFunc",
    "glutMenuStateFunc",
    "glutMenuStatusFunc",
    "glutMotionFunc",
    "glutMouseFunc",
    "glutMouseWheelFunc",
    "glutPassiveMotionFunc",
    "glutReshapeFunc",
    "glutSetKeyRepeat",
    "glutSpecialFunc",
    "glutSpecialUpFunc",
    "glutTimerFunc",
    "glutVisibilityFunc",
    "glutWMCloseFunc",
    "glutWindowStatusFunc",
]


def _set(call: str, name: str, function: Callback | None) -> None:
    desktop.current_window(call).callbacks[name] = callback(function)


@entry
def glutDisplayFunc(function: Callback | None) -> None:
    _set("glutDisplayFunc", "display", function)


@entry
def glutReshapeFunc(function: Callback | None) -> None:
    """function(width, height)."""
    _set("glutReshapeFunc", "reshape", function)


@entry
def glutKeyboardFunc(function: Callback | None) -> None:
    """function(key, x, y), where the key is one byte, such as b"q"."""
    _set("glutKeyboardFunc", "keyboard", function)


@entry
def glutKeyboardUpFunc(function: Callback | None) -> None:
    _set("glutKeyboardUpFunc", "keyboard_up", function)


@entry
def glutSpecialFunc(function: Callback | None) -> None:
    """function(key, x, y), where the key is a GLUT_KEY_ constant."""
    _set("glutSpecialFunc", "special", function)


@entry
def glutSpecialUpFunc(function: Callback | None) -> None:
    _set("glutSpecialUpFunc", "special_up", function)


@entry
def glutMouseFunc(function: Callback | None) -> None:
    """function(button, state, x, y)."""
    _set("glutMouseFunc", "mouse", function)


@entry
def glutMouseWheelFunc(function: Callback | None) -> None:
    """function(wheel, direction, x, y). Without one, the wheel is buttons 3 and 4."""
    _set("glutMouseWheelFunc", "wheel", function)


@entry
def glutMotionFunc(function: Callback | None) -> None:
    """function(x, y)."""
    _set("glutMotionFunc", "motion", function)


@entry
def glutPassiveMotionFunc(function: Callback | None) -> None:
    _set("glutPassiveMotionFunc", "passive_motion", function)


@entry
def glutEntryFunc(function: Callback | None) -> None:
    """function(GLUT_ENTERED or GLUT_LEFT)."""
    _set("glutEntryFunc", "entry", function)


@entry
def glutVisibilityFunc(function: Callback | None) -> None:
    """function(GLUT_VISIBLE or GLUT_NOT_VISIBLE)."""
    _set("glutVisibilityFunc", "visibility", function)


@entry
def glutWindowStatusFunc(function: Callback | None) -> None:
    """function(GLUT_FULLY_RETAINED or GLUT_HIDDEN)."""
    _set("glutWindowStatusFunc", "status", function)


@entry
def glutCloseFunc(function: Callback | None) -> None:
    _set("glutCloseFunc", "close", function)


@entry
def glutWMCloseFunc(function: Callback | None) -> None:
    _set("glutWMCloseFunc", "close", function)


@entry
def glutIdleFunc(function: Callback | None) -> None:
    system.callbacks["idle"] = callback(function)


@entry
def glutMenuStateFunc(function: Callback | None) -> None:
    """function(status)."""
    system.callbacks["menu_state"] = callback(function)


@entry
def glutMenuStatusFunc(function: Callback | None) -> None:
    """function(status, x, y)."""
    system.callbacks["menu_status"] = callback(function)


@entry
def glutTimerFunc(milliseconds: float, function: Callback, value: Any) -> None:
    """Call function(value) once, when GLUT_ELAPSED_TIME has grown by this much."""
    due = playback.clock.after(max(0, integer(milliseconds)))
    if callback(function) is None:
        raise ArgumentError(f"{function!r} is not a callback; give a function, without calling it")
    system.timers_made += 1
    heapq.heappush(system.timers, Timer(due, system.timers_made, function, value))


@entry
def glutIgnoreKeyRepeat(ignore: int) -> None:
    desktop.current_window("glutIgnoreKeyRepeat").ignores_repeats = bool(integer(ignore))


@entry
def glutSetKeyRepeat(repeatMode: int) -> None:
    system.key_repeat = integer(repeatMode) != c.GLUT_KEY_REPEAT_OFF
