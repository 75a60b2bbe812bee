"""What fixedgl asks of Windows itself. This module imports only there."""

import ctypes
import functools
import queue
import threading
from ctypes import byref, c_int, c_uint, c_void_p, c_wchar_p, wintypes

from fixedgl.errors import NoContext
from fixedgl.hosts.platforms.library import declare, export

load = getattr(ctypes, "WinDLL")  # noqa: B009 (it exists only on Windows)

_OWN_DEVICE_CONTEXT = 0x20
_SCREEN_WIDTH, _SCREEN_HEIGHT = 0, 1

_user = declare(
    load("user32"),
    CreateWindowExW=(c_void_p, c_uint, c_wchar_p, c_wchar_p, c_uint, *[c_int] * 4, *[c_void_p] * 4),
    DispatchMessageW=(c_void_p, c_void_p),
    GetClientRect=(c_int, c_void_p, c_void_p),
    GetDC=(c_void_p, c_void_p),
    GetMessageW=(c_int, c_void_p, c_void_p, c_uint, c_uint),
    GetSystemMetrics=(c_int, c_int),
    RegisterClassW=(wintypes.ATOM, c_void_p),
    WindowFromDC=(c_void_p, c_void_p),
)


class _WindowClass(ctypes.Structure):
    """WNDCLASSW."""

    _fields_ = (
        ("style", c_uint),
        ("procedure", c_void_p),
        ("extra_bytes", c_int * 2),
        ("instance", c_void_p),
        ("icon_cursor_background_and_menu", c_void_p * 4),
        ("name", c_wchar_p),
    )


def _serve_hidden_window(made: "queue.SimpleQueue[int]") -> None:
    instance = declare(load("kernel32"), GetModuleHandleW=(c_void_p, c_void_p)).GetModuleHandleW(None)
    kind = _WindowClass(_OWN_DEVICE_CONTEXT, export(_user, "DefWindowProcW"), instance=instance, name="fixedgl")
    _user.RegisterClassW(byref(kind))
    window = _user.CreateWindowExW(0, kind.name, "", 0, 0, 0, 1, 1, None, None, instance, None)
    made.put(_user.GetDC(window) if window else 0)
    message = wintypes.MSG()
    while window and _user.GetMessageW(byref(message), None, 0, 0) > 0:
        _user.DispatchMessageW(byref(message))


def hidden_device_context() -> int:
    """A window dies with its thread, and hangs other programs if it answers no messages, so it gets a thread."""
    made: queue.SimpleQueue[int] = queue.SimpleQueue()
    threading.Thread(target=_serve_hidden_window, args=[made], name="fixedgl's hidden window", daemon=True).start()
    if not (device := made.get()):
        raise NoContext("Windows opens no window, not even a hidden one")
    return device


def window_size(device: int) -> tuple[int, int] | None:
    corners = wintypes.RECT()
    found = _user.GetClientRect(_user.WindowFromDC(device), byref(corners))
    return (corners.right, corners.bottom) if found else None


def screen_size() -> tuple[int, int]:
    """In the units of this process's windows, which are larger than pixels if Windows scales them."""
    return _user.GetSystemMetrics(_SCREEN_WIDTH), _user.GetSystemMetrics(_SCREEN_HEIGHT)


@functools.cache
def behave_as_freeglut() -> None:
    """Call before GLFW starts."""
    # Timeouts are otherwise rounded up to 15.6 ms.
    declare(load("winmm"), timeBeginPeriod=(c_uint, c_uint)).timeBeginPeriod(1)
    # GLFW would make the process DPI-aware, and so its windows small. Awareness can be set only once: keep what it is.
    if hasattr(_user, "SetProcessDpiAwarenessContext"):
        declare(_user, GetThreadDpiAwarenessContext=(c_void_p,), SetProcessDpiAwarenessContext=(c_int, c_void_p))
        _user.SetProcessDpiAwarenessContext(_user.GetThreadDpiAwarenessContext())
