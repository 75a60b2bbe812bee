"""How this process's windows are driven: really or headless, with what input, and who sees their frames.

`fixedgl run` sets this up. GLUT and the hooks on pygame and glfw consult it and report to it.
"""

import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from fractions import Fraction
from typing import NoReturn, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from fixedgl.hosts.clock import Clock
from fixedgl.hosts.events import Event

Picture: TypeAlias = NDArray[np.uint8]

# A headless program that keeps running but draws nothing for this long, by both measures, has nothing left to draw.
_STALL_TURNS = 100
_STALL_SECONDS = 2.0


class Finished(SystemExit):
    """Unwinds the program when the run is over."""


class Viewer(Protocol):
    def frame(self, read: Callable[[], Picture], moment: Fraction) -> None:
        """Take a finished frame. `read` is good only during the call."""

    def finish(self) -> int:
        """Write what is left to write, once, and return the exit status."""


class Playback:
    def __init__(self) -> None:
        self.headless = False
        self.size: tuple[int, int] | None = None  # replaces the size that the program asks for
        self.clock = Clock()
        self.steps: deque[list[Event]] = deque()  # scripted input, one step a frame
        self.viewer: Viewer | None = None
        self.limit: int | None = None
        self.frames = 0
        self.finished = False
        self._step_due = False
        self._time_at_step = Fraction(0)
        self._idle_turns = 0
        self._idle_since = 0.0

    def frame(self, read: Callable[[], Picture]) -> None:
        """Report a frame, before it is swapped away."""
        if self.finished:
            self.finish()
        if self.viewer:
            self.viewer.frame(read, self.clock.now())
        self.frames += 1
        self._step_due = True
        self._idle_turns = 0
        if self.frames == self.limit:
            self.finish()
        self.clock.next_frame()

    def hurry(self) -> None:
        """The program waits for input, so the next step need not wait for a frame."""
        self._step_due = True

    def next_step(self) -> list[Event]:
        """The scripted input that is due: a step after each frame, or after a second without one."""
        if not self.steps:
            return []
        now = self.clock.now()
        if not (self._step_due or now >= self._time_at_step + 1):
            return []
        self._step_due, self._time_at_step, self._idle_turns = False, now, 0
        return self.steps.popleft()

    def stalled(self) -> bool:
        """Report a turn of the program's loop that drew nothing, and learn whether to give up on it."""
        if not self._idle_turns:
            self._idle_since = time.monotonic()
        self._idle_turns += 1
        long_enough = self._idle_turns > _STALL_TURNS and time.monotonic() - self._idle_since > _STALL_SECONDS
        return self.headless and long_enough and not self.steps

    def finish(self) -> NoReturn:
        status = self.viewer.finish() if self.viewer else 0
        # Raising ends nothing in another thread, or in a program that has already swallowed it with a bare `except`.
        if self.finished or threading.current_thread() is not threading.main_thread():
            leave_now(status)
        self.finished = True
        raise Finished(status)


def leave_now(status: int) -> NoReturn:
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)


playback = Playback()
