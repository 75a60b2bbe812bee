"""GLUT with no display, in this process."""

import ctypes
import json
import time

import numpy as np
import pytest
from hosts.programs import BLACK, BLUE, GREEN, RED, python

from fixedgl import GLUT
from fixedgl.errors import ArgumentError, GLUTError, NullFunctionError
from fixedgl.GL import *
from fixedgl.GLUT import *
from fixedgl.hosts import playback as playback_module
from fixedgl.hosts.clock import Clock, VirtualClock
from fixedgl.hosts.playback import Finished, playback
from fixedgl.tools.keys import parse


class Film:
    def __init__(self):
        self.pictures, self.times = [], []

    def frame(self, read, moment):
        self.pictures.append(read()[..., :3])
        self.times.append(int(moment * 1000))

    def finish(self):
        return 0

    def at(self, x, y):
        return [picture[y, x].tolist() for picture in self.pictures]


@pytest.fixture
def film():
    playback.__init__()
    playback.headless, playback.clock, playback.viewer = True, VirtualClock(50), Film()
    glutInit()
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS)
    glutInitDisplayMode(GLUT_DOUBLE)
    glutInitWindowSize(200, 120)
    yield playback.viewer
    glutExit()
    playback.__init__()


def play(keys=""):
    playback.steps.extend(parse(keys))
    glutMainLoop()


def paint(colour, swap=glutSwapBuffers):
    glClearColor(*np.divide(colour, 255), 1)
    glClear(GL_COLOR_BUFFER_BIT)
    swap()


def logged(*kinds):
    log = []
    for kind in kinds:
        getattr(GLUT, f"glut{kind}Func")(lambda *arguments, kind=kind: log.append((kind, *arguments)))
    return log


def test_callbacks_come_in_freegluts_order(film):
    glutCreateWindow(b"order")
    log = logged("Display", "Reshape", "Visibility", "Close")
    glutTimerFunc(0, lambda value: log.append(("Timer", value)), 7)
    glutIdleFunc(lambda: (log.append(("Idle",)), glutIdleFunc(None)))
    play()
    assert log == [("Reshape", 200, 120), ("Visibility", 1), ("Timer", 7), ("Display",), ("Idle",), ("Close",)]


def test_each_frame_takes_one_period_and_the_run_stops_at_the_limit(film):
    glutCreateWindow("clock")
    times = []
    glutDisplayFunc(lambda: (times.append(glutGet(GLUT_ELAPSED_TIME)), glutSwapBuffers()))
    glutIdleFunc(glutPostRedisplay)
    playback.limit = 4
    with pytest.raises(Finished):
        play()
    assert times == film.times == [0, 20, 40, 60]


def test_the_clock_jumps_to_the_next_timer(film):
    glutCreateWindow("timers")
    glutDisplayFunc(glutSwapBuffers)
    for delay in (3_600_000, 250.0, 100):
        glutTimerFunc(delay, lambda value: glutPostRedisplay(), None)
    play()
    assert film.times == [0, 100, 250, 3_600_000]


def test_a_program_that_watches_the_clock_gets_there(film):
    def idle():
        if glutGet(GLUT_ELAPSED_TIME) >= 300:
            while glutGet(GLUT_ELAPSED_TIME) < 400:
                pass
            glutSwapBuffers()
            glutLeaveMainLoop()

    glutCreateWindow("spin")
    glutIdleFunc(idle)
    play()
    assert film.times == [pytest.approx(400, abs=2)]


def test_a_loop_that_never_draws_again_ends(film, monkeypatch):
    monkeypatch.setattr(playback_module, "_STALL_SECONDS", 0)
    glutCreateWindow("idle")
    glutDisplayFunc(lambda: paint(RED))
    glutIdleFunc(lambda: None)
    play()
    assert film.at(0, 0) == [RED]


@pytest.mark.parametrize("end", [glFlush, glutSwapBuffers, lambda: None])
def test_a_single_buffered_display_callback_is_one_frame(film, end):
    glutInitDisplayMode(GLUT_SINGLE)
    glutCreateWindow("single")
    glutDisplayFunc(lambda: (glColor3f(0, 1, 0), glRectf(-1, -1, 1, 1), end()))
    play()
    assert film.at(5, 5) == [GREEN]


