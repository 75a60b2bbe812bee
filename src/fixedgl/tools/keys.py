"""The little language of `--keys`: scripted input, one step a frame."""

import re

from fixedgl.hosts import events
from fixedgl.hosts.events import Button, Close, Event, Key, Move, Resize, Wheel
from fixedgl.hosts.request import checked_size

Step = list[Event]

_ALIASES = {
    "esc": "escape",
    "return": "enter",
    "pageup": "page_up",
    "pagedown": "page_down",
    "space": " ",
    "comma": ",",
}
_MODIFIERS = {"shift": events.SHIFT, "ctrl": events.CTRL, "alt": events.ALT}
_BUTTONS = {"": events.LEFT, "middle": events.MIDDLE, "right": events.RIGHT}
_TOKEN = re.compile(r"[\w+]+:-?\d+(?:[,:x]-?\d+)*(?![^\s,])|[^\s,]+")  # a comma between numbers does not separate
_POINT = r"(-?\d{1,5}),(-?\d{1,5})"
_LONGEST_WAIT = 100_000
_FORMS = (
    "a character, a key's name (Left, F1, Escape, space), ctrl+s, type:TEXT, down:KEY, up:KEY, move:X,Y, click:X,Y, "
    "rightclick:X,Y, drag:X,Y:X,Y, wheel:N, resize:WxH, wait:FRAMES or close"
)


def parse(script: str) -> list[Step]:
    """A key or button that is pressed in one step is let go at the start of the next, so a frame sees it held."""
    steps: list[Step] = []
    release: Step = []
    for token in _TOKEN.findall(script):
        for action, then in _actions(token):
            steps.append(release + action)
            release = then
    return [*steps, release] if release else steps


def _actions(token: str) -> list[tuple[Step, Step]]:
    """Each step of a token, with the events that undo it."""
    modifiers, rest = 0, token
    while found := re.fullmatch(r"(shift|ctrl|alt)\+(.+)", rest, re.IGNORECASE):
        modifiers, rest = modifiers | _MODIFIERS[found[1].lower()], found[2]
    if found := re.fullmatch(rf"(middle|right|)(?:click:{_POINT}|drag:{_POINT}:{_POINT})", rest):
        start, *end = (Move(int(x), int(y)) for x, y in re.findall(_POINT, rest))
        press, release = (Button(_BUTTONS[found[1]], down, modifiers) for down in (True, False))
        return [([start, press, *end], [release])]
    if found := re.fullmatch(f"move:{_POINT}", token):
        return [([Move(int(found[1]), int(found[2]))], [])]
    if found := re.fullmatch(r"wheel:(-?\d{1,3})", token):
        return [([Wheel(int(found[1]))], [])]
    if found := re.fullmatch(r"resize:(\d+)x(\d+)", token):
        return [([Resize(*checked_size(int(found[1]), int(found[2]), 0, token)[:2])], [])]
    if found := re.fullmatch(r"wait:(\d+)", token):
        if int(found[1]) > _LONGEST_WAIT:
            raise ValueError(f"{token!r} is too long; the most is wait:{_LONGEST_WAIT}")
        return [([], [])] * int(found[1])
    if found := re.fullmatch(r"(down|up):(.+)", rest):
        return [([_key(found[2], modifiers, token)._replace(down=found[1] == "down")], [])]
    if token == "close":
        return [([Close()], [])]
    keys = [_key(name, modifiers, token) for name in (rest[5:] if rest.startswith("type:") else [rest])]
    return [([key], [key._replace(down=False)]) for key in keys]


def _key(name: str, modifiers: int, token: str) -> Key:
    name = _ALIASES.get(name.lower(), name)
    if len(name) == 1:
        text = name.upper()[0] if modifiers & events.SHIFT else name
        return Key(name.lower()[0], text, True, modifiers | (events.SHIFT if name.isupper() else 0))
    if name.lower() not in events.NAMED_KEYS:
        raise ValueError(f"{token!r} is not a step; a step is {_FORMS}")
    return Key(name.lower(), events.NAMED_KEYS[name.lower()], True, modifiers)
