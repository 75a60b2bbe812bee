"""The pytest plugin. pytest loads it for every project, so each fixture imports what it needs when it is used."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from fixedgl.context import Context
    from fixedgl.tools.script_frames import ScriptRunner
    from fixedgl.tools.snapshots import Snapshot

_UPDATED = pytest.StashKey[set[Path]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("fixedgl")
    group.addoption("--gl-update", action="store_true", help="write the snapshots instead of checking them")
    group.addoption(
        "--gl-failures",
        default="gl-failures",
        metavar="FOLDER",
        help="where the pictures of failed snapshots go, from the root folder (default: gl-failures)",
    )


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "gl_context(width=256, height=256, samples=0): the shape of the gl_context")


def _shape(width: int = 256, height: int = 256, samples: int = 0) -> tuple[int, int, int]:
    return width, height, samples


@pytest.fixture
def gl_context(request: pytest.FixtureRequest) -> Iterator[Context]:
    """A fresh headless context, current for the test. The gl_context marker sets its size and samples."""
    import fixedgl

    marker = request.node.get_closest_marker("gl_context")
    try:
        width, height, samples = _shape(*marker.args, **marker.kwargs) if marker else _shape()
    except TypeError:
        pytest.fail(f"the gl_context marker takes width, height and samples, not {marker}", pytrace=False)
    spec = getattr(sys.modules.get("OpenGL"), "__spec__", None)
    if spec and spec.origin != "fixedgl":
        advice = "PyOpenGL is loaded, and its calls do not reach gl_context: call fixedgl.install() in conftest.py"
        request.node.add_report_section("setup", "fixedgl", advice)  # shown only if the test fails
    with fixedgl.headless(width, height, samples=samples) as context:
        yield context


@pytest.fixture
def gl_snapshot(request: pytest.FixtureRequest) -> Snapshot:
    """`gl_snapshot.assert_matches("name")` holds the current picture to snapshots/<test file>/name.png."""
    from fixedgl.tools.snapshots import Snapshot, file_name

    config, test = request.config, request.node.nodeid
    return Snapshot(
        folder=request.path.parent / "snapshots" / request.path.stem,
        default_name=file_name(test.partition("::")[2]),
        failures=config.rootpath / config.getoption("gl_failures") / file_name(test),
        updated=config.stash.setdefault(_UPDATED, set()) if config.getoption("gl_update") else None,
    )


@pytest.fixture
def gl_script(request: pytest.FixtureRequest) -> ScriptRunner:
    """`gl_script("game.py", frames=3, keys="Left click:10,20")` runs an unchanged script and gives its frames."""
    from fixedgl.tools.script_frames import ScriptRunner

    return ScriptRunner(request.path.parent)