def test_a_single_buffered_window_can_be_drawn_in_from_any_callback(film):
    glutInitDisplayMode(GLUT_SINGLE)
    glutCreateWindow("paint")
    glutDisplayFunc(lambda: paint(RED, glFlush))
    glutKeyboardFunc(lambda key, x, y: paint(BLUE, glFlush))
    play("b")
    assert film.at(5, 5) == [RED, BLUE]


def test_keys(film):
    glutCreateWindow("keys")
    log = logged("KeyboardUp", "Special", "SpecialUp")
    glutKeyboardFunc(lambda key, x, y: log.append((key, x, y, glutGetModifiers())))
    play("move:3,4 Q ctrl+c F2 Escape")
    assert log == [
        (b"Q", 3, 4, GLUT_ACTIVE_SHIFT),
        ("KeyboardUp", b"Q", 3, 4),
        (b"\x03", 3, 4, GLUT_ACTIVE_CTRL),
        ("KeyboardUp", b"\x03", 3, 4),
        ("Special", GLUT_KEY_F2, 3, 4),
        ("SpecialUp", GLUT_KEY_F2, 3, 4),
        (b"\x1b", 3, 4, 0),
        ("KeyboardUp", b"\x1b", 3, 4),
    ]


def test_mouse(film):
    glutCreateWindow("mouse")
    log = logged("Mouse", "Motion", "PassiveMotion")
    play("rightdrag:1,2:30,40 wheel:-1")
    assert log == [
        ("PassiveMotion", 1, 2),
        ("Mouse", GLUT_RIGHT_BUTTON, GLUT_DOWN, 1, 2),
        ("Motion", 30, 40),
        ("Mouse", GLUT_RIGHT_BUTTON, GLUT_UP, 30, 40),
        ("Mouse", 4, GLUT_DOWN, 30, 40),
        ("Mouse", 4, GLUT_UP, 30, 40),
    ]


def test_reshaping_waits_for_the_loop_and_the_viewport_follows(film):
    glutCreateWindow("reshape")
    glutDisplayFunc(lambda: (glColor3f(1, 0, 0), glRectf(-1, -1, 1, 1), glutSwapBuffers()))
    glutReshapeWindow(30.0, 20)
    assert glutGet(GLUT_WINDOW_WIDTH) == 200
    glutKeyboardFunc(lambda *key: glutFullScreenToggle())
    play("resize:50x60 f f")
    assert [picture.shape[:2] for picture in film.pictures] == [(20, 30), (60, 50), (1080, 1920), (60, 50)]
    assert all((picture == RED).all() for picture in film.pictures)


def test_a_hidden_window_is_not_drawn(film):
    glutCreateWindow("hide")
    log = logged("Display", "WindowStatus")
    glutKeyboardFunc(lambda key, x, y: (glutHideWindow() if key == b"h" else glutShowWindow(), glutPostRedisplay()))
    play("h s")
    shown = [("WindowStatus", GLUT_FULLY_RETAINED), ("Display",)]
    assert log == [*shown, ("WindowStatus", GLUT_HIDDEN), *shown]


def test_windows_have_their_own_state_and_the_first_is_recorded(film):
    numbers, seen = [], []
    for colour in (RED, BLUE):
        numbers.append(glutCreateWindow("twin"))
        glClearColor(*np.divide(colour, 255), 1)
        glutDisplayFunc(lambda: (seen.append(glutGetWindow()), glClear(GL_COLOR_BUFFER_BIT), glutSwapBuffers()))
    play()
    assert seen == numbers == [1, 2]
    assert film.at(0, 0) == [RED]


def test_subwindows_are_part_of_the_frame_and_get_their_own_input(film):
    parent = glutCreateWindow("parent")
    glutDisplayFunc(lambda: paint(RED))
    glutKeyboardFunc(lambda *key: (glutDestroyWindow(child), glutPostRedisplay()))
    child = glutCreateSubWindow(parent, 180, 10, 50, 30)
    glutDisplayFunc(lambda: paint(BLUE))
    log = logged("Mouse", "Entry")
    assert (glutGet(GLUT_WINDOW_PARENT), glutGet(GLUT_WINDOW_X)) == (parent, 180)
    play("click:185,12 move:5,5 d")
    assert (film.at(179, 10), film.at(180, 10), film.at(199, 40)) == ([RED, RED], [BLUE, RED], [RED, RED])
    assert log == [("Entry", GLUT_ENTERED), ("Mouse", 0, 0, 5, 2), ("Mouse", 0, 1, 5, 2), ("Entry", GLUT_LEFT)]


