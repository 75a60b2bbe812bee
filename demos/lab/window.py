"""The window: it turns keys and the mouse into settings and a pose, and redraws."""

import math
import sys
from contextlib import nullcontext
from itertools import count
from pathlib import Path

import numpy as np
from studio.panels import caption

import fixedgl
from fixedgl.GL import glFlush
from fixedgl.GLUT import *
from lab import overlay, scene
from lab.marker import draw_marker
from lab.offscreen import antialiased
from lab.overlay import Note
from lab.pose import Pane, Pose, moved
from lab.script import program, run
from lab.settings import CONTROLS, Settings, stepped

_SETTLE_MS = 250  # edges are smoothed once nothing has moved for this long
_GRAB = 0.05  # how near to the light a drag must start, as a slope
_ARROWS: dict[int, tuple[int, int]] = {
    GLUT_KEY_LEFT: (-6, 0),
    GLUT_KEY_RIGHT: (6, 0),
    GLUT_KEY_UP: (0, 4),
    GLUT_KEY_DOWN: (0, -4),
}
_ZOOMS = {"+": 1, "=": 1, "-": -1}


def _context() -> fixedgl.Context:
    context = fixedgl.current_context()
    assert context
    return context


class Lab:
    def __init__(self) -> None:
        self.settings, self.pose = Settings(), Pose()
        self.width, self.height = 800, 600
        self.overlay = True
        self.bar = overlay.Bar()
        self.note: Note | None = None
        self.smooth = True
        self.motions = 0
        self.spun_at: int | None = None  # in milliseconds, while the object spins
        self.dragging = ""
        self.pane = self.area  # where the drag began
        self.pressed = self.pointer = 0, 0

    @property
    def area(self) -> Pane:
        bar = overlay.BAR_HEIGHT if self.overlay and self.height > 2 * overlay.BAR_HEIGHT else 0
        return Pane(0, bar, self.width, self.height - bar)

    def draw(self, smooth: bool) -> None:
        views = scene.views(self.area, self.settings)
        with antialiased(self.width, self.height) if smooth else nullcontext():
            run(scene.frame(views, self.pose))
            glFlush()  # the driver fills the scene while the rest is prepared
            if self.overlay:
                draw_marker(views[-1], self.pose)
        if self.overlay:
            for pane, _, name in views:
                caption(name, pane.x, pane.y + pane.height)
        if self.area.y:
            self.bar.draw(self.settings, self.width)
        if self.note:
            overlay.draw_note(self.note, self.width, self.height)

    def display(self) -> None:
        self.draw(self.smooth)
        glutSwapBuffers()

    def reshape(self, width: int, height: int) -> None:
        self.width, self.height = max(width, 1), max(height, 1)

    def moving(self) -> None:
        """Redraw quickly now, and smoothly when the motion is over."""
        self.smooth, self.note = False, None
        self.motions += 1
        glutTimerFunc(_SETTLE_MS, self.settle, self.motions)
        glutPostRedisplay()

    def settle(self, motions: int) -> None:
        if motions == self.motions and self.spun_at is None:
            self.smooth = True
            glutPostRedisplay()

    def spin(self) -> None:
        now = glutGet(GLUT_ELAPSED_TIME)
        self.pose.spin(np.array([0.0, 1.0, 0.0]), 0.0007 * (now - (self.spun_at or now)))
        self.spun_at = now
        self.moving()

    def choose(self, settings: Settings) -> None:
        """The light stays where it is when it is fixed to another frame."""
        before, after = (self.pose.to_world(each.fixed_to, each.shape) for each in (self.settings, settings))
        self.pose.light = moved(self.pose.light, before @ np.linalg.inv(after))
        self.settings = settings

    def print_calls(self) -> None:
        area = self.area._replace(y=0)
        calls = list(scene.frame(scene.views(area, self.settings), self.pose))
        print(program(scene.ONCE, calls, area.width, area.height), flush=True)
        self.note = Note("The calls are on standard output.")

    def screenshot(self) -> None:
        path = next(path for number in count(1) if not (path := Path(f"teapot-{number}.png")).exists())
        self.draw(smooth=True)
        try:
            _context().save(path)
            self.note = Note(f"Saved {path}")
        except OSError as error:
            self.note = Note(f"Could not save {path}: {error.strerror}")

    def explain(self, x: int, y: int) -> None:
        context = _context()
        diagnosing, context.diagnose = context.diagnose, True
        run(scene.frame(scene.views(self.area, self.settings), self.pose))
        self.note = Note(str(context.explain(x, y)), (x, y))
        print(self.note.text, file=sys.stderr)  # with many lights it does not fit the window
        context.diagnose = diagnosing
        glutPostRedisplay()

    def keyboard(self, pressed: bytes, x: int, y: int) -> None:
        typed = pressed.decode("latin-1")
        key, self.note = typed.lower(), None
        if key in CONTROLS:
            self.choose(stepped(self.settings, CONTROLS[key], -1 if typed.isupper() else 1))
        elif key in _ZOOMS:
            self.pose.zoom(_ZOOMS[key])
            self.moving()
        elif key == " ":
            self.spun_at = glutGet(GLUT_ELAPSED_TIME) if self.spun_at is None else None
            glutIdleFunc(None if self.spun_at is None else self.spin)
            self.moving()
        elif key == "h":
            self.overlay = not self.overlay
        elif key == "0":
            self.settings, self.pose = Settings(), Pose()
        elif key == "p":
            self.print_calls()
        elif key == "z":
            self.screenshot()
        elif key in ("q", "\x1b"):
            glutLeaveMainLoop()
        glutPostRedisplay()

    def special(self, key: int, x: int, y: int) -> None:
        if key in _ARROWS:
            self.pose.orbit(*_ARROWS[key])
            self.moving()

    def wheel(self, wheel: int, direction: int, x: int, y: int) -> None:
        self.pose.zoom(direction)
        self.moving()

    def mouse(self, button: int, state: int, x: int, y: int) -> None:
        if state == GLUT_UP:
            clicked = button == GLUT_LEFT_BUTTON and self.dragging and math.dist(self.pressed, (x, y)) < 3
            if clicked and 0 <= x < self.width and 0 <= y < self.area.height:
                self.explain(x, y)
            self.dragging = ""
            return
        self.pressed = self.pointer = x, y
        panes = [view.pane for view in scene.views(self.area, self.settings)]
        self.pane = min(panes, key=lambda pane: math.hypot(*pane.slope(x, self.height - y)))
        light = moved(
            self.pose.light, self.pose.to_world(self.settings.fixed_to, self.settings.shape) @ self.pose.camera
        )
        near = light[2] < 0 and math.dist(light / -light[2], self.pane.slope(x, self.height - y)) < _GRAB
        if button != GLUT_LEFT_BUTTON:
            self.dragging = "object"
        else:
            self.dragging = "light" if near or glutGetModifiers() & GLUT_ACTIVE_SHIFT else "camera"

    def motion(self, x: int, y: int) -> None:
        (last_x, last_y), self.pointer = self.pointer, (x, y)
        ray = self.pane.slope(x, self.height - y)
        if self.dragging == "camera":
            self.pose.orbit(0.4 * (last_x - x), 0.4 * (y - last_y))
        elif self.dragging == "object":
            self.pose.roll(self.pane.slope(last_x, self.height - last_y), ray)
        elif self.dragging == "light":
            self.pose.drag_light(ray, self.pose.to_world(self.settings.fixed_to, self.settings.shape))
        self.moving()


def main() -> None:
    lab = Lab()
    glutInit(sys.argv)
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL)
    glutInitWindowSize(lab.width, lab.height)
    glutCreateWindow("teapot lab")
    run(scene.ONCE)
    glutDisplayFunc(lab.display)
    glutReshapeFunc(lab.reshape)
    glutKeyboardFunc(lab.keyboard)
    glutSpecialFunc(lab.special)
    glutMouseFunc(lab.mouse)
    glutMouseWheelFunc(lab.wheel)
    glutMotionFunc(lab.motion)
    glutMainLoop()
