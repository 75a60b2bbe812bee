"""Running a whole script headless, in a process of its own, for its frames."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image

from fixedgl.hosts.playback import Picture
from fixedgl.tools.keys import parse


class ScriptRunner:
    """What the `gl_script` fixture gives."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def __call__(
        self,
        script: str | os.PathLike[str],
        *arguments: str,
        frames: int | None = None,
        keys: str = "",
        size: tuple[int, int] | None = None,
        fps: float = 60,
        shading: str = "gouraud",
        shadows: bool = False,
        samples: int = 0,
        timeout: float = 60,
    ) -> list[Picture]:
        """The script's frames, as uint8 (height, width, 3) with the top row first. The options are `fixedgl run`'s.

        A relative path is looked for beside the test, then in the current folder. By default the run ends one frame
        after the last key. A script with nothing left to draw gives fewer frames than were asked for.
        """
        __tracebackhide__ = True
        path = self._folder / script if (self._folder / script).exists() else Path(script)
        with TemporaryDirectory() as folder:
            options = {
                "frames": len(parse(keys)) + 1 if frames is None else frames,
                "out": Path(folder, "%09d.png"),
                "keys": keys,
                "fps": fps,
                "shading": shading,
                "samples": samples,
            } | ({"size": "{}x{}".format(*size)} if size else {})
            command = [sys.executable, "-m", "fixedgl", "run", "--headless", *["--shadows"] * shadows]
            command += [*(f"--{name}={value}" for name, value in options.items()), "--", str(path), *arguments]
            try:
                run = subprocess.run(
                    command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace", timeout=timeout
                )
            except subprocess.TimeoutExpired:
                raise AssertionError(
                    f"{path} did not finish in {timeout} s; pass a larger timeout= if it should"
                ) from None
            sys.stdout.write(run.stdout)  # for capsys, and for pytest's report
            if run.returncode:
                raise AssertionError(f"{path} ended with status {run.returncode}:\n{run.stderr}")
            sys.stderr.write(run.stderr)
            return [np.array(Image.open(file)) for file in sorted(Path(folder).glob("*.png"))]
