from contextlib import closing

import pytest
from support.oracle import Oracle
from support.scenes import Both, fresh_context
from support.xvfb import x_server


@pytest.fixture(scope="session")
def xvfb():
    """The DISPLAY value of a private X server. os.environ is left alone."""
    with x_server() as display:
        yield display


@pytest.fixture(scope="session")
def oracle():
    """`oracle.run(scene, *args, size=(64, 64), samples=0)` gives the driver's picture and the scene's result."""
    with x_server() as display, closing(Oracle(display)) as oracle:  # its windows would cover those of other tests
        yield oracle


@pytest.fixture
def both(oracle):
    """`both.assert_same(scene, *args)` holds fixedgl to the driver."""
    return Both(oracle)


@pytest.fixture
def context():
    """A fresh, current 64x64 context that must leak nothing."""
    with fresh_context() as context:
        yield context
