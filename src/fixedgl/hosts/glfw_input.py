"""GLFW's callbacks, which only queue events, so that the program's own code never runs inside C."""

import math
from collections import deque
from typing import Any

from fixedgl.hosts import events
from fixedgl.hosts.glfw_library import glfw, unhooked

_KEY_NAMES = {getattr(glfw, f"KEY_{name.upper()}"): name for name in events.NAMED_KEYS} | {glfw.KEY_KP_ENTER: "enter"}
_BUTTONS = {glfw.MOUSE_BUTTON_LEFT: events.LEFT, glfw.MOUSE_BUTTON_MIDDLE: events.MIDDLE}
_BUTTONS[glfw.MOUSE_BUTTON_RIGHT] = events.RIGHT
_MODIFIERS = events.SHIFT | events.CTRL | events.ALT
# A trackpad has no middle button, so Apple's GLUT takes a click with one of these keys for another button.
_MAC_CHORDS = {events.CTRL: events.RIGHT, events.ALT: events.MIDDLE}


class Listener:
    def __init__(self, window: Any) -> None:
        self.events: deque[events.Event] = deque()
        self._typed: dict[int, str] = {}
        self._last_scancode = 0
        self._wheel = 0.0
        self._chords = _MAC_CHORDS if glfw.get_platform() == glfw.PLATFORM_COCOA else {}
        self._chord = 0  # the key that the left button went down with
        put = self.events.append
        callbacks = {
            "key": self._on_key,
            "char": self._on_character,
            "mouse_button": self._on_button,
            "scroll": self._on_scroll,
            "cursor_pos": lambda _, x, y: put(events.Move(math.floor(x), math.floor(y))),
            "cursor_enter": lambda _, inside: put(events.Enter(bool(inside))),
            "window_close": lambda _: put(events.Close()),
            "window_iconify": lambda _, iconified: put(events.Iconify(bool(iconified))),
            "window_refresh": lambda _: put(events.Expose()),
            "window_focus": lambda _, focused: None if focused else put(events.Blur()),
        }
        for kind, callback in callbacks.items():
            unhooked(getattr(glfw, f"set_{kind}_callback"))(window, callback)

    def _on_key(self, window: Any, key: int, scancode: int, action: int, modifiers: int) -> None:
        if key in _KEY_NAMES:
            name = _KEY_NAMES[key]
            text = events.NAMED_KEYS[name]
        else:
            name = text = " " if key == glfw.KEY_SPACE else glfw.get_key_name(key, scancode) or ""
            if modifiers & events.SHIFT:
                text = text.upper()
        if action == glfw.RELEASE:
            text = self._typed.pop(scancode, text)  # as it went down, whatever became of Shift since
        self._last_scancode = scancode
        self.events.append(
            events.Key(name, text, action != glfw.RELEASE, modifiers & _MODIFIERS, action == glfw.REPEAT)
        )

    def _on_character(self, window: Any, code: int) -> None:
        """GLFW reports what a key typed just after the key itself."""
        last = self.events[-1] if self.events else None
        if isinstance(last, events.Key) and last.down:
            self._typed[self._last_scancode] = chr(code)
            self.events[-1] = last._replace(text=chr(code))
        else:
            self.events.extend(events.Key(chr(code), chr(code), down) for down in (True, False))

    def _on_button(self, window: Any, button: int, action: int, modifiers: int) -> None:
        number = _BUTTONS.get(button, button + 4)  # GLUT keeps 3 to 6 for the wheel
        if number == events.LEFT:
            if action == glfw.PRESS:
                self._chord = next((key for key in self._chords if modifiers & key), 0)
            number, modifiers = self._chords.get(self._chord, number), modifiers & ~self._chord
        self.events.append(events.Button(number, action == glfw.PRESS, modifiers & _MODIFIERS))

    def _on_scroll(self, window: Any, across: float, up: float) -> None:
        self._wheel += up  # a touchpad scrolls by parts of a notch
        if notches := int(self._wheel):
            self._wheel -= notches
            self.events.append(events.Wheel(notches))
