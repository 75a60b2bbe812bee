"""Shapes kept for the next call with the same arguments."""

import random
import threading
from collections.abc import Hashable
from typing import Any

BUDGET = 12 << 20  # bytes; a software renderer holds as much again
FEW = 16  # this many shapes may pass the budget, so that a scene of large ones is not rebuilt every frame
CEILING = 256 << 20  # bytes that only a single shape may pass
OVERHEAD = 2048  # bytes of Python objects around a shape's arrays, which also bounds the number of shapes


class ShapeCache:
    """A hit is one lookup in `entries`, with no bookkeeping.

    Eviction is at random. Frames ask for their shapes in a cycle, and a cycle that is a little too long for the
    cache would miss every time if the oldest went first.
    """

    def __init__(self) -> None:
        self.entries: dict[Hashable, Any] = {}
        self.nbytes = 0
        self._sizes: list[tuple[Hashable, int]] = []
        self._random = random.Random(0)
        self._lock = threading.Lock()

    def add(self, key: Hashable, value: object, nbytes: int) -> None:
        with self._lock:
            if key in self.entries:
                return
            sizes = self._sizes
            self.nbytes += nbytes + OVERHEAD
            while sizes and self.nbytes > (CEILING if len(sizes) < FEW else BUDGET):
                chosen = self._random.randrange(len(sizes))
                sizes[chosen], sizes[-1] = sizes[-1], sizes[chosen]
                evicted, size = sizes.pop()
                del self.entries[evicted]
                self.nbytes -= size
            sizes.append((key, nbytes + OVERHEAD))
            self.entries[key] = value


shape_cache = ShapeCache()
