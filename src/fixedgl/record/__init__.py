"""Calls only append: the vertex recorder, batches and display lists."""
