"""The parts of teapot.py."""
