"""Random scenes against the driver. FIXEDGL_SCENES=3000 runs more; tests/replay.py shrinks a failing seed."""

import os
import re

import numpy as np
import pytest
from support.drawing import screenshot
from support.gl import *
from support.pictures import SHARE, assert_match, drawn, matches, mismatch, save_comparison
from support.random_scenes import FACES, FAMILIES, FILLED, SEEDS_PER_KIND, THIN, TRACKED
from support.scenes import draw
from support.transcripts import play

COUNT = int(os.environ.get("FIXEDGL_SCENES", 300))


def on_driver(oracle, scenes):
    """A context for each, because Mesa 22's glPopAttrib leaves some state unrestored."""
    return [oracle.run(play, calls).picture for calls in scenes]


def pictures_of(scenes):
    """Several scenes share one context, and with it their shaders."""
    pictures = []
    for calls in scenes:
        glPushAttrib(GL_ALL_ATTRIB_BITS)
        play(calls)
        glPopAttrib()
        pictures.append(screenshot())
    return pictures


@pytest.mark.parametrize("first", range(0, COUNT, SEEDS_PER_KIND))
@pytest.mark.parametrize("family", FAMILIES)
def test_scenes_match_the_driver_with_and_without_batching(oracle, context, family, first):
    seeds = range(first, first + SEEDS_PER_KIND)
    scenes = [FAMILIES[family](seed).calls for seed in seeds]
    driver = on_driver(oracle, scenes)
    batched = pictures_of(scenes)
    context.batching = False
    unbatched = pictures_of(scenes)
    faults = []
    for seed, expected, actual, at_once in zip(seeds, driver, batched, unbatched, strict=True):
        assert drawn(expected).sum() >= 40, f"scene {seed} shows next to nothing"
        if (share := mismatch(expected, actual)[0]) > SHARE:
            path = save_comparison(expected, actual, f"{family}-{seed}")
            faults.append(f"{share:.1%} differ in {path}; run: python tests/replay.py {family} {seed}")
        if not np.array_equal(actual, at_once):
            faults.append(f"batching changes {(actual != at_once).any(axis=2).sum()} pixels of {family} {seed}")
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize(("family", "first"), [("mixed", 20), ("mixed", 90), ("mixed", 170), ("switching", 20)])
def test_wide_lines_match_on_a_forward_compatible_context(oracle, monkeypatch, family, first):
    """These runs have cut outlines, flat lighting and very short lines."""
    monkeypatch.setenv("FIXEDGL_FORWARD_COMPATIBLE", "1")
    scenes = [FAMILIES[family](seed).calls for seed in range(first, first + SEEDS_PER_KIND)]
    for expected, actual in zip(on_driver(oracle, scenes), draw(pictures_of, scenes).value, strict=True):
        assert_match(expected, actual)


FEATURES = {
    "lighting": [
        *(rf"glBegin\({mode}\)" for mode in FILLED + THIN),
        *(rf"glColorMaterial\({face}, {name}\)" for face in FACES for name in TRACKED),
        *(rf"glEnable\(GL_LIGHT{index}\)" for index in range(8)),
        *(rf"GL_POSITION, .*, {w}\)\)" for w in (0, 1, 2)),
        *(rf"glMaterialfv\({face}, {name}," for face in FACES for name in TRACKED),
        r"GL_POSITION, .*, 0\)\)\n.*GL_SPOT_DIRECTION",
        r"GL_SPOT_EXPONENT, [1-9].*\n.*GL_CONSTANT_ATTENUATION",
        r"glMaterialfv.*\nglVertex3f",
        r"GL_SHININESS, 0\)",
        r"LOCAL_VIEWER.*\n.*TWO_SIDE.*\n.*GL_SEPARATE_SPECULAR_COLOR",
        "GL_FLAT",
        "GL_NORMALIZE",
        "GL_RESCALE_NORMAL",
    ],
    "mixed": [
        *(rf"GL_TEXTURE_ENV_MODE, GL_{mode}" for mode in ("MODULATE", "REPLACE", "DECAL", "BLEND", "ADD")),
        *(rf"GL_TEXTURE_GEN_MODE, GL_{mode}" for mode in ("OBJECT_LINEAR", "EYE_LINEAR", "SPHERE_MAP")),
        *(rf"GL_FOG_MODE, GL_{mode}\)" for mode in ("LINEAR", "EXP", "EXP2")),
        *(rf"glEnable\(GL_{name}" for name in ("LIGHTING", "BLEND", "CLIP_PLANE", "ALPHA_TEST", "SCISSOR_TEST")),
        *(rf"glPolygonMode\({face}," for face in FACES),
        r"glPolygonMode.*GL_POINT",
        r"glPolygonMode.*GL_LINE",
        "GL_TEXTURE1",
        "glCallList",
        "glDrawArrays",
        "glDrawElements",
        "GL_ALL_ATTRIB_BITS",
        "gluSphere",
        "gluCylinder",
        "gluDisk",
        "glutSolidTorus",
        "glutWire",
    ],
    "switching": [
        r"(?s)glEnable\(GL_LIGHTING\)(?:(?!glDisable\(GL_LIGHTING).)*glutBitmapString",
        *(rf"glEnable\(GL_{name}\)" for name in ("TEXTURE_2D", "BLEND", "FOG", "COLOR_MATERIAL")),
        *("glDrawArrays", "glDrawElements", "glutSolid", "glLineWidth", "glPointSize", "GL_CLAMP_TO_EDGE"),
    ],
}


@pytest.mark.parametrize("family", FAMILIES)
def test_every_feature_is_in_at_least_ten_scenes(family):
    sources = ["\n".join(FAMILIES[family](seed).calls) for seed in range(300)]
    rare = [feature for feature in FEATURES[family] if sum(bool(re.search(feature, s)) for s in sources) < 10]
    assert rare == []


@pytest.mark.parametrize(
    ("needs", "ignored"),
    [("LOCAL_VIEWER", "LOCAL_VIEWER"), ("SPOT_EXPONENT", "SPOT_EXPONENT"), ("TWO_SIDE", "glMaterialfv(GL_BACK")],
    ids=["local viewer", "spot exponent", "back material"],
)
def test_lighting_scenes_notice_an_ignored_feature(oracle, needs, ignored):
    every_scene = (FAMILIES["lighting"](seed).calls for seed in range(300))
    scenes = [calls for calls in every_scene if needs in "".join(calls)][:14]
    broken = [[call for call in calls if ignored not in call] for calls in scenes]
    right, wrong = (on_driver(oracle, version) for version in (scenes, broken))
    assert sum(not matches(*pair) for pair in zip(right, wrong, strict=True)) >= 7
