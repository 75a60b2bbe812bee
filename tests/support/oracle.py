"""The oracle: PyOpenGL on Mesa's compatibility profile, in a process of its own."""

import multiprocessing
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from support import transport

SIZE = (64, 64)
PATIENCE = 120  # seconds


class Result(NamedTuple):
    picture: object  # uint8 (height, width, 4), top row first
    value: object  # what the scene returned


class OracleError(Exception):
    """The scene raised on the driver, or the driver could not be reached."""


class Oracle:
    def __init__(self, display):
        self._display = display
        self._process = None

    def run(self, scene, *args, size=SIZE, samples=0):
        """Call `scene(*args)` in a fresh context."""
        if self._process is None:
            self._start()
        request = transport.pack((scene, args, size, samples))
        try:
            self._pipe.send(request)
            if not self._pipe.poll(PATIENCE):
                raise TimeoutError
            reply = self._pipe.recv()
        except (EOFError, OSError) as error:
            self.close()
            raise OracleError("the oracle died or hung; it needs PyOpenGL, Mesa's libGL, GLU and freeglut") from error
        if isinstance(reply, str):
            raise OracleError(f"on the driver:\n{reply}")
        return Result(*reply)

    def _start(self):
        self._pipe, far_end = multiprocessing.Pipe()
        environment = os.environ | {
            "DISPLAY": self._display,
            "FIXEDGL_TEST_ORACLE": "1",
            "LIBGL_ALWAYS_SOFTWARE": "1",
            "PYOPENGL_PLATFORM": "glx",
        }
        with far_end:
            self._process = subprocess.Popen(
                [sys.executable, "-m", "support.oracle_server", str(far_end.fileno())],
                cwd=Path(__file__).parents[1],
                env=environment,
                pass_fds=[far_end.fileno()],
            )

    def close(self):
        if self._process is not None:
            self._pipe.close()
            self._process.kill()
            self._process.wait()
            self._process = None
