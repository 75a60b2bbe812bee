"""pygame, glfw, Qt and moderngl."""

import sys

import pytest
from hosts.programs import BLACK, BLUE, GLUT, GREEN, RED, RUN, finish, headless, live, picture, python, write

import fixedgl
from fixedgl.errors import NoContext
from fixedgl.GL import *

PYGAME = """
    import os
    os.environ["SDL_VIDEO_WINDOW_POS"] = "0,0"
    import pygame
    from pygame.display import flip
    from OpenGL.GL import *
    pygame.init()
    pygame.display.set_mode((120, 80), pygame.OPENGL | pygame.DOUBLEBUF | pygame.RESIZABLE)
    clock, colour = pygame.time.Clock(), (1, 0, 0)
    while True:
        for event in pygame.event.get():
            if event.type == pygame.QUIT or event.type == pygame.KEYDOWN and event.key == pygame.K_ESCAPE:
                pygame.quit()
                raise SystemExit(3)
            if event.type == pygame.MOUSEBUTTONDOWN:
                print("click", *event.pos, *pygame.mouse.get_pos())
        if pygame.key.get_pressed()[pygame.K_LEFT]:
            colour = (0, 1, 0)
        glClear(GL_COLOR_BUFFER_BIT)
        glColor3f(*colour)
        glRectf(-1, -1, 1, 1)
        print("time", pygame.time.get_ticks())
        flip()
        clock.tick(20)
"""

GLFW = """
    import glfw
    from glfw.GLFW import glfwSwapBuffers
    from OpenGL.GL import *
    assert glfw.init()
    glfw.window_hint(glfw.CONTEXT_VERSION_MAJOR, 2)
    glfw.window_hint(glfw.CONTEXT_VERSION_MINOR, 1)
    window = glfw.create_window(120, 80, "program", None, None)
    glfw.set_window_pos(window, 0, 0)
    glfw.make_context_current(window)
    glfw.swap_interval(1)
    glfw.set_key_callback(window, lambda w, key, *rest: key == glfw.KEY_ESCAPE and glfw.set_window_should_close(w, 1))
    def click(window, button, action, mods):
        if action == glfw.PRESS:
            print("click", *map(int, glfw.get_cursor_pos(window) * 2))
    glfw.set_mouse_button_callback(window, click)
    glfw.set_framebuffer_size_callback(window, lambda window, width, height: glViewport(0, 0, width, height))
    colour = (1, 0, 0)
    while not glfw.window_should_close(window):
        if glfw.get_key(window, glfw.KEY_LEFT) == glfw.PRESS:
            colour = (0, 1, 0)
        glClear(GL_COLOR_BUFFER_BIT)
        glColor3f(*colour)
        glRectf(-1, -1, 1, 1)
        print("time", round(glfw.get_time() * 1000))
        glfwSwapBuffers(window)
        glfw.wait_events_timeout(0.025)
    glfw.terminate()
    raise SystemExit(3)
"""

both_toolkits = pytest.mark.parametrize("source", [PYGAME, GLFW], ids=["pygame", "glfw"])


@both_toolkits
def test_with_no_display(tmp_path, source):
    keys = "Left click:7,9 resize:50x30 Escape"
    result = headless("--fps=40", "--keys", keys, "--out", tmp_path / "%d.png", write(tmp_path, source), status=3)
    frames = [picture(path) for path in sorted(tmp_path.glob("*.png"))]
    assert [frame.shape[:2] for frame in frames] == [(80, 120)] * 3 + [(30, 50)]
    assert all((frame == colour).all() for frame, colour in zip(frames, [RED, GREEN, GREEN, GREEN], strict=True))
    times = {PYGAME: (50, 100, 150), GLFW: (50, 75, 100)}[source]  # clock.tick(20), and a wait shorter than a frame
    assert result.stdout == "time 0\ntime {}\nclick 7 9 7 9\ntime {}\ntime {}\n".format(*times)
    assert result.stderr == ""


@both_toolkits
@pytest.mark.parametrize("way", ["run", "import"])
def test_in_a_window(tmp_path, xvfb, source, way):
    command = RUN if way == "run" else [sys.executable]
    script = write(tmp_path, source if way == "run" else source.replace("OpenGL.GL", "fixedgl.GL"))
    with live(*command, script, display=xvfb) as program:
        program.expect_pixels((0, 0, RED), (119, 79, RED))
        program.xdotool("mousemove 7 9")
        window = program.xdotool("getmouselocation").split("window:")[1]
        program.xdotool(f"windowfocus {window} keydown Left")
        try:
            program.expect_pixels((0, 0, GREEN))
        finally:
            program.xdotool("keyup Left")
        program.xdotool(f"windowsize {window} 200 150")
        program.expect_pixels((0, 0, GREEN), (199, 149, GREEN))
        program.xdotool("click 1")
        program.expect("click 7 9 7 9")
        program.xdotool("key Escape")
        assert program.wait() == 3


