"""A private X server."""

import os
import subprocess
from contextlib import contextmanager


@contextmanager
def x_server(screen="1280x1024x24"):
    """Run Xvfb on a free display, and give the value for DISPLAY."""
    reader, writer = os.pipe()
    command = ["Xvfb", "-displayfd", str(writer), "-screen", "0", screen, "-nolisten", "tcp", "-noreset"]
    with os.fdopen(reader) as announcement:
        try:
            server = subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL)
        finally:
            os.close(writer)
        try:
            number = announcement.readline().strip()
            if not number:
                raise RuntimeError(f"did not start: {' '.join(command)}")
            yield f":{number}"
        finally:
            server.terminate()
            server.wait()
