"""fixedgl on other desktops and drivers. FIXEDGL_SCENES is how many random scenes of each family each one draws."""

import json
import os
import re
import sys
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from hosts import desktop
from hosts.programs import GREEN, finish, headless, picture, write
from support.oracle import Oracle
from support.pictures import SHARE, drawn, mismatch, save_comparison
from support.random_scenes import FAMILIES
from support.transcripts import play
from systems.machines import DESKTOPS, DRIVERS, ROOT, started

LAB = ROOT / "demos" / "teapot.py"
LAB_OPTIONS = "--size", "400x328", "--keys", "d", "--frames", "2"
COUNT = int(os.environ.get("FIXEDGL_SCENES", 30))
SCENES = {f"{family} {seed}": make(seed).calls for family, make in FAMILIES.items() for seed in range(COUNT)}


@pytest.fixture(scope="module", params=[*DESKTOPS, *DRIVERS])
def system(request, tmp_path_factory):
    with started(request.param, tmp_path_factory.mktemp(request.param)) as found:
        yield found


def test_info_names_the_driver(system):
    said = system.run("-m", "fixedgl", "info").stdout
    assert (DRIVERS[system.name][1] if system.name in DRIVERS else "(in a window)") in said
    assert ("on win32" in said and "on WGL" in said) == (system.name == "wine")


@pytest.fixture(scope="module")
def usual_lab(tmp_path_factory):
    path = tmp_path_factory.mktemp("lab") / "lab.png"
    headless(*LAB_OPTIONS, "--out", path, LAB)
    return picture(path).astype(int)


def test_the_lab(system, usual_lab, tmp_path):
    way = [] if system.name in DESKTOPS else ["--headless"]
    system.run("-m", "fixedgl", "run", *way, *LAB_OPTIONS, "--out", tmp_path / "lab.png", LAB)
    # Drivers smooth edges differently, or not at all.
    assert usual_lab.std() > 20 and (abs(picture(tmp_path / "lab.png") - usual_lab).max(axis=2) > 8).mean() < 0.03


@pytest.mark.only_on(*DESKTOPS)
def test_the_lab_reaches_the_screen(system, usual_lab):
    with system.start("--size", "400x328", LAB) as person:
        bar = usual_lab[-1, -1].tolist()
        person.until(lambda screen: (screen == bar).all(axis=2).sum() > 400 * 50 * system.scale**2, "the lab")
        person.photograph("lab")


@pytest.fixture(scope="module")
def usual_scenes(oracle):
    """On llvmpipe. zink's own fixed functions would outline a polygon's triangles, and cut quads the other way."""
    return {name: oracle.run(play, calls).picture for name, calls in SCENES.items()}


def softpipes_doing(screen, calls, actual):
    """A mask. softpipe shades lines in its own way, for PyOpenGL too, and tells no shader the side of an outline."""
    if re.search(r"(?s)TWO_SIDE, 1.*glPolygonMode\(\w+, GL_(LINE|POINT)", "\n".join(calls)):
        return np.True_
    with pytest.MonkeyPatch.context() as patch, closing(Oracle(screen)) as oracle:
        patch.setenv("GALLIUM_DRIVER", "softpipe")
        return ~mismatch(oracle.run(play, calls).picture, actual)[1]


def test_random_scenes_match_the_driver(system, usual_scenes, tmp_path):
    (tmp_path / "scenes.json").write_text(json.dumps(list(SCENES.values())))
    way = "window" if system.name in DESKTOPS else "headless"
    system.run(Path(__file__).with_name("draw_scenes.py"), tmp_path / "scenes.json", way, patience=900)
    faults = []
    for name, actual in zip(SCENES, np.load(tmp_path / "scenes.npy"), strict=True):
        expected = usual_scenes[name]
        share, wrong = mismatch(expected, actual)
        if share > SHARE and system.name == "softpipe":
            share = (wrong & ~softpipes_doing(system.screen, SCENES[name], actual)).sum() / drawn(expected).sum()
        if share > SHARE or not drawn(expected).any():
            faults.append(f"{share:.1%} of {name}: {save_comparison(expected, actual, f'{system.name} {name}')}")
    assert not faults, "\n".join(faults)


