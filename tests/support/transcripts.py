"""GL calls as lines of text: run them on both sides, and hold results and errors to the driver's.

    glLineWidth(3)
    glGetFloatv(GL_LINE_WIDTH)
    glLineWidth(0)  # GL_INVALID_VALUE

A result must have the driver's type, shape and value. A line that ends in an error code must raise it and change
no state, and no other line may raise.
"""

import ctypes
import functools
import textwrap

import numpy as np

from support import ON_ORACLE, drawing, state_names
from support.gl import *
from support.scenes import assert_same_value


def namespace():
    """What a line may name."""
    return vars(drawing) | {"ctypes": ctypes, "form": form, "BAD": 0x1234}


def form(value):
    """The type and shape of a result, without its value."""
    if isinstance(value, np.ndarray | np.generic):
        return f"{type(value).__name__} {value.dtype} {value.shape}"
    return "int" if isinstance(value, int) else type(value).__name__


def describe(value):
    if isinstance(value, np.ndarray | np.generic) and value.dtype.kind == "i" and np.any(abs(value / 2**24) > 1):
        return form(value), value / 2**31  # a colour as an integer, whose last digits are rounding noise
    return form(value), value


@functools.cache
def _queries():
    queries = [f"glGetFloatv({name})" for name in state_names.VALUES]
    queries += [f"glIsEnabled({name})" for name in state_names.SWITCHES + state_names.CLIENT_SWITCHES]
    queries += [f"glGetIntegerv({name}) & 255" for name in state_names.MASKS]
    queries += [f"glGetLightfv(GL_LIGHT{index}, {name})" for index in (0, 1, 7) for name in state_names.LIGHT]
    queries += [f"glGetMaterialfv(GL_{face}, {name})" for face in ("FRONT", "BACK") for name in state_names.MATERIAL]
    queries += [f"glGetClipPlane(GL_CLIP_PLANE{index})" for index in (0, 5)]
    queries += [f"glGetTexEnvfv(GL_TEXTURE_ENV, {name})" for name in state_names.TEXTURE_ENVIRONMENT]
    queries += [f"glGetTexParameterfv(GL_TEXTURE_2D, {name})" for name in state_names.TEXTURE_PARAMETERS]
    queries += [
        f"glGetTexGenfv(GL_{axis}, GL_{name})"
        for axis in "STRQ"
        for name in ("TEXTURE_GEN_MODE", "OBJECT_PLANE", "EYE_PLANE")
    ]
    return {query: compile(query, query, "eval") for query in queries}


def snapshot():
    """The state that can be asked for, by the call that asks."""
    return {query: np.asarray(eval(code, globals())).tolist() for query, code in _queries().items()}


def assert_state_is(before, where="state"):
    after = snapshot()
    if after != before:
        assert_same_value(before, after, where)


def evaluate(line, names):
    """Run one line. Give its value if it is an expression."""
    try:
        code = compile(line, line, "eval")
    except SyntaxError:
        code = compile(line, line, "exec")
    return eval(code, names)


def play(lines):
    exec("\n".join(lines), namespace())


def lines_of(text):
    return [line for line in textwrap.dedent(text).splitlines() if line]


def _refusal(line, names):
    before = None if ON_ORACLE else snapshot()
    try:
        evaluate(line, names)
    except GLError as error:
        if before:
            assert line.partition("(")[0] in str(error), f"the message does not name the call: {error}"
            assert_state_is(before, line)
        return hex(error.err)
    return "no error"


def _transcribe(text):
    names, outcomes = namespace(), {}
    for number, line in enumerate(lines_of(text), 1):
        if code := line.partition("  # ")[2]:
            outcome = _refusal(line, names)
            assert not ON_ORACLE or outcome == hex(names[code]), f"{line}: the driver gave {outcome}"
        else:
            try:
                outcome = describe(evaluate(line, names))
            except Exception as error:
                if ON_ORACLE:
                    raise
                outcome = repr(error), None  # go on, so that one run shows every fault
        outcomes[f"{number}: {line}"] = outcome
    return outcomes


def assert_transcript(both, text):
    both.assert_same_result(_transcribe, text)
