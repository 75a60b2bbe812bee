"""One side of the benchmark: an ordinary PyOpenGL program that answers requests, a line of JSON each."""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
import workloads
from OpenGL.GL import *
from OpenGL.GLUT import *
from small_draws import SMALL_DRAWS
from workloads import HEIGHT, WIDTH, WORKLOADS

Draw = Callable[[int], None]


def frame_times(draw: Draw, first: int, count: int) -> list[float]:
    """Milliseconds, glFinish included."""
    times = []
    for frame in range(first, first + count):
        start = time.perf_counter()
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
        draw(frame)
        glFinish()
        times.append(1000 * (time.perf_counter() - start))
    return times


def without_gl(draw: Draw) -> Draw:
    """The script's own loop: every GL call is a built-in that takes any arguments and does nothing with them."""
    names = vars(workloads)
    real = {name: call for name, call in names.items() if name.startswith("gl") and callable(call)}
    real = {name: call for name, call in real.items() if name not in WORKLOADS}
    empty = dict.fromkeys(real, "".format)

    def loop(frame: int) -> None:
        names.update(empty)
        draw(frame)
        names.update(real)

    return loop


class Worker:
    def __init__(self) -> None:
        glutInit([])
        glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH)
        glutInitWindowSize(WIDTH, HEIGHT)
        glutCreateWindow(b"benchmark")
        glViewport(0, 0, WIDTH, HEIGHT)
        glPushAttrib(GL_ALL_ATTRIB_BITS)

    def load(self, name: str, scale: int = 1, floor: str = "") -> None:
        glPopAttrib()
        glPushAttrib(GL_ALL_ATTRIB_BITS)
        self.draw = (WORKLOADS | SMALL_DRAWS)[name](scale)
        if floor == "loop":
            self.draw = without_gl(self.draw)
        elif floor == "calls":
            import moderngl

            moderngl.VertexArray.render = lambda *args: None
        elif floor == "draw":
            from one_draw import as_one_draw

            self.draw = as_one_draw(self.draw)
        frame_times(self.draw, 0, 3 if scale == 1 else 1)

    def time(self, first: int, count: int) -> list[float]:
        return frame_times(self.draw, first, count)

    def save(self, path: str) -> None:
        pixels = glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE)
        np.save(path, np.frombuffer(pixels, np.uint8).reshape(HEIGHT, WIDTH, 3))


if __name__ == "__main__":
    worker = Worker()
    for line in sys.stdin:
        request, *args = json.loads(line)
        print(json.dumps(getattr(worker, request)(*args)), flush=True)