def test_install_reaches_a_swap_imported_before_it_and_a_second_window(xvfb):
    source = """
        import ctypes, pygame
        from pygame.display import flip, set_mode
        import fixedgl
        fixedgl.install()
        from OpenGL.GL import *
        from fixedgl.context import current_context
        from fixedgl.hosts.playback import playback
        for _ in range(2):
            pygame.display.init()
            set_mode((20, 10), pygame.OPENGL | pygame.DOUBLEBUF)
            profile = ctypes.c_int()
            ctypes.CDLL("libGL.so.1").glGetIntegerv(0x9126, ctypes.byref(profile))
            glRectf(-1, -1, 1, 1)
            print(profile.value, glIsEnabled(GL_FOG) + 0, current_context().read()[..., :3].min())
            glEnable(GL_FOG)
            flip()
            pygame.quit()
        print(playback.frames)
    """
    assert python(source, display=xvfb).stdout.splitlines() == ["1 0 255", "1 0 255", "2"]


def test_the_import_alone_follows_pygame_to_a_new_context(xvfb):
    source = """
        import pygame
        from fixedgl.GL import *
        for _ in range(3):
            pygame.display.set_mode((20, 10), pygame.OPENGL | pygame.DOUBLEBUF)
            glRectf(-1, -1, 1, 1)
            print(*glReadPixels(19, 9, 1, 1, GL_RGB, GL_UNSIGNED_BYTE))
            glColor3f(1, 0, 0)
            pygame.quit()
    """
    assert python(source, display=xvfb).stdout == "255 255 255\n" * 3


def test_pygame_gets_as_many_samples_as_there_are(tmp_path, xvfb, window_samples):
    source = """
        import pygame
        from OpenGL.GL import *
        pygame.display.set_mode((20, 10), pygame.OPENGL | pygame.DOUBLEBUF)
        print(glGetIntegerv(GL_SAMPLES))
    """
    assert int(finish(*RUN, "--samples=64", write(tmp_path, source), display=xvfb).stdout) == window_samples


@pytest.mark.parametrize("way", ["headless", "run", "import"])
def test_two_glfw_windows_keep_their_own_state(tmp_path, xvfb, way):
    source = """
        import glfw
        from OpenGL.GL import *
        glfw.init()
        windows = [glfw.create_window(20, 20, "twin", None, None) for _ in range(2)]
        for window, colour in zip(windows, [(1, 0, 0), (0, 0, 1)]):
            glfw.set_window_pos(window, 50 * colour[0], 0)
            glfw.make_context_current(window)
            glColor3f(*colour)
            glRectf(-1, -1, 1, 1)
        for window in windows:
            glfw.make_context_current(window)
            print(*glReadPixels(5, 5, 1, 1, GL_RGB, GL_UNSIGNED_BYTE))
        glfw.destroy_window(windows[0])
        print(*glGetFloatv(GL_CURRENT_COLOR))
        glfw.terminate()
    """
    script = write(tmp_path, source.replace("OpenGL.GL", "fixedgl.GL") if way == "import" else source)
    command = RUN if way == "run" else [sys.executable]
    result = headless(script) if way == "headless" else finish(*command, script, display=xvfb)
    assert result.stdout.splitlines() == ["255 0 0", "0 0 255", "0.0 0.0 1.0 1.0"]


def test_pygames_timers_are_virtual_and_waiting_for_nothing_ends_the_run(tmp_path):
    source = """
        import pygame
        pygame.init()
        pygame.display.set_mode((20, 10)).fill((0, 0, 255))
        pygame.display.update()
        pygame.time.set_timer(pygame.USEREVENT, 3_600_000, 2)
        while True:
            if pygame.event.wait().type == pygame.USEREVENT:
                print(pygame.time.get_ticks())
    """
    result = headless("--frames", 9, "--fps", 10, "--out", tmp_path / "out.png", write(tmp_path, source))
    assert result.stdout.split() == ["3600100", "7200100"]
    assert (picture(tmp_path / "out.png") == BLUE).all()


