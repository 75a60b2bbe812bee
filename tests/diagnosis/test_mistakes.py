"""Every diagnosis has a scene that raises it, and near twins that do not."""

import re
import subprocess
import sys

import numpy as np
import pytest
from support.gl import *
from support.random_scenes import MixedScene
from support.transcripts import play
from twin_scenes import TWINS, aside, no_light, spot, start, tilted_cube


def messages(text):
    return re.findall(r"^(.+):(\d+): fixedgl: (.*\n    .*)\n", text, re.MULTILINE)


@pytest.mark.parametrize("name", TWINS)
def test_the_mistake_is_told_once_and_its_twin_never(context, capsys, name):
    scene, words = TWINS[name]
    told = {}
    for wrong in True, False:
        glPushAttrib(GL_ALL_ATTRIB_BITS)
        context.diagnose = True
        for _ in range(4):
            with context.frame():
                scene(wrong)
        context.diagnose = False
        told[wrong] = capsys.readouterr().err
        for _ in range(glGetIntegerv(GL_ATTRIB_STACK_DEPTH)):
            glPopAttrib()
    ((file, _, text),) = messages(told[True])
    assert file.endswith(("twin_scenes.py", "drawing.py"))
    assert all(word in text for word in words), text
    assert not told[False]


@pytest.mark.parametrize("look", ["read", "close", "switch off"])
def test_a_picture_with_no_frame_end_is_judged(context, capsys, look):
    context.diagnose = True
    no_light(True)
    assert not capsys.readouterr().err
    {"read": context.read, "close": context.close, "switch off": lambda: setattr(context, "diagnose", False)}[look]()
    assert "no light" in capsys.readouterr().err


def test_looking_away_and_switching_a_light_off_later_are_no_mistakes(context, capsys):
    context.diagnose = True
    for scene, later in (aside, False), (aside, True), (no_light, True):
        with context.frame():
            scene(later)
    assert not capsys.readouterr().err


def test_one_bad_draw_among_many_from_a_line_is_found_in_time(context, capsys):
    context.diagnose = True
    start()
    for index in range(1000):
        glNormal3f(0, 0, 1 if index < 900 else 2)
        glRectf(0, 0, 0.1, 0.1)
    assert "not unit vectors" in capsys.readouterr().err


def test_numbers_that_are_not_finite_break_nothing(context):
    context.diagnose = True
    for value in np.nan, np.inf, 0, 1e38:
        spot()
        glDisable(GL_DEPTH_TEST)
        glNormal3f(value, 0, 0)
        glRectf(0, 0, value, 1)
        glScalef(value, 1, 1)
        tilted_cube()
        context.end_frame()
        assert context.explain(5, 5).kind == "background"


def test_it_changes_no_pixel_and_no_state(context):
    results = []
    for context.diagnose in False, True:
        results.append([])
        for seed in range(3):
            glPushAttrib(GL_ALL_ATTRIB_BITS)
            for again in False, True:  # the second time with no clear, on whatever `explain` has left behind
                play([call for call in MixedScene(seed).calls if not (again and call.startswith("glClear("))])
                if context.diagnose:
                    for pixel in (20, 20), (44, 20), (20, 44), (44, 44):
                        context.explain(*pixel)
            state = [glGetDoublev(name).tolist() for name in (GL_MODELVIEW_MATRIX, GL_CURRENT_COLOR, GL_VIEWPORT)]
            results[-1].append((context.read().tobytes(), state))
            glPopAttrib()
    assert results[0] == results[1]


SCRIPT = """from OpenGL.GL import *
from OpenGL.GLUT import *

def display():
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    glutSolidTeapot(0.5)
    glutSwapBuffers()

glutInit()
glutInitDisplayMode(GLUT_DOUBLE)
glutCreateWindow("no depth")
for capability in GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST:
    glEnable(capability)
glutDisplayFunc(display)
glutIdleFunc(glutPostRedisplay)
glutMainLoop()
"""


def test_the_command_names_the_scripts_line(tmp_path):
    script = tmp_path / "pot.py"
    script.write_text(SCRIPT)
    command = [sys.executable, "-m", "fixedgl", "run", "--headless", "--diagnose", "--frames", "3", script]
    ((file, line, text),) = messages(subprocess.run(command, capture_output=True, text=True, check=True).stderr)
    assert (file, line) == (str(script), "6")
    assert "no depth buffer" in text and "GLUT_DEPTH" in text


def test_a_script_that_draws_and_stops_is_judged():
    code = "import fixedgl; from fixedgl.GL import *; fixedgl.headless(8, 8).diagnose = True\nglRectf(2, 2, 3, 3)"
    told = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stderr
    assert told.startswith("<string>:2: fixedgl: nothing of the geometry shows")