@pytest.mark.only_on("mesa-25")
def test_users_shaders_match_the_newer_driver(system):
    """Its compiler is bolder with values that are undefined."""
    system.run("-m", "pytest", "-q", "-n", "auto", "-p", "no:cacheprovider", "tests/glsl", cwd=ROOT, patience=900)


FACING = """
    import moderngl, numpy as np
    context = moderngl.create_standalone_context(backend="egl")
    (target := context.simple_framebuffer((16, 16))).use()
    program = context.program(
        "#version 330\\nin vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }",
        "#version 330\\nout vec4 color; void main() { color = vec4(gl_FrontFacing); }",
    )
    back = np.float32([[0, 0.8], [0.8, -0.8], [-0.8, -0.8]])
    for corners, context.wireframe in (back, False), (back[::-1], True):
        target.clear()
        context.vertex_array(program, context.buffer(corners.tobytes()), "corner").render()
    print("front" if any(target.read()) else "back")
"""


@pytest.mark.only_on("softpipe", "mesa-25")
def test_softpipe_gives_an_outline_the_side_of_the_last_filled_triangle(system, tmp_path):
    """With no fixedgl in the process."""
    assert system.run(write(tmp_path, FACING)).stdout == ("back\n" if system.name == "softpipe" else "front\n")


@pytest.mark.only_on(*DESKTOPS)
@pytest.mark.parametrize("check", desktop.CHECKS)
def test_with_real_input(system, tmp_path, check):
    check(system, tmp_path)


WHERE = """
    def report(turns):
        if turns:
            return glutTimerFunc(100, report, turns - 1)
        print(*map(glutGet, [GLUT_WINDOW_X, GLUT_WINDOW_Y, GLUT_WINDOW_BORDER_WIDTH, GLUT_WINDOW_HEADER_HEIGHT]))
        glutLeaveMainLoop()
    glutDisplayFunc(lambda: paint(1, 0, 0))
    report(10)
"""


@pytest.mark.only_on("wine", "openbox")
def test_a_windows_position_is_that_of_its_frame(system, tmp_path):
    script = desktop.program(tmp_path, "GLUT_DOUBLE", WHERE)
    said = system.run("-m", "fixedgl", "run", script).stdout
    x, y, border, header = map(int, said.split())
    assert (x, y) == (border, header) and header > 10
    if system.name == "openbox":
        assert said == system.run(script).stdout  # on freeglut


@pytest.mark.only_on("wine")
def test_what_the_workflow_runs_on_windows(system):
    """Among it, the headless API."""
    options = "-p", "no:cacheprovider", "--confcutdir=tests/portable", "tests/portable"
    assert "7 passed" in system.run("-m", "pytest", *options, cwd=ROOT, patience=900, FIXEDGL_COMPILE="0").stdout


@pytest.mark.only_on("wine", "mac")
def test_the_pytest_plugin(system, tmp_path):
    """The snapshot is written on Linux, as in a course's repository."""
    source = """
        from fixedgl.GL import *
        from fixedgl.GLUT import glutSolidTeapot

        def test_teapot(gl_context, gl_snapshot):
            for switch in GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST:
                glEnable(switch)
            glLightfv(GL_LIGHT0, GL_POSITION, (1, 1, -1, 0))
            glutSolidTeapot(0.5)
            gl_snapshot.assert_matches("teapot")

        def test_script(gl_script):
            assert gl_script("program.py", frames=1)[0][5, 5, :3].tolist() == [255, 0, 0]
    """
    desktop.program(tmp_path, "GLUT_DOUBLE", "glutDisplayFunc(lambda: paint(1, 0, 0))")
    write(tmp_path, source, name="test_course.py")
    finish(sys.executable, "-m", "pytest", "--gl-update", cwd=tmp_path)
    assert "2 passed" in system.run("-m", "pytest", cwd=tmp_path).stdout