QT = """
    import fixedgl
    from fixedgl.GL import *
    from PySide6.QtGui import QColor, QPainter
    from PySide6.QtOpenGLWidgets import QOpenGLWidget
    from PySide6.QtWidgets import QApplication, QHBoxLayout, QWidget

    class View(QOpenGLWidget):
        def __init__(self, colour):
            super().__init__()
            self.colour = colour

        def initializeGL(self):
            fixedgl.attach()
            glColor3f(*self.colour)

        def paintGL(self):
            ATTACH
            glClear(GL_COLOR_BUFFER_BIT)
            glRectf(-1, -1, 1, 0)
            painter = QPainter(self)
            painter.fillRect(0, 0, 10, 10, QColor("blue"))
            painter.end()

    application = QApplication([])
    window = QWidget(windowTitle="program")
    layout = QHBoxLayout(window, spacing=0)
    layout.setContentsMargins(0, 0, 0, 0)
    for colour in COLOURS:
        layout.addWidget(View(colour))
    window.setGeometry(0, 0, 100, 50)
    window.show()
    application.exec()
"""


@pytest.mark.parametrize(
    ("attach", "colours", "scale"), [("fixedgl.attach()", [RED, GREEN], 2), ("pass", [RED], 1)], ids=["two", "one"]
)
def test_qt_widgets_follow_resizing_and_hidpi(tmp_path, xvfb, attach, colours, scale):
    script = write(tmp_path, QT.replace("ATTACH", attach).replace("COLOURS", str(colours)))
    with live(sys.executable, script, display=xvfb, QT_QPA_PLATFORM="xcb", QT_SCALE_FACTOR=str(scale)) as program:

        def expect_lower_half(width, height):
            right, middle = width - 1, height // 2
            corners = (0, middle, RED), (right, middle, colours[-1]), (right, height - 1, colours[-1])
            program.expect_pixels(*corners, (right, middle - 1, BLACK), (3, 3, BLUE))

        expect_lower_half(100 * scale, 50 * scale)
        program.xdotool(f"windowsize {program.window()} 400 300")
        expect_lower_half(400, 300)


def test_beside_moderngl_neither_disturbs_the_other():
    source = """
        import moderngl, fixedgl
        from fixedgl.GL import *
        mine = moderngl.create_context(standalone=True, backend="egl")
        target = mine.framebuffer(mine.texture((4, 1), 4))
        target.use()
        program = mine.program(
            "#version 330\\nvoid main(){gl_Position = vec4(ivec2(gl_VertexID % 2, gl_VertexID / 2) * 9 - 1, 0, 1); }",
            "#version 330\\nout vec4 colour; void main() { colour = vec4(0, 0, 1, 1); }",
        )
        mine.enable(moderngl.BLEND)
        mine.blend_func = moderngl.ONE, moderngl.ONE
        target.clear(0, 1, 0)
        context = fixedgl.attach()
        assert context is fixedgl.attach() and context.size == (4, 1)
        glColor3f(1, 0, 0)
        glRectf(-1, -1, 0, 1)
        mine.vertex_array(program, []).render(vertices=3)
        with fixedgl.headless(2, 2):
            glRectf(-1, -1, 1, 1)
        with context.frame():
            glRectf(0.5, -1, 1, 1)
        print(*target.read(), mine.error)
    """
    assert python(source).stdout == "255 0 255 255 0 255 0 255 255 255 0 0 GL_NO_ERROR\n"


def test_attach_with_nothing_current_or_an_old_context_says_what_to_do(tmp_path, xvfb):
    with pytest.raises(NoContext, match="no OpenGL context is current"):
        fixedgl.attach()
    script = write(tmp_path, GLFW.replace("OpenGL.GL", "fixedgl.GL"))
    result = finish(sys.executable, script, status=1, display=xvfb, MESA_GL_VERSION_OVERRIDE="2.1")
    assert "is OpenGL 2.1" in result.stderr and "fixedgl.install()" in result.stderr


def test_attach_in_one_of_fixedgls_own_contexts_gives_that_context(context):
    glRectf(-1, -1, 1, 1)
    assert fixedgl.attach() is context
    assert context.read().min() == 255


def test_glut_loads_no_adapter_and_glfw_still_gets_one_after_it(tmp_path, xvfb):
    source = """
        assert "fixedgl.toolkits.adapter" not in sys.modules and "argparse" not in sys.modules
        from glfw import *
        init()
        make_context_current(create_window(8, 8, "second", None, None))
        import fixedgl
        print(fixedgl.current_context().size, fixedgl.current_context().batching)
    """
    assert finish(*RUN, write(tmp_path, "import sys", GLUT, source), display=xvfb).stdout == "(8, 8) True\n"
