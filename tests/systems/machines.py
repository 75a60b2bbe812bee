"""Starting other systems. scripts/other_systems.py fetches what they need."""

import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

from hosts import mac
from hosts.desktop import Desktop
from hosts.programs import PATIENCE, environment, finish
from support.xvfb import x_server

ROOT = Path(__file__).resolve().parents[2]
SYSTEMS = ROOT / ".systems"
_MESA = SYSTEMS / "mesa/usr/lib/x86_64-linux-gnu"
_MESA_25 = {"LD_LIBRARY_PATH": str(_MESA), "LIBGL_DRIVERS_PATH": str(_MESA / "dri")}
_WINE_SETUP = (
    ["wineserver", "--persistent"],
    ["wine", "wineboot"],
    ["wine", "winecfg", "-v", "win10"],
    # Without this, Wine makes every process DPI-aware.
    ["wine", "reg", "add", r"HKCU\Control Panel\Desktop", "/v", "DpiScalingVer", "/t", "REG_DWORD", "/d", "4096", "/f"],
)

DESKTOPS = "wine", "wayland", "wayland-2x", "openbox"
DRIVERS = {  # what chooses each, and what its strings then contain
    "softpipe": ({"GALLIUM_DRIVER": "softpipe"}, "softpipe"),
    "mesa-25": (_MESA_25, "Mesa 25"),
    "zink": (
        _MESA_25
        | {"GALLIUM_DRIVER": "zink", "LIBGL_ALWAYS_SOFTWARE": "1"}
        | {"VK_ICD_FILENAMES": str(SYSTEMS / "mesa/usr/share/vulkan/icd.d/lvp_icd.json")},
        "zink",
    ),
    "osmesa": ({"__EGL_VENDOR_LIBRARY_FILENAMES": ""}, "on OSMesa"),
    "mac": (mac.VARIABLES, "on CGL"),
}


@contextmanager
def _running(command, ready, **variables):
    process = subprocess.Popen(
        command, env=environment(**variables), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    try:
        deadline = time.monotonic() + PATIENCE
        while not ready():
            assert process.poll() is None and time.monotonic() < deadline, f"did not start: {command}"
            time.sleep(0.1)
        yield
    finally:
        process.terminate()
        process.wait()


def _openbox(stack, screen, folder):
    sign = folder / "started"
    stack.enter_context(_running(["openbox", "--startup", f"touch {sign}"], sign.exists, display=screen))
    return {"variables": {"display": screen}, "resize_drag": ("alt", 3)}


def _wayland(stack, screen, folder, scale):
    runtime = stack.enter_context(tempfile.TemporaryDirectory())  # a socket's path must be short
    # A window may open under the panel, where a click would start a terminal.
    shell = "startup-animation=none\nclose-animation=none\npanel-position=none\n"
    (folder / "weston.ini").write_text(f"[core]\nidle-time=0\n[shell]\n{shell}")
    weston = ["weston", "--backend=x11-backend.so", "--use-pixman", "--socket=wl", f"--config={folder}/weston.ini"]
    weston += [f"--scale={scale}", "--width=640", "--height=500"]
    # Weston follows the pointer by steps from where it came in, and can miss that if it is there from the start.
    finish("xdotool", "mousemove", 1279, 1023, display=screen)
    stack.enter_context(_running(weston, Path(runtime, "wl").exists, display=screen, XDG_RUNTIME_DIR=runtime))
    variables = {"XDG_RUNTIME_DIR": runtime, "WAYLAND_DISPLAY": "wl", "XDG_SESSION_TYPE": "wayland"}
    return {"variables": variables, "scale": scale, "resize_drag": ("super", 3)}


def _wine(stack, screen, folder):
    """With fixedgl installed from its pure wheel, as on a machine that has no compiler."""
    shutil.copytree(ROOT, folder / "copy", ignore=shutil.ignore_patterns(".*", "build", "*.so", "*.egg-info"))
    options = "--no-deps", "--no-build-isolation", "--no-compile", "--target", folder / "site"
    finish(sys.executable, "-m", "pip", "install", *options, folder / "copy", FIXEDGL_COMPILE="0")
    found = _openbox(stack, screen, folder)
    found["variables"] |= {
        "WINEPREFIX": str(SYSTEMS / "wine"),
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "mscoree,mshtml=",
        "PYTHONPATH": f"Z:{folder}/site;Z:{SYSTEMS}/windows/site",
    }
    quiet = {"env": environment(**found["variables"]), "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    (SYSTEMS / "wine").mkdir(exist_ok=True)

    def stop():  # the server of this prefix alone
        for option in "--kill", "--wait":
            subprocess.run(["wineserver", option], **quiet)

    stop()  # a run that was cut off leaves it
    stack.callback(stop)
    for command in _WINE_SETUP:
        subprocess.run(command, check=True, **quiet)  # what they leave running would hold a test's pipes open
    # So would the desktop, which Wine starts for the first program that needs it.
    python, sign = ("wine", SYSTEMS / "windows/python.exe"), folder / "desktop"
    keeper = f"import ctypes, time; ctypes.windll.user32.GetDesktopWindow(); open('Z:{sign}', 'w'); time.sleep(1e5)"
    stack.enter_context(_running([*python, "-c", keeper], sign.exists, **found["variables"]))
    return found | {"python": python}


def _driver(name, folder):
    python = (sys.executable, mac.launcher(folder)) if name == "mac" else (sys.executable,)
    return {"variables": DRIVERS[name][0], "python": python}


@contextmanager
def started(name, folder):
    """A Desktop. `name` is one of DESKTOPS or DRIVERS."""
    with ExitStack() as stack:
        screen = stack.enter_context(x_server())
        if name in DRIVERS:
            found = _driver(name, folder)
        elif name.startswith("wayland"):
            found = _wayland(stack, screen, folder, scale=2 if name.endswith("2x") else 1)
        else:
            found = {"wine": _wine, "openbox": _openbox}[name](stack, screen, folder)
        yield Desktop(screen, name=name, screenshots=SYSTEMS / "screenshots" / name, **found)
