"""When two pictures match. A picture is uint8 (height, width, 3 or 4), top row first."""

import os
import re
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

LEVELS = 3  # how far a channel may be off, out of 255
SHARE = 0.005  # the share of the drawn pixels that may be off by more


def drawn(picture):
    """A mask of the pixels that are not the background, which is taken to be the commonest colour."""
    codes = picture.astype(np.int64) @ (256 ** np.arange(picture.shape[2]))
    values, counts = np.unique(codes, return_counts=True)
    return codes != values[np.argmax(counts)]


def _without_counterpart(picture, other):
    surroundings = np.pad(other.astype(np.int16), [(1, 1), (1, 1), (0, 0)], mode="edge")
    rows, columns = picture.shape[:2]
    alone = np.ones((rows, columns), bool)
    for down, right in np.ndindex(3, 3):
        alone &= (abs(surroundings[down:, right:][:rows, :columns] - picture) > LEVELS).any(axis=2)
    return alone


def mismatch(expected, actual):
    """The share of the drawn pixels that differ, and a mask of them. An edge may move by one pixel."""
    assert expected.shape[:2] == actual.shape[:2], f"the sizes differ: {expected.shape} and {actual.shape}"
    channels = min(expected.shape[2], actual.shape[2])
    expected, actual = expected[..., :channels], actual[..., :channels]
    mask = _without_counterpart(expected, actual) | _without_counterpart(actual, expected)
    return mask.sum() / max(drawn(expected).sum(), 1), mask


def matches(expected, actual):
    return mismatch(expected, actual)[0] <= SHARE


def save_comparison(expected, actual, name=None):
    """Write expected, actual and the differing pixels side by side, with alpha below. Return the path."""
    name = name or os.environ.get("PYTEST_CURRENT_TEST", "picture").split("/")[-1].removesuffix(" (call)")
    path = Path(tempfile.gettempdir(), "fixedgl-mismatches", re.sub(r"\W+", "-", name).strip("-")[:150] + ".png")
    path.parent.mkdir(exist_ok=True)
    marks = np.uint8(255) * np.dstack([mismatch(expected, actual)[1]] * 3)
    sheet = np.hstack([expected[..., :3], actual[..., :3], marks])
    if expected.shape[2] == actual.shape[2] == 4:
        sheet = np.vstack([sheet, np.hstack([expected[..., [3, 3, 3]], actual[..., [3, 3, 3]], marks])])
    zoom = max(1, 256 // expected.shape[1])
    Image.fromarray(sheet.repeat(zoom, axis=0).repeat(zoom, axis=1)).save(path)
    return path


def assert_match(expected, actual, name=None):
    """Fail unless the pictures match and show something."""
    assert drawn(expected).any(), "the expected picture is blank, so matching it would prove nothing"
    share, mask = mismatch(expected, actual)
    if share > SHARE:
        row, column = np.argwhere(mask)[mask.sum() // 2]
        raise AssertionError(
            f"{share:.1%} of the drawn pixels differ; at row {row}, column {column}, {actual[row, column]} "
            f"should be {expected[row, column]}; see {save_comparison(expected, actual, name)}"
        )
