"""What the tests share. `scenes` shows how to write a test against the driver."""

import os

# True in the oracle's process, the only one that imports PyOpenGL.
ON_ORACLE = "FIXEDGL_TEST_ORACLE" in os.environ
