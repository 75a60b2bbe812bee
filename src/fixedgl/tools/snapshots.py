"""Holding a picture to a PNG file, within what differs between drivers."""

import os
import re
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from fixedgl.context import current_context
from fixedgl.files import replacing
from fixedgl.hosts.playback import Picture

LEVELS = 4
SHARE = 0.005


def differing(expected: Picture, actual: Picture, levels: int) -> NDArray[np.bool_]:
    """The pixels of either picture whose colour the other has neither there nor one step away."""
    mask = np.zeros(expected.shape[:2], bool)
    for one, other in ((expected, actual), (actual, expected)):
        rows, columns = np.nonzero(np.abs(one.astype(np.int16) - other).max(axis=2) > levels)
        colours, around = one[rows, columns].astype(np.int16), np.pad(other, ((1, 1), (1, 1), (0, 0)), "edge")
        gaps = [np.abs(around[rows + down, columns + right] - colours).max(axis=1) for down, right in np.ndindex(3, 3)]
        mask[rows, columns] |= np.min(gaps, axis=0) > levels
    return mask


def _drawn_count(picture: Picture) -> int:
    """Differences are measured against what was drawn, so that a small object in a large picture still counts."""
    _, counts = np.unique(picture @ np.array([65536, 256, 1]), return_counts=True)
    return max(1, int(counts.sum() - counts.max()))


def file_name(text: str) -> str:
    return re.sub(r"[^\w.-]+", "-", text).strip("-.")[-150:]


def _write(picture: Picture, path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as temporary:
        Image.fromarray(picture).save(temporary)
    return path


def _rgb(image: Any) -> Picture:
    if image is None:
        image = current_context()
        if image is None:
            raise ValueError("assert_matches: there is no current context; use the gl_context fixture or pass an image")
    if isinstance(image, Image.Image):
        image = image.convert("RGB")
    picture = np.asarray(image.read() if hasattr(image, "read") else image)
    if picture.dtype != np.uint8 or picture.ndim != 3 or picture.shape[2] not in (3, 4) or not picture.size:
        raise ValueError(
            f"assert_matches: the image is {picture.dtype} of shape {picture.shape}; "
            "it must be uint8 of shape (height, width, 3 or 4)"
        )
    return np.ascontiguousarray(picture[..., :3])


class Snapshot:
    """What the `gl_snapshot` fixture gives."""

    def __init__(self, folder: Path, default_name: str, failures: Path, updated: set[Path] | None) -> None:
        self._folder, self._default_name, self._failures = folder, default_name, failures
        self._updated = updated  # the snapshots written so far in this run, or None if none may be

    def assert_matches(
        self, name: str | None = None, image: Any = None, *, levels: int = LEVELS, share: float = SHARE
    ) -> None:
        """Fail unless `image`, by default what the current context shows, looks like the snapshot `name`.

        A pixel differs if a channel is off by more than `levels` of 255, though an edge may move by one pixel.
        At most `share` of the drawn pixels may differ. Alpha is ignored, as a window ignores it.
        """
        __tracebackhide__ = True
        name = self._default_name if name is None else name
        if not isinstance(name, str) or not re.fullmatch(r"\w[\w .,+=()\[\]-]*", name):
            raise ValueError(f"assert_matches: the name is {name!r:.80}; it must be a plain file name, like 'teapot'")
        if not (0 <= levels <= 255 and 0 <= share <= 1):
            raise ValueError(f"assert_matches: levels is {levels} and share is {share}; they go from 0 to 255 and to 1")
        name = name.removesuffix(".png")
        actual, path = _rgb(image), self._folder / f"{name}.png"
        if self._updated is not None and path not in self._updated:  # a second use of a name is held to the first
            self._updated.add(path)
            if (old := self._read(path)) is None or not np.array_equal(old, actual):
                _write(actual, path)
            return
        expected = self._read(path)
        if expected is None:
            problem = "cannot be read as a PNG" if os.path.lexists(path) else "does not exist"
            raise AssertionError(
                f"the snapshot {path} {problem}. If this picture is right, make it with `pytest --gl-update`:\n"
                + self._keep(name, actual=actual)
            )
        if expected.shape != actual.shape:
            (height, width, _), (wanted_height, wanted_width, _) = actual.shape, expected.shape
            problem = f"it is {width}x{height}, and the snapshot is {wanted_width}x{wanted_height}"
            difference = _size_difference(expected, actual, levels)
        else:
            mask, drawn = differing(expected, actual, levels), _drawn_count(expected)
            if mask.sum() <= share * drawn:
                return
            most = np.abs(expected[mask].astype(np.int16) - actual[mask]).max()
            problem = (
                f"{mask.sum():,} pixels differ, by up to {most} of 255. "
                f"That is {mask.sum() / drawn:.1%} of the {drawn:,} drawn, and {share:.1%} may"
            )
            difference = _marked(expected, mask)
        raise AssertionError(
            f"the picture does not match {path}: {problem}.\n"
            + self._keep(name, expected=expected, actual=actual, difference=difference)
            + "\nIf the change is meant, run `pytest --gl-update`."
        )

    @staticmethod
    def _read(path: Path) -> Picture | None:
        try:
            with Image.open(path) as image:
                return _rgb(image)
        except (OSError, SyntaxError):  # Pillow raises the second for a broken PNG
            return None

    def _keep(self, name: str, **pictures: Picture) -> str:
        paths = {role: _write(picture, self._failures / f"{name}.{role}.png") for role, picture in pictures.items()}
        return "\n".join(f"  {role + ':':12}{path}" for role, path in paths.items())


def _marked(picture: Picture, mask: NDArray[np.bool_]) -> Picture:
    """A faint grey copy, red where the mask is set."""
    marked: Picture = np.repeat(picture.mean(axis=2, keepdims=True) / 3, 3, axis=2).astype(np.uint8)
    marked[mask] = 255, 0, 0
    return marked


def _size_difference(expected: Picture, actual: Picture, levels: int) -> Picture:
    height, width = np.minimum(expected.shape, actual.shape)[:2]
    whole = np.zeros(np.maximum(expected.shape, actual.shape), np.uint8)
    whole[: expected.shape[0], : expected.shape[1]] = expected
    mask = np.ones(whole.shape[:2], bool)
    mask[:height, :width] = differing(expected[:height, :width], actual[:height, :width], levels)
    return _marked(whole, mask)
