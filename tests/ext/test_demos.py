"""The single-topic demos and the gallery."""

import sys
from pathlib import Path

import numpy as np
import pytest
from hosts.programs import headless, picture
from support.pictures import assert_match

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT / "demos"))

import gallery  # noqa: E402

PICTURES = ROOT / "docs" / "gallery"


@pytest.mark.parametrize("name", gallery.TOPICS)
def test_a_demo_passes_its_check_and_its_picture_is_current_and_shown(name):
    assert_match(picture(PICTURES / f"{name}.png"), gallery.render(name))
    assert f"gallery/{name}.png" in (ROOT / "docs" / "lighting.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["teapot", "missed_highlight"])
def test_a_demo_runs_headless_and_draws_its_gallery_picture(tmp_path, name):
    headless("--out", tmp_path / "out.png", ROOT / "demos" / f"{name}.py")
    # The bar's lettering is Pillow's, and changes with it.
    scene = np.s_[:470]
    assert_match(picture(PICTURES / f"{name}.png")[scene], picture(tmp_path / "out.png")[scene])
