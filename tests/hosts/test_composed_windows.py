"""Windows as fixedgl puts them together on Windows, macOS and Wayland, here on X11. tests/systems has the desktops."""

import pytest
from hosts.desktop import CHECKS, HEIGHT, HIGHLIGHT, PAPER, WIDTH, Desktop, program
from hosts.programs import GREEN, RED, RUN, finish, picture, python

from fixedgl.tools.flat_window import HINT


@pytest.fixture
def desktop(xvfb):
    return Desktop(xvfb, {"display": xvfb, "FIXEDGL_COMPOSE": "1", "FIXEDGL_FORWARD_COMPATIBLE": "1"})


@pytest.mark.parametrize("check", CHECKS)
def test_with_real_input(desktop, tmp_path, check):
    check(desktop, tmp_path)


def test_every_entry_of_a_menu_taller_than_its_window_can_be_picked(desktop, tmp_path):
    source = """
        glutCreateMenu(lambda value: print("picked", value))
        for value in range(30):
            glutAddMenuEntry(f"entry {value}", value)
        glutAttachMenu(GLUT_RIGHT_BUTTON)
        glutDisplayFunc(lambda: (print("display"), paint(1, 0, 0)))
    """
    with desktop.start(program(tmp_path, "GLUT_DOUBLE", source)) as person:
        person.find(RED, (WIDTH, HEIGHT))
        for y, value in (3, 0), (HEIGHT // 2 + 2, 15), (HEIGHT - 3, 29):
            person.at(WIDTH - 5, 50, "click 3")
            person.see(
                (WIDTH - 8, 5, PAPER), (WIDTH - 8, HEIGHT - 5, PAPER), (WIDTH - 3, 50, RED)
            )  # it opens leftwards
            person.at(WIDTH - 20, y)
            person.see((WIDTH - 8, y, HIGHLIGHT))
            person.at(WIDTH - 20, y, "click 1")
            person.program.expect(f"picked {value}")
        printed = [line for line in person.program.lines if line != HINT]  # which comes after two seconds of red
        assert printed[-3:] == ["picked 0", "picked 15", "picked 29"]  # with no redisplay


def test_the_front_buffer_shows_at_a_flush_and_the_programs_state_survives(desktop, tmp_path):
    source = """
        def display():
            paint(1, 0, 0)
            glEnable(GL_SCISSOR_TEST)
            glScissor(0, 0, 20, 20)
            glColorMask(1, 1, 0, 1)
        def click(button, state, x, y):
            glDrawBuffer(GL_FRONT)
            glClearColor(0, 1, 1, 1)
            glClear(GL_COLOR_BUFFER_BIT)
            glFlush()
        glutDisplayFunc(lambda: (glDisable(GL_SCISSOR_TEST), display()))
        glutMouseFunc(click)
    """
    with desktop.start(program(tmp_path, "GLUT_DOUBLE", source)) as person:
        person.find(RED, (WIDTH, HEIGHT))
        person.at(50, 50, "click 1 click 1")
        person.see((5, HEIGHT - 5, GREEN), (25, HEIGHT - 5, RED), (5, 5, RED))


def test_the_picture_is_that_of_a_window_drawn_in_directly(desktop, tmp_path, window_samples):
    source = """
        def display():
            glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
            for switch in GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0:
                glEnable(switch)
            glLightfv(GL_LIGHT0, GL_POSITION, (1, 1, -1, 0))
            glutSolidTeapot(0.6)
            glutSwapBuffers()
        glutDisplayFunc(display)
        print(*map(glutGet, [GLUT_WINDOW_NUM_SAMPLES, GLUT_WINDOW_ALPHA_SIZE, GLUT_WINDOW_STENCIL_SIZE]))
    """
    script = program(
        tmp_path, "GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL" + " | GLUT_MULTISAMPLE" * bool(window_samples), source
    )
    for name, variables in ("direct", {"display": desktop.screen}), ("composed", desktop.variables):
        assert finish(*RUN, "--out", tmp_path / f"{name}.png", script, **variables).stdout == f"{window_samples} 0 8\n"
    direct, composed = (picture(tmp_path / f"{name}.png").astype(int) for name in ("direct", "composed"))
    assert direct.std() > 20 and abs(direct - composed).mean() < 0.3  # the samples lie mirrored


def test_a_frame_stays_on_show_while_the_next_is_begun(desktop, tmp_path):
    """Under a menu, and when a window that has none is moved."""
    source = """
        def display():
            paint(1, 0, 0)
            glClear(GL_COLOR_BUFFER_BIT)
            glFlush()
        def click(button, state, x, y):
            if state == GLUT_UP:
                glutPositionWindow(30, 30)
                glutTimerFunc(300, add_menu, 0)
        def add_menu(_):
            print("moved")
            sys.stdin.readline()
            glutCreateMenu(print)
            glutAddMenuEntry("one", 1)
            glutAttachMenu(GLUT_RIGHT_BUTTON)
            print("attached")
        glutDisplayFunc(display)
        glutMouseFunc(click)
    """
    with desktop.start(program(tmp_path, "GLUT_DOUBLE", source)) as person:
        person.find(RED, (WIDTH, HEIGHT))
        person.at(50, 50, "click 1")
        person.program.expect("moved")
        person.find(RED, (WIDTH, HEIGHT))
        print(file=person.program.process.stdin, flush=True)
        person.program.expect("attached")
        person.at(20, 30, "click 3")
        person.see((24, 40, PAPER), (200, 140, RED))


def test_a_single_buffered_frame_is_presented_once(desktop, tmp_path):
    source = """
        from fixedgl.hosts.own_framebuffer import Compositor
        compose, shown = Compositor.compose, []
        Compositor.compose = lambda *arguments: (compose(*arguments), shown.append(1))
        glutDisplayFunc(lambda: (glClear(GL_COLOR_BUFFER_BIT), glFlush()))
        for _ in range(20):
            shown.clear()
            glutPostRedisplay()
            glutMainLoopEvent()
        print(len(shown), end=" ")
        glutMainLoopEvent()
        sys.exit(print(len(shown)))
    """
    assert desktop.run("-m", "fixedgl", "run", program(tmp_path, "GLUT_SINGLE", source)).stdout == "1 1\n"


def test_as_glfw_would_report_a_mac(xvfb):
    source = """
        import threading, types
        from fixedgl.context import current_context, surface_of
        from fixedgl.GLUT import *
        from fixedgl.hosts import glfw_library
        glfw, glfw_library.sys = glfw_library.glfw, types.SimpleNamespace(platform="darwin")
        glfw.get_platform = lambda: glfw.PLATFORM_COCOA
        glfw.get_monitor_workarea = lambda monitor: (0, 25, 1280, 999)
        worker = threading.Thread(target=glutCreateWindow, args=["elsewhere"])
        worker.start()
        worker.join()
        glutInitWindowPosition(0, 0)
        glutCreateWindow("below the menu bar")
        glutMainLoopEvent()
        print(surface_of(current_context()).composed, glutGet(GLUT_WINDOW_Y))
    """
    done = python(source, display=xvfb)
    assert done.stdout == "True 25\n" and "only the main thread" in done.stderr


@pytest.mark.parametrize(("platform", "clicks"), [("COCOA", ["2 0", "1 1"]), ("WIN32", ["0 2", "0 5"])])
def test_on_a_mac_control_and_option_make_the_other_buttons(desktop, tmp_path, platform, clicks):
    source = f"""
        from fixedgl.hosts.glfw_library import glfw
        glfw.get_platform = lambda: glfw.PLATFORM_{platform}
        glutDestroyWindow(1)
        glutCreateWindow(b"program")
        glutDisplayFunc(lambda: paint(1, 0, 0))
        glutMouseFunc(lambda button, up, x, y: print(*("up", button) if up else (button, glutGetModifiers())))
    """
    with desktop.start(program(tmp_path, "GLUT_DOUBLE", source)) as person:
        person.find(RED, (WIDTH, HEIGHT))
        for keys, click in zip(["ctrl", "shift+alt", "shift"], [*clicks, "0 1"], strict=True):
            person.at(50, 50, f"keydown {keys} mousedown 1 keyup {keys} mouseup 1")  # the key goes up first
            person.program.expect(click, f"up {click[0]}")