def test_a_callback_may_destroy_its_window_and_go_on_drawing(film):
    window = glutCreateWindow("quit")
    log = logged("Close")
    glutKeyboardFunc(lambda *key: (glutDestroyWindow(window), glRectf(0, 0, 1, 1), glutPostRedisplay()))
    play("q")
    assert log == [("Close",)]


def test_closing_exits_by_default_as_in_freeglut(film):
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_EXIT)
    glutCreateWindow("exit")
    glutIdleFunc(glutSwapBuffers)
    with pytest.raises(SystemExit) as end:
        play("close")
    assert end.value.code == 0


def test_an_exception_in_a_callback_leaves_the_window_usable(film):
    glutCreateWindow("error")
    glutDisplayFunc(lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        play()
    glutDisplayFunc(lambda: paint(GREEN))
    glutPostRedisplay()
    glutMainLoopEvent()
    assert film.at(0, 0) == [GREEN]


@pytest.fixture
def chosen(film):
    """A menu opened at 10,10 has its rows at y = 20, 40 and 60, and a submenu to the right of the last."""
    glutCreateWindow("menu")
    glutDisplayFunc(lambda: paint(BLACK))
    log = logged("Mouse", "MenuState")
    more = glutCreateMenu(lambda value: log.append(("more", value)))
    glutAddMenuEntry(b"deep", 30)
    glutCreateMenu(lambda value: log.append(("top", value)))
    for label, value in (("gone", 0), ("first", 10), ("changed", 0)):
        glutAddMenuEntry(label, value)
    glutAddSubMenu("more", more)
    glutRemoveMenuItem(1)
    glutChangeToMenuEntry(2, "second", ctypes.c_int(20))
    glutAttachMenu(GLUT_RIGHT_BUTTON)
    return log


@pytest.mark.parametrize(
    ("keys", "choice"),
    [
        ("rightclick:10,10 click:20,20", [("top", 10)]),
        ("rightdrag:10,10:20,40", [("top", 20)]),
        ("rightclick:10,10 move:20,60 click:100,62", [("more", 30)]),
        ("rightclick:10,10 click:190,110", []),
        ("rightclick:10,10 click:20,60 Escape", []),
    ],
)
def test_menus(chosen, film, keys, choice):
    play(keys)
    assert chosen == [("MenuState", GLUT_MENU_IN_USE), ("MenuState", GLUT_MENU_NOT_IN_USE), *choice]
    assert not film.pictures[0].any() and not film.pictures[-1].any()
    if "rightclick" in keys:
        first_row = film.pictures[1][13:30, 13:60]
        assert first_row.mean() > 200 and first_row.min() < 50  # dark letters on light paper


def test_game_mode(film):
    glutGameModeString("320x200:32@60")
    glutEnterGameMode()
    assert [glutGameModeGet(name) for name in (GLUT_GAME_MODE_ACTIVE, GLUT_GAME_MODE_WIDTH)] == [1, 320]
    glutLeaveGameMode()
    assert glutGetWindow() == 0


def test_glut_init_takes_its_own_arguments(film):
    assert glutInit(["me", "-geometry", "64x32+5+6", b"yours", "-sync"]) == [b"me", b"yours"]
    assert [glutGet(name) for name in range(GLUT_INIT_WINDOW_X, GLUT_INIT_WINDOW_HEIGHT + 1)] == [5, 6, 64, 32]
    assert glutInit(2, "a", "b") == glutInit("a", "b") == [b"a", b"b"]


def test_windows_get_the_buffers_that_freeglut_gets(film, xvfb, window_samples):
    modes = [0, GLUT_DEPTH, GLUT_DOUBLE | GLUT_ALPHA, GLUT_STENCIL, GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE]
    names = [GLUT_WINDOW_ALPHA_SIZE, GLUT_WINDOW_DEPTH_SIZE, GLUT_WINDOW_STENCIL_SIZE, GLUT_WINDOW_NUM_SAMPLES]
    source = f"""
        glutInit()
        for mode in {list(map(int, modes))}:
            glutInitDisplayMode(mode)
            glutCreateWindow(b"buffers")
            print([glutGet(name) for name in {list(map(int, [*names, GLUT_WINDOW_DOUBLEBUFFER]))}])
    """
    prelude = "\n        from {}.GLUT import *"
    expected = python(prelude.format("OpenGL") + source, display=xvfb).stdout
    assert python(prelude.format("fixedgl") + source, display=xvfb).stdout == expected
    for mode, line in zip(modes, expected.splitlines(), strict=True):
        glutInitDisplayMode(mode)
        glutCreateWindow("buffers")
        headless, on_screen = np.array([glutGet(name) for name in (*names, GLUT_WINDOW_DOUBLEBUFFER)]), json.loads(line)
        # With Mesa 25, Xvfb's visuals have no samples and less depth than EGL's.
        assert (headless == on_screen if window_samples else headless >= on_screen).all()


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: glutDisplayFunc(5), ArgumentError, "glutDisplayFunc: 5 is not a callback"),
        (lambda: glutTimerFunc(10, None, 0), ArgumentError, "glutTimerFunc: None is not a callback"),
        (lambda: glutSetWindowTitle(5), ArgumentError, "glutSetWindowTitle: 5 is not text"),
        (lambda: glutSetWindow(9), GLUTError, r"glutSetWindow: there is no window 9; the windows are \[1\]"),
        (lambda: glutReshapeWindow(10**6, 5), ArgumentError, "glutReshapeWindow: width is 1000000"),
        (lambda: glutGet(12345), ArgumentError, "glutGet: 12345 cannot be asked here.*GLUT_ELAPSED_TIME"),
        (lambda: glutSetCursor(77), ArgumentError, "glutSetCursor: 77 is not a cursor"),
        (lambda: glutAddMenuEntry("a", 1), GLUTError, "glutAddMenuEntry: there is no current menu"),
        (lambda: (glutCreateMenu(print), glutRemoveMenuItem(1)), ArgumentError, "no item 1; the menu has 0"),
        (lambda: glutInitDisplayString("rgb tripple"), ArgumentError, "'tripple' is not understood"),
        (lambda: (glutInitDisplayMode(GLUT_STEREO), glutCreateWindow("x")), NullFunctionError, "GLUT_STEREO"),
        (lambda: glutEstablishOverlay(), NullFunctionError, "glutEstablishOverlay is not implemented"),
    ],
)
def test_a_bad_call_is_named_and_the_window_draws_on(film, call, error, message):
    glutCreateWindow("errors")
    glutDisplayFunc(lambda: paint(RED))
    with pytest.raises(error, match=message):
        call()
    play()
    assert film.at(0, 0) == [RED]


