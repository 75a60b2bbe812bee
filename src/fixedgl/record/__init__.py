"""Calls only append: the vertex recorder, batches and display lists."""

from fixedgl.state.matrix import COMPILED

__all__ = ["COMPILED"]
