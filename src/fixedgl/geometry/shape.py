"""What every generator of geometry returns."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Shape(NamedTuple):
    """Vertices, and the glBegin blocks that draw them in order.

    An attribute that is None is taken from the current state when the shape is drawn.
    """

    blocks: tuple[tuple[int, NDArray[np.integer]], ...]  # (glBegin mode, indices); 2-D indices are a block a row
    positions: NDArray[np.floating]  # (n, 2), (n, 3) or (n, 4)
    normals: NDArray[np.floating] | None = None  # (n, 3)
    texcoords: NDArray[np.floating] | None = None  # (n, 1) to (n, 4)
    colors: NDArray[np.floating] | None = None  # (n, 4)
    sets_current: bool = False  # the last vertex's attributes stay current, as after immediate mode
