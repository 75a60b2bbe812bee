"""Loading GLFW, starting it, and waiting for its events."""

import contextlib
import ctypes
import functools
import os
import sys
import threading
from collections.abc import Iterator
from importlib import import_module
from importlib.util import find_spec
from typing import Any, cast

from fixedgl.errors import NoContext
from fixedgl.hosts import binding
from fixedgl.hosts.pane import Screen
from fixedgl.hosts.request import forward_compatible

signal = import_module("_signal")  # `signal` tries each handler as an enum, which would cost more than the poll
_LONGEST_WAIT = 0.05  # GLFW sleeps through signals, so Ctrl-C is seen only between waits


def _bundled_library() -> str | None:
    """The one in glfw's wheel. X11 comes first, as in freeglut: Wayland lets no program move a window or a pointer."""
    wayland = os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland"
    usable = "wayland" if wayland and not os.environ.get("DISPLAY") else "x11"
    variant = os.environ.get("PYGLFW_LIBRARY_VARIANT") or usable
    name = "libglfw.3.dylib" if sys.platform == "darwin" else os.path.join(variant.lower(), "libglfw.so")
    spec = find_spec("glfw")
    path = os.path.join(os.path.dirname(spec.origin), name) if spec and spec.origin else ""
    return path if os.path.isfile(path) else None


def _import_glfw() -> Any:
    """Left to itself, glfw searches twenty folders and starts another Python for each library that it finds."""
    if "glfw" not in sys.modules and "PYGLFW_LIBRARY" not in os.environ and (library := _bundled_library()):
        os.environ["PYGLFW_LIBRARY"] = library
        cffi = sys.modules.setdefault("cffi", cast(Any, None))  # it serves only Vulkan, and is slower than all the rest
        try:
            return import_module("glfw")
        except ImportError:
            sys.modules.pop("glfw.library", None)
        finally:
            del os.environ["PYGLFW_LIBRARY"]
            if cffi is None:
                del sys.modules["cffi"]
    try:
        return import_module("glfw")
    except ImportError as error:
        raise NoContext(f"windows need GLFW ({error}): install your system's glfw package") from None


glfw = _import_glfw()


@functools.cache
def unhooked(function: Any) -> Any:
    """The hooks that fixedgl.install() puts on glfw are meant for the program's own windows."""
    return unhooked(function.__wrapped__) if hasattr(function, "__wrapped__") else function


def _words(error: Exception) -> str:
    """glfw gives a code, then the repr of bytes."""
    return str(error).partition(") b")[2][1:-1] or str(error)


@contextlib.contextmanager
def failing_as(problem: str) -> Iterator[None]:
    before, glfw.ERROR_REPORTING = glfw.ERROR_REPORTING, "raise"
    try:
        yield
    except glfw.GLFWError as error:
        raise NoContext(f"{problem} (GLFW says: {_words(error)})") from None
    finally:
        glfw.ERROR_REPORTING = before


def address(window: Any) -> int:
    """What tells one GLFW window from another: ctypes makes a new pointer object for every result."""
    return ctypes.cast(window, ctypes.c_void_p).value or 0


def start() -> None:
    binding.use_driver()
    if sys.platform == "win32":
        from fixedgl.hosts.platforms.win32 import behave_as_freeglut

        behave_as_freeglut()
    if sys.platform == "darwin" and threading.current_thread() is not threading.main_thread():  # Cocoa would abort
        raise NoContext("macOS lets only the main thread open windows: call GLUT there, and do other work in threads")
    with failing_as("there is no display to open a window on: set DISPLAY, or use `fixedgl run --headless SCRIPT`"):
        if not unhooked(glfw.init)():
            raise glfw.GLFWError("it could not start")


def screen() -> Screen:
    start()
    monitor = glfw.get_primary_monitor()
    if not monitor:
        raise NoContext("there is no screen: connect one, or use `fixedgl run --headless SCRIPT`")
    mode = glfw.get_video_mode(monitor)
    width, height = mode.size  # in pixels, except on macOS
    if sys.platform == "win32":
        from fixedgl.hosts.platforms.win32 import screen_size

        width, height = screen_size()
    elif on_wayland():
        scale = glfw.get_monitor_content_scale(monitor)[0]
        width, height = round(width / scale), round(height / scale)
    width_mm, height_mm = glfw.get_monitor_physical_size(monitor)
    return Screen(width, height, width_mm, height_mm, mode.refresh_rate)


def ask_for_core_profile() -> None:
    """Set the hints that the next window's context needs."""
    hint = unhooked(glfw.window_hint)
    hint(glfw.CLIENT_API, glfw.OPENGL_API)
    hint(glfw.CONTEXT_VERSION_MAJOR, 3)
    hint(glfw.CONTEXT_VERSION_MINOR, 3)
    hint(glfw.OPENGL_PROFILE, glfw.OPENGL_CORE_PROFILE)
    hint(glfw.OPENGL_FORWARD_COMPAT, forward_compatible())


def poll(timeout: float) -> None:
    """Fill the panes' queues, waiting up to `timeout` seconds for something to happen."""
    interrupts: list[int] = []
    # ctypes would swallow a KeyboardInterrupt raised inside one of GLFW's callbacks.
    in_main = threading.current_thread() is threading.main_thread()
    deferred = in_main and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if deferred:
        signal.signal(signal.SIGINT, lambda number, frame: interrupts.append(number))
    try:
        if timeout > 0:
            unhooked(glfw.wait_events_timeout)(min(timeout, _LONGEST_WAIT))
        else:
            unhooked(glfw.poll_events)()
    finally:
        if deferred:
            signal.signal(signal.SIGINT, signal.default_int_handler)
    if interrupts:
        raise KeyboardInterrupt


def on_wayland() -> bool:
    return bool(glfw.get_platform() == glfw.PLATFORM_WAYLAND)