def test_a_display_callback_runs_in_a_context_that_is_not_gluts(context):
    paint(GREEN)
    glutPostRedisplay()
    assert (glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT)) == context.size
    assert context.read()[0, 0, :3].tolist() == GREEN


def test_every_name_of_pyopengls_glut_is_here_with_its_value():
    source = """
        from OpenGL import GLUT
        print({name: int(value) if isinstance(value, int) else None for name, value in vars(GLUT).items()})
    """
    theirs = {name: value for name, value in eval(python(source).stdout).items() if name.startswith(("glut", "GLUT_"))}
    del theirs["GLUT_GUARD_CALLBACKS"]  # a switch of PyOpenGL's own
    assert [name for name in theirs if not hasattr(GLUT, name)] == []
    differing = {name for name, value in theirs.items() if value is not None and value != getattr(GLUT, name)}
    # PyOpenGL cut these short when it read freeglut's header.
    assert differing == {
        f"GLUT_{name}" for name in ["DIRECT_RENDERING", "FULL_SCREEN", "KEY_BEGIN", "KEY_DELETE", "KEY_NUM_LOCK"]
    }


def test_the_clock_is_finer_than_the_monotonic_one_of_windows(monkeypatch):
    monkeypatch.setattr(time, "monotonic", lambda: 1.0)
    clock = Clock()
    time.sleep(0.003)
    assert clock.milliseconds() >= 3
