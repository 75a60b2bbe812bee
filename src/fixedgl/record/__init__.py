"""Calls only append: the vertex recorder, batches and display lists."""

from fixedgl.record.layout import COMPILED

__all__ = ["COMPILED"]
