"""The plugin as a user's suite meets it: installed, in its own process, with no display."""

import re
import sys

import numpy as np
import pytest
from hosts.programs import GLUT, finish, picture, write

from fixedgl.GL import *
from fixedgl.GLUT import glutSolidTeapot
from fixedgl.tools.snapshots import Snapshot

SUITE = """
    import os
    from OpenGL.GL import *

    def test_square(gl_context, gl_snapshot):
        glColor3f(float(os.environ.get("RED", 1)), 0, 0)
        glRectf(-0.5, -0.5, 0.5, 0.5)
        gl_snapshot.assert_matches("square")
"""


def run_suite(folder, *options, **keywords):
    quick = "-q", "-p", "no:hypothesispytest"  # it takes longer to load than these suites take to run
    return finish(sys.executable, "-m", "pytest", *quick, *options, cwd=folder, **keywords).stdout


def test_missing_updated_same_and_changed(tmp_path):
    write(tmp_path, "import fixedgl\nfixedgl.install()", name="conftest.py")
    write(tmp_path, SUITE, name="test_scene.py")
    snapshot = tmp_path / "snapshots/test_scene/square.png"
    report = run_suite(tmp_path, status=1)
    assert f"{snapshot} does not exist" in report and "pytest --gl-update" in report
    assert not snapshot.exists()

    run_suite(tmp_path, "--gl-update")
    assert picture(snapshot)[128, 128].tolist() == [255, 0, 0]
    run_suite(tmp_path, RED="0.99")

    report = run_suite(tmp_path, status=1, RED="0.8")
    assert "16,384 pixels differ, by up to 51 of 255. That is 100.0%" in report
    files = dict(re.findall(r"^E +(expected|actual|difference): +(.+)$", report, re.MULTILINE))
    reds = {role: picture(path)[128, 128, 0] for role, path in files.items()}
    assert reds == {"expected": 255, "actual": 204, "difference": 255}
    assert picture(snapshot)[128, 128, 0] == 255


def test_markers_fresh_contexts_and_scripts_under_xdist(tmp_path):
    suite = """
        import pytest
        from fixedgl.GL import *

        @pytest.mark.parametrize("turn", range(3))
        @pytest.mark.gl_context(40, 30, samples=4)
        def test_fresh(gl_context, gl_snapshot, turn):
            assert gl_context.size == (40, 30) and glGetIntegerv(GL_SAMPLES) == 4
            assert not glIsEnabled(GL_FOG)
            glEnable(GL_FOG)
            gl_snapshot.assert_matches()

        def test_script(gl_script, gl_snapshot, capsys):
            frames = gl_script("program.py", "an argument", keys="g click:3,4", size=(16, 8))
            assert [frame[0, 0].tolist() for frame in frames] == [[255, 0, 0], [0, 255, 0], [0, 0, 255]]
            assert capsys.readouterr().out == "an argument\\n"
            gl_snapshot.assert_matches("last", frames[-1])

        def test_failing_script(gl_script):
            with pytest.raises(AssertionError, match="IndexError"):
                gl_script("program.py")
    """
    program = """
        print(sys.argv[1])
        glutDisplayFunc(lambda: paint(1, 0, 0))
        glutKeyboardFunc(lambda *key: paint(0, 1, 0))
        glutMouseFunc(lambda button, state, x, y: state == GLUT_DOWN and paint(0, 0, 1))
        glutMainLoop()
    """
    folder = tmp_path / "tests"
    folder.mkdir()
    write(folder, GLUT, program)
    write(folder, suite, name="test_all.py")
    assert "5 passed" in run_suite(tmp_path, "-n2", "--gl-update", "--strict-markers")
    names = sorted(path.name for path in (folder / "snapshots/test_all").iterdir())
    assert names == ["last.png", "test_fresh-0.png", "test_fresh-1.png", "test_fresh-2.png"]


def test_a_suite_that_uses_no_fixture_loads_nothing(tmp_path):
    suite = """
        import sys
        def test_nothing(pytestconfig):
            assert pytestconfig.pluginmanager.has_plugin("fixedgl")
            assert not {"numpy", "moderngl", "PIL", "fixedgl.GL"} & set(sys.modules)
    """
    write(tmp_path, suite, name="test_plain.py")
    run_suite(tmp_path)


def test_a_suite_that_draws_with_pyopengl_is_told_to_install(tmp_path):
    write(tmp_path, SUITE, name="test_scene.py")
    assert "call fixedgl.install() in conftest.py" in run_suite(tmp_path, status=1)


def teapot(size=0.5, light=(1, 1, -1, 0), brightness=1.0):
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    for switch in (GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST, GL_NORMALIZE):
        glEnable(switch)
    glLightfv(GL_LIGHT0, GL_POSITION, light)
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (brightness, brightness, brightness, 1))
    glutSolidTeapot(size)


@pytest.fixture
def snapshot(tmp_path, gl_context):
    teapot()
    Snapshot(tmp_path, "teapot", tmp_path / "failures", set()).assert_matches()
    return Snapshot(tmp_path, "teapot", tmp_path / "failures", None)


def test_a_few_levels_and_a_moved_edge_are_forgiven(snapshot, gl_context):
    moved = np.roll(gl_context.read(), (1, -1), (0, 1))
    snapshot.assert_matches(image=np.clip(moved.astype(int) + 3, 0, 255).astype(np.uint8))


@pytest.mark.parametrize("change", [{"size": 0.55}, {"size": 0.45}, {"light": (0.7, 1, -1, 0)}, {"brightness": 0.9}])
def test_a_changed_light_or_size_is_caught(snapshot, change):
    teapot(**change)
    with pytest.raises(AssertionError, match="pixels differ"):
        snapshot.assert_matches()


def test_another_size_a_broken_file_and_bad_arguments_are_explained(snapshot, tmp_path):
    with pytest.raises(AssertionError, match="it is 300x5, and the snapshot is 256x256"):
        snapshot.assert_matches(image=np.zeros((5, 300, 3), np.uint8))
    with pytest.raises(ValueError, match="float64 of shape"):
        snapshot.assert_matches(image=np.zeros((5, 5, 3)))
    with pytest.raises(ValueError, match="plain file name"):
        snapshot.assert_matches("../elsewhere")
    (tmp_path / "teapot.png").write_text("version https://git-lfs")
    with pytest.raises(AssertionError, match="cannot be read as a PNG"):
        snapshot.assert_matches()


def test_updating_one_name_with_two_pictures_fails(tmp_path, gl_context):
    snapshot = Snapshot(tmp_path, "twice", tmp_path / "failures", set())
    snapshot.assert_matches()
    teapot()
    with pytest.raises(AssertionError, match="does not match"):
        snapshot.assert_matches()
