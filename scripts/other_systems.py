"""Put Windows Python and a newer Mesa in .systems/, for `make test-systems`. It needs Debian 12 and micromamba."""

import hashlib
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SYSTEMS = ROOT / ".systems"

WINDOWS_PYTHON = "3.13"
WINDOWS_PACKAGES = ["numpy==2.1.3", "pytest", "colorama", "pygame-ce", "pyopengltk"]  # numpy 2.4 aborts Wine 8
MESA_PACKAGES = ["libgl1-mesa-dri", "libegl-mesa0", "libglx-mesa0", "mesa-vulkan-drivers"]


def run(*command: object, cwd: Path | None = None) -> str:
    return subprocess.run(list(map(str, command)), cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


def windows(folder: Path, scratch: Path, packages: list[str]) -> None:
    """Python is conda-forge's, and the packages are the wheels that pip would choose on Windows."""
    if not shutil.which("micromamba"):
        sys.exit("Windows Python comes from conda-forge. Install micromamba, then try again.")
    create = "micromamba", "create", "--yes", "--quiet", "--override-channels", "--channel=conda-forge"
    run(*create, "--platform=win-64", "--root-prefix", scratch, "--prefix", folder, f"python={WINDOWS_PYTHON}")
    (folder / "DLLs" / "_wmi.pyd").unlink()  # it aborts Wine 8
    install = sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--target", folder / "site"
    run(*install, "--only-binary=:all:", "--platform=win_amd64", f"--python-version={WINDOWS_PYTHON}", *packages)
    shutil.rmtree(folder / "site" / "OpenGL")  # pyopengltk brings PyOpenGL, which fixedgl must do without


def mesa(folder: Path, scratch: Path, packages: list[str]) -> None:
    """From the backports of the Debian mirror that is in use, without touching what is installed."""
    mirror = run("apt-get", "indextargets", "--format", "$(REPO_URI)", "Release: bookworm", "Origin: Debian").split()[0]
    (scratch / "sources.list").write_text("".join(f"deb {mirror} bookworm{end} main\n" for end in ("", "-backports")))
    for place in "lists", "archives":
        (scratch / place / "partial").mkdir(parents=True)
    (scratch / "status").write_text("")  # as if nothing were installed, so that no dependency is left out
    places = {"Etc::SourceList": "sources.list", "Etc::SourceParts": "none", "State::Lists": "lists", "Cache": "."}
    places["State::Status"] = "status"
    apt = ["apt-get", "-qq", "-oDebug::NoLocking=1", "-oAPT::Sandbox::User=root"]
    apt += [f"-oDir::{name}={scratch / place}" for name, place in places.items()]
    run(*apt, "update")
    run(*apt, "install", "--download-only", "--no-install-recommends", "-t", "bookworm-backports", *packages)
    for package in (scratch / "archives").glob("*.deb"):
        if not package.name.startswith(("libc6_", "libgcc", "libstdc", "python", "libpython")):  # the system's stay
            run("dpkg", "-x", package, folder)


def main() -> None:
    dependencies = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    SYSTEMS.mkdir(exist_ok=True)
    for make, packages in (windows, WINDOWS_PACKAGES + dependencies), (mesa, MESA_PACKAGES):
        folder = SYSTEMS / make.__name__
        done = folder / hashlib.sha256(Path(__file__).read_bytes() + repr(packages).encode()).hexdigest()[:12]
        if not done.exists():
            print(f"Setting up {folder}", flush=True)
            shutil.rmtree(folder, ignore_errors=True)
            with tempfile.TemporaryDirectory() as scratch:
                make(folder, Path(scratch), packages)
            done.touch()


if __name__ == "__main__":
    main()
