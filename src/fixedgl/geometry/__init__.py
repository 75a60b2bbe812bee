"""Shapes and glyphs: numbers in, numpy out."""