GLFW = """
    import glfw
    from OpenGL.GL import *
    glfw.init()
    window = glfw.create_window(200, 100, "program", None, None)
    glfw.make_context_current(window)
    glColor3f(0, 1, 0)
    glRectf(-1, -1, 1, 1)
    glfw.swap_buffers(window)
    glfw.terminate()
"""
PYGAME = """
    import pygame
    from OpenGL.GL import *
    pygame.display.set_mode((200, 100), pygame.OPENGL | pygame.DOUBLEBUF)
    glColor3f(0, 1, 0)
    glRectf(-1, -1, 1, 1)
    pygame.display.flip()
    pygame.quit()
"""
TK = """
    import tkinter
    from OpenGL.GL import *
    from pyopengltk import OpenGLFrame
    class Frame(OpenGLFrame):
        def initgl(self):
            self.animate = 10
            glColor3f(0, 1, 0)
        def redraw(self):
            glRectf(-1, -1, 1, 1)
    Frame(tkinter.Tk(), width=200, height=100).pack()
    tkinter.mainloop()
"""


@pytest.mark.only_on("wine")
@pytest.mark.parametrize("way", [[], ["--headless"]], ids=["window", "headless"])
@pytest.mark.parametrize("source", [GLFW, PYGAME, TK], ids=["glfw", "pygame", "tk"])
def test_other_toolkits_draw_and_end_in_silence(system, tmp_path, source, way):
    options = *way, "--frames", "2", "--out", tmp_path / "out.png"
    said = system.run("-m", "fixedgl", "run", *options, write(tmp_path, source)).stderr
    assert "arning" not in said and "GLFWError" not in said
    assert (picture(tmp_path / "out.png") == GREEN).all()


@pytest.mark.only_on("wine")
def test_wgl_gives_core_contexts_that_share(system):
    program = ROOT / "tests" / "toolkits" / "programs" / "wgl_window.py"
    assert system.run("-m", "fixedgl", "run", program).stdout.splitlines() == ["1 10", "1 20"]


@pytest.mark.only_on("wine")
def test_a_subwindow_is_no_window_to_windows(system, tmp_path):
    """So it is neither in the taskbar nor above other programs."""
    source = """
        import ctypes
        def visible():
            found, user = [], ctypes.windll.user32
            note = ctypes.WINFUNCTYPE(*[ctypes.c_int] * 3)(lambda window, _: found.append(window) or 1)
            user.EnumThreadWindows(ctypes.windll.kernel32.GetCurrentThreadId(), note, 0)
            return sum(map(user.IsWindowVisible, found))
        glutCreateSubWindow(1, 10, 10, 50, 50)
        glutMainLoopEvent()
        sys.exit(print(visible()))
    """
    assert system.run("-m", "fixedgl", "run", desktop.program(tmp_path, "GLUT_DOUBLE", source)).stdout == "1\n"


@pytest.mark.only_on("wine")
def test_a_window_leaves_windows_to_scale_it(system, tmp_path):
    source = """
        import ctypes
        awareness = ctypes.c_int()
        if sys.argv[1] == "aware":
            ctypes.windll.shcore.SetProcessDpiAwareness(1)
        from fixedgl.GLUT import *
        glutCreateWindow("scaled")
        ctypes.windll.shcore.GetProcessDpiAwareness(None, ctypes.byref(awareness))
        print(awareness.value)
    """
    script = write(tmp_path, "import sys", source)
    assert [system.run(script, wish).stdout for wish in ("unaware", "aware")] == ["0\n", "1\n"]


SCREEN_SIZE = "from fixedgl.GLUT import *; glutInit(); print(*map(glutGet, [GLUT_SCREEN_WIDTH, GLUT_SCREEN_HEIGHT]))"


@pytest.mark.only_on("wayland", "wayland-2x")
def test_the_screen_is_measured_in_the_units_of_windows(system):
    assert system.run("-c", SCREEN_SIZE).stdout == "640 500\n"


@pytest.mark.only_on("wine")
def test_a_scaled_screen_is_not_measured_by_its_video_mode(system, tmp_path):
    """Wine 8 scales nothing, so the mode is made to be what it would be at 150%."""
    source = """
        from fixedgl.hosts.glfw_library import glfw
        mode = glfw.get_video_mode
        glfw.get_video_mode = lambda monitor: mode(monitor)._replace(size=mode(monitor).size._make((1920, 1536)))
    """
    assert system.run(write(tmp_path, source, SCREEN_SIZE)).stdout == "1280 1024\n"
