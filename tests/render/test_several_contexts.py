import multiprocessing
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pytest
from support.gl import *

import fixedgl
from fixedgl.errors import NoContext


def stripes(shade, wait=lambda: None):
    """Yields in the middle of every block."""
    glColor3ub(shade, 0, 255 - shade)
    for row in range(8):
        glBegin(GL_QUADS)
        glVertex2f(-1, row / 4 - 1)
        glVertex2f(1, row / 4 - 1)
        yield wait()
        glVertex2f(1, row / 4 - 0.75)
        glVertex2f(-1, row / 4 - 0.75)
        glEnd()


def colours(picture):
    return np.unique(picture.reshape(-1, 4), axis=0).tolist()


def rendered(shade, wait=lambda: None):
    with fixedgl.headless(32, 32) as context:
        list(stripes(shade, wait))
        return colours(context.read())


def test_contexts_interleave_even_inside_blocks():
    with fixedgl.headless(32, 32) as first, fixedgl.headless(48, 16) as second:
        drawings = {first: stripes(10), second: stripes(200)}
        for _ in range(9):
            for context, drawing in drawings.items():
                context.make_current()
                next(drawing, None)
        assert colours(first.read()) == [[10, 0, 245, 255]]
        assert fixedgl.current_context() is second
        assert colours(second.read()) == [[200, 0, 55, 255]]
    assert fixedgl.current_context() is None


def test_leaving_an_inner_context_goes_back_to_the_outer(context):
    glColor3f(0, 1, 0)
    glRectf(-1, -1, 1, 1)
    assert rendered(7) == [[7, 0, 248, 255]]
    assert glGetFloatv(GL_CURRENT_COLOR).tolist() == [0, 1, 0, 1]
    assert colours(context.read()) == [[0, 255, 0, 255]]


def test_a_context_on_each_thread():
    shades, together = (0, 80, 160, 240), threading.Barrier(4, timeout=60)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda shade: rendered(shade, together.wait), shades))
    assert found == [[[shade, 0, 255 - shade, 255]] for shade in shades]


def test_a_context_in_use_on_another_thread_is_not_taken_or_closed(context):
    with ThreadPoolExecutor(1) as pool:
        for method in context.make_current, context.read, context.close:
            with pytest.raises(NoContext, match="another thread"):
                pool.submit(method).result()
    list(stripes(5))
    assert colours(context.read()) == [[5, 0, 250, 255]]


def test_a_pool_of_processes():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        assert list(pool.map(rendered, (1, 2, 3), timeout=120)) == [[[n, 0, 255 - n, 255]] for n in (1, 2, 3)]


def test_saving_and_showing(context, tmp_path):
    list(stripes(9))
    path = tmp_path / "picture.png"
    context.save(path)
    assert path.read_bytes() == context._repr_png_()
    with pytest.raises(ValueError, match=r"save: .*picture\.doc.*\.png"):
        context.save(tmp_path / "picture.doc")
    with pytest.raises(FileNotFoundError, match=r"missing/picture\.png"):
        context.save(tmp_path / "missing" / "picture.png")
    assert list(tmp_path.iterdir()) == [path]
