"""Which sink this thread's calls go to."""

import threading
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any, Final, final

from fixedgl.errors import NoContext
from fixedgl.record.sink import Sink
from fixedgl.settings import settings
from fixedgl.state.checks import TooEarly


@final
class _Bound:
    """What one thread has bound."""

    def __init__(self) -> None:
        self.sink: Sink | None = None
        self.owner: Any = None


@final
class _Shortcut:
    """While only one thread draws, the vertices of an open block skip the look-up."""

    def __init__(self) -> None:
        self.sink: Sink | None = None
        self.thread = 0  # the first to have had a context
        self.allowed = True


_shortcut: Final = _Shortcut()
_local: Final[Any] = threading.local()
# A context variable is read three times as fast as a thread-local, so it remembers the thread's record.
# asyncio copies it to other threads, so it is trusted only while one thread draws.
_NOTHING: Final = _Bound()
_remembered: Final = ContextVar("fixedgl", default=_NOTHING)
_recall: Final[Callable[[], _Bound]] = _remembered.get


def _bound() -> _Bound:
    bound: _Bound | None = getattr(_local, "bound", None)
    if bound is None:
        bound = _local.bound = _Bound()
    if _recall() is not bound:
        _remembered.set(bound)
    return bound


def bind(sink: Sink | None, owner: object) -> None:
    bound = _bound()
    bound.sink, bound.owner = sink, owner
    _shortcut.sink = None
    _shortcut.thread = _shortcut.thread or threading.get_ident()
    if _shortcut.thread != threading.get_ident():
        _shortcut.allowed = False


def bound_owner() -> Any:
    return _bound().owner


def sink() -> Sink:
    found = _recall().sink if _shortcut.allowed else None
    if found is None:
        found = _bound().sink
    return _attach() if found is None else found


def vertex_sink() -> Sink:
    found = _shortcut.sink
    return sink() if found is None else found


def enter_block(found: Sink) -> None:
    if _shortcut.allowed:
        _shortcut.sink = found


def leave_block() -> None:
    _shortcut.sink = None


def _attach() -> Sink:
    if settings.auto_attach is not None and settings.auto_attach():
        return sink()
    if settings.lenient and not _shortcut.thread:
        raise TooEarly("ignored, because there is no window yet; a driver ignores it too")
    raise NoContext(
        "no context is current on this thread: open one with fixedgl.headless() or glutCreateWindow, "
        "or call make_current() on one that is not closed"
    )
