"""One GLUT window: a pane, a context of its own, and its callbacks."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from fixedgl.context import Context, current_context
from fixedgl.errors import ArgumentError
from fixedgl.GLUT import _constants as c
from fixedgl.GLUT._system import Callback, open_pane, system
from fixedgl.hosts.pane import PaneRequest
from fixedgl.hosts.playback import Picture, playback
from fixedgl.server import server

# The nearest of GLFW's cursors to each of GLUT's.
_CURSORS: dict[int, str] = {
    c.GLUT_CURSOR_NONE: "none",
    c.GLUT_CURSOR_TEXT: "ibeam",
    c.GLUT_CURSOR_INFO: "hand",
    c.GLUT_CURSOR_DESTROY: "not_allowed",
    c.GLUT_CURSOR_CYCLE: "resize_all",
    **dict.fromkeys([c.GLUT_CURSOR_INHERIT, c.GLUT_CURSOR_LEFT_ARROW, c.GLUT_CURSOR_RIGHT_ARROW], "arrow"),
    **dict.fromkeys([c.GLUT_CURSOR_HELP, c.GLUT_CURSOR_WAIT], "arrow"),
    **dict.fromkeys([c.GLUT_CURSOR_CROSSHAIR, c.GLUT_CURSOR_FULL_CROSSHAIR, c.GLUT_CURSOR_SPRAY], "crosshair"),
    **dict.fromkeys([c.GLUT_CURSOR_UP_DOWN, c.GLUT_CURSOR_TOP_SIDE, c.GLUT_CURSOR_BOTTOM_SIDE], "vresize"),
    **dict.fromkeys([c.GLUT_CURSOR_LEFT_RIGHT, c.GLUT_CURSOR_LEFT_SIDE, c.GLUT_CURSOR_RIGHT_SIDE], "hresize"),
    **dict.fromkeys([c.GLUT_CURSOR_TOP_LEFT_CORNER, c.GLUT_CURSOR_BOTTOM_RIGHT_CORNER], "resize_nwse"),
    **dict.fromkeys([c.GLUT_CURSOR_TOP_RIGHT_CORNER, c.GLUT_CURSOR_BOTTOM_LEFT_CORNER], "resize_nesw"),
}


class Window:
    def __init__(self, request: PaneRequest, parent: Window | None = None) -> None:
        if system.window:
            system.window.show_drawing()
        self.pane = open_pane(request)
        self.context = Context(self.pane)
        server().on_flush = self._flushed
        self.double = request.double
        self.parent = parent
        self.children: list[Window] = []  # from the bottom of the stack up
        self.callbacks: dict[str, Callback | None] = {}
        self.menus: dict[int, int] = {}  # by mouse button
        self.data: Any = None
        self.cursor: int = c.GLUT_CURSOR_INHERIT
        self.ignores_repeats = False
        self.pointer = (0, 0)
        self.buttons: set[int] = set()
        self.shown = True
        self.iconified = False
        self.full_screen = False
        self.requests: list[Callable[[], None]] = []  # changes of shape, which GLUT puts off until its loop
        self.announced_size: tuple[int, int] | None = None
        self.announced_visible = False
        self.needs_display = True
        self.frames = 0
        self.frame_open = False  # single-buffered, and drawn in since its last frame
        self.picture: Picture | None = None  # its last frame, kept only for a recording
        self.picture_changed = False
        system.windows_made += 1
        self.number = system.windows_made
        system.windows[self.number] = system.window = self
        if parent:
            parent.children.append(self)
        self.pane.show()

    @property
    def root(self) -> Window:
        return self.parent.root if self.parent else self

    @property
    def visible(self) -> bool:
        return self.shown and not self.iconified and (self.parent is None or self.parent.visible)

    @property
    def alive(self) -> bool:
        return self.number in system.windows

    def origin(self) -> tuple[int, int]:
        """Its top left corner on the screen."""
        left, top = self.parent.origin() if self.parent else (0, 0)
        x, y = self.pane.position()
        return left + x, top + y

    def set_cursor(self, cursor: int) -> None:
        if cursor not in _CURSORS:
            raise ArgumentError(f"{cursor!r} is not a cursor; give one of the GLUT_CURSOR_ constants")
        self.cursor = cursor
        self.pane.set_cursor(_CURSORS[cursor])

    def select(self) -> None:
        if system.window and system.window is not self:
            system.window.show_drawing()
        system.window = self
        if current_context() is not self.context:
            self.context.make_current()

    def call(self, name: str, *arguments: object) -> bool:
        """Run a callback with this window current, and say whether there was one."""
        callback = self.callbacks.get(name)
        if callback and self.alive:
            self.select()
            callback(*arguments)
        return callback is not None

    def _flushed(self) -> None:
        self.frame_open = not self.double

    def show_drawing(self) -> None:
        """With one buffer, drawing shows with no swap to wait for."""
        if not self.double and current_context() is self.context:
            self.context.flush()

    def end_frame(self) -> None:
        self.select()
        self.context.end_frame()
        self.frames += 1
        self.frame_open = False
        root = self.root
        if not (system.filmed and system.filmed.visible):
            system.filmed = root
        if root is system.filmed:
            self.picture = self.context.read() if playback.viewer else None
            root.picture_changed = True
        self.pane.swap()
        if not (root.children and system.turns_in_progress):  # else its other parts have yet to draw
            root.report_frame()

    def report_frame(self) -> None:
        if self.picture_changed:
            self.picture_changed = False
            playback.frame(self._whole_picture)

    def _whole_picture(self) -> Picture:
        """The window as it would be on the screen, with its subwindows and any open menu."""
        if self.picture is None:
            whole = np.zeros((*self.pane.size()[::-1], 4), np.uint8)
        elif self.children or system.open_menu:
            whole = self.picture.copy()
        else:
            return self.picture
        for child in self.children:
            if child.visible:
                _paste(child._whole_picture(), whole, *child.pane.position())
        if system.open_menu and not self.parent:
            left, top = self.origin()
            for picture, x, y in system.open_menu.pictures():
                _paste(picture, whole, x - left, y - top)
        return whole

    def destroy(self) -> None:
        for child in self.children[:]:
            child.destroy()
        if not self.alive:
            return
        if system.open_menu and system.open_menu.window is self:
            system.open_menu.close()
        before, on_close = system.window, self.callbacks.pop("close", None)
        if on_close:
            self.select()
            on_close()
            if not self.alive:  # the callback destroyed it
                return
        del system.windows[self.number]
        if self.parent:
            self.parent.children.remove(self)
        for role in ("window", "filmed", "game_window"):
            if getattr(system, role) is self:
                setattr(system, role, None)
        system.doomed.append(self)
        if before and before.alive:
            before.select()
        if not system.turns_in_progress:
            close_doomed()


def close_doomed() -> None:
    while system.doomed:
        system.doomed.pop(0).context.close()
        if system.window:
            system.window.select()


def _paste(part: Picture, whole: Picture, x: int, y: int) -> None:
    part = part[max(0, -y) :, max(0, -x) :]
    place = whole[max(0, y) :, max(0, x) :][: part.shape[0], : part.shape[1]]
    place[:] = part[: place.shape[0], : place.shape[1]]
