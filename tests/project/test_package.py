"""Installing as users do, and running outside the checkout."""

import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]


def run(*command, cwd, **variables):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("FIXEDGL_", "DISPLAY"))}
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=inherited | variables, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def source_package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("source")
    shutil.copytree(
        ROOT, folder / "copy", ignore=shutil.ignore_patterns(".*", "build", "*.so", "*.egg-info", "__pycache__")
    )
    run(sys.executable, "-m", "build", "--sdist", "--no-isolation", "--outdir", folder, cwd=folder / "copy")
    return next(folder.glob("*.tar.gz"))


def as_repository(source_package, folder):
    with tarfile.open(source_package) as archive:
        archive.extractall(folder, filter="data")
    tree = next(folder.iterdir())
    for step in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-mTest"],
    ):
        run("git", *step, cwd=tree)
    return f"git+{tree.as_uri()}"


@pytest.mark.parametrize("compiler", [True, False], ids=["compiler", "no compiler"])
@pytest.mark.parametrize("way", ["source package", "git"])
def test_install_and_draw(source_package, tmp_path, way, compiler):
    source = as_repository(source_package, tmp_path / "repository") if way == "git" else source_package
    site = tmp_path / "site"
    building = {"MYPYC_OPT_LEVEL": "0", "CFLAGS": "-O0 -g0"} if compiler else {"CC": str(tmp_path / "no-such-compiler")}
    options = "--no-deps", "--no-build-isolation", "--no-cache-dir", "--no-index", "--target", site
    run(sys.executable, "-m", "pip", "install", *options, source, cwd=tmp_path, **building)
    assert sorted(path.name for path in site.iterdir() if "-info" not in path.name) == ["bin", "fixedgl"]
    assert (site / "fixedgl" / "py.typed").exists()

    def fixedgl(*arguments):
        return run(sys.executable, site / "bin" / "fixedgl", *arguments, cwd=tmp_path, PYTHONPATH=str(site))

    assert ("compiled" if compiler else "pure Python") in fixedgl("info")
    shutil.copytree(ROOT / "demos", tmp_path / "demos")
    (tmp_path / "where.py").write_text("import OpenGL.GL, fixedgl; print(fixedgl.__file__)")
    assert fixedgl("run", "where.py").startswith(str(site))
    for script in (
        tmp_path / "demos" / "teapot.py",
        shutil.copy(ROOT / "tests" / "project" / "legacy_script.py", tmp_path),
    ):
        fixedgl("run", "--headless", "--out", "picture.png", script)
        assert len(np.unique(np.asarray(Image.open(tmp_path / "picture.png")))) > 100
