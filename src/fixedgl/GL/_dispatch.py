"""The kinds of entry point that are not on the hot path. A body talks to `server()`, never to the sink."""

import copy
from collections.abc import Callable, Iterable, Iterator
from functools import partial, wraps
from typing import Any, ParamSpec, TypeVar, cast

from fixedgl.errors import Error
from fixedgl.GL._errors import report
from fixedgl.record.batch import Mesh
from fixedgl.record.binding import sink
from fixedgl.server import server

P = ParamSpec("P")
R = TypeVar("R")
Work = Callable[[], object]


def entry(function: Callable[P, R]) -> Callable[P, R]:
    """Only names the call in its errors."""

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> R:
        try:
            return function(*args, **kwargs)
        except Error as error:
            report(error, function.__name__)
            return cast(R, 0 if function.__name__.startswith(("glGen", "glIs")) else None)

    return call


def immediate(function: Callable[P, R]) -> Callable[P, R]:
    """Never compiled into a list (section 5.4), and not allowed between glBegin and glEnd."""

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> R:
        server().recorder.outside()
        return function(*args, **kwargs)

    return entry(call)


def _frozen(value: Any) -> Any:
    """A list keeps the values that its arguments had when it was compiled."""
    if isinstance(value, int | float | bytes):
        return value
    try:
        return list(value) if isinstance(value, Iterator) else copy.deepcopy(value)
    except (TypeError, ValueError):
        return value


def command(function: Callable[P, object], in_block: bool = False) -> Callable[P, None]:
    """Compiled into the open list, or else run."""

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> None:
        try:
            target = sink()
            if target.compiling:
                body = partial(function, **_frozen(kwargs)) if kwargs else function
                target.invoke(function.__name__, body, tuple(map(_frozen, args)), in_block)
            else:
                target.invoke(function.__name__, partial(function, **kwargs) if kwargs else function, args, in_block)
        except Error as error:
            report(error, function.__name__)

    return call


def vertex_command(function: Callable[P, object]) -> Callable[P, None]:
    """A command that is allowed between glBegin and glEnd."""
    return command(function, in_block=True)


def prepared(function: Callable[P, Work]) -> Callable[P, None]:
    """A command that reads client state: its body runs at once, and returns the work to compile or run."""

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> None:
        try:
            target = sink()
            if not target.compiling:
                server().recorder.outside()
            target.invoke(function.__name__, function(*args, **kwargs), (), False)
        except Error as error:
            report(error, function.__name__, listed=True)

    return call


def change(key: Any, value: Any) -> None:
    server().recorder.set(key, value)


def change_all(keys: Iterable[Any], values: Iterable[Any]) -> None:
    """Every value is worked out before the first is stored, so that a refusal changes nothing."""
    for key, value in list(zip(keys, values, strict=True)):
        change(key, value)


def draw_meshes(meshes: Iterable[Mesh]) -> None:
    target = sink()
    for mesh in meshes:
        target.draw(mesh)
