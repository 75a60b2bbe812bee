"""llvmpipe forgives what other drivers do not, so Khronos's reference compiler reads the shaders too."""

import random
import re
import subprocess

import numpy as np
from support.drawing import entry_point, filtered, lit, quad, textured
from support.driver_calls import watched
from support.gl import *

import fixedgl
from fixedgl import ext
from fixedgl.render.derive.blocks import LIGHT
from fixedgl.server import server
from fixedgl.state import table

LEAST_BLOCK_SIZE = 16384  # what OpenGL 3.3 promises
SWITCHES = (
    *(GL_LIGHT0, GL_LIGHT1, GL_NORMALIZE, GL_RESCALE_NORMAL, GL_COLOR_MATERIAL, GL_FOG, GL_COLOR_SUM, GL_ALPHA_TEST),
    *(GL_CLIP_PLANE2, GL_POINT_SMOOTH, GL_POINT_SPRITE, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_POLYGON_STIPPLE),
    *(GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_GEN_S, GL_SCISSOR_TEST),
)
SETTINGS = (
    lambda: glShadeModel(GL_FLAT),
    lambda: glShadeModel(fixedgl.GL.GL_PHONG),
    lambda: glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1),
    lambda: glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1),
    lambda: glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR),
    lambda: glLightModeli(ext.GL_LIGHT_MODEL_SPECULAR_VECTOR, ext.GL_REFLECTION_VECTOR),
    lambda: glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 40),
    lambda: glLightfv(GL_LIGHT0, ext.GL_AREA_EXTENT, (1, 0, 0, 0, 1, 0)),
    lambda: glLighti(GL_LIGHT0, ext.GL_CAST_SHADOWS, 1),
    lambda: glMaterialf(GL_FRONT, ext.GL_REFRACTIVE_INDEX, 1.5),
    lambda: ext.set_brdf("vec3 brdf(Surface surface, vec3 l, vec3 v) { return surface.diffuse; }"),
    lambda: glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD),
    lambda: glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (1, 1, 0)),
    lambda: glPolygonMode(GL_FRONT, GL_LINE),
    lambda: glPolygonMode(GL_BACK, GL_POINT),
    lambda: glLineWidth(3),
    lambda: other_sampler(GL_TEXTURE1, GL_TEXTURE_1D, GL_RGBA),
    lambda: other_sampler(GL_TEXTURE2, GL_TEXTURE_3D, GL_RGBA),
    lambda: other_sampler(GL_TEXTURE3, GL_TEXTURE_2D, GL_DEPTH_COMPONENT),
    lambda: glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE),
    lambda: glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP),
)
DRAWS = (
    quad,
    lambda: quad(mode=GL_LINE_LOOP),
    lambda: quad(mode=GL_POINTS),
    lambda: [(glTranslatef(0, 0, 0.01), glutSolidSphere(0.5, 12, 12)) for _ in range(2)],
    lambda: glutSolidSphere(0.5, 20, 20),
    lambda: (glRasterPos2f(0, 0), glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 65)),
    lambda: glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes(4)),
    lambda: glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, bytes(4)),
)


def other_sampler(unit, target, layout):
    glActiveTexture(unit)
    glBindTexture(target, unit)
    rank = {GL_TEXTURE_1D: 1, GL_TEXTURE_2D: 2, GL_TEXTURE_RECTANGLE: 2, GL_TEXTURE_3D: 3}[target]
    entry_point(f"glTexImage{rank}D")(target, 0, layout, *[1] * rank, 0, layout, GL_UNSIGNED_BYTE, bytes(4))
    glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE)
    filtered(target=target)
    glActiveTexture(GL_TEXTURE0)


def draw_random_states():
    choose = random.Random(1)
    textured()
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR)
    for face in range(6):
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 4, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes(4))
    glLightfv(GL_LIGHT0, GL_POSITION, (0, 0, 2, 1))
    glAlphaFunc(GL_LESS, 0.5)
    glLineStipple(1, 0x0F0F)
    for turn in range(144):
        glPushAttrib(GL_ALL_ATTRIB_BITS)
        for switch in SWITCHES:
            (glEnable if choose.random() < 0.5 else glDisable)(switch)
        (glEnable if turn % 5 else glDisable)(GL_LIGHTING)
        for setting in SETTINGS:
            if choose.random() < 0.4:
                setting()
        DRAWS[turn % len(DRAWS)]()
        glFinish()
        glPopAttrib()


def test_every_feature_passes_the_reference_compiler(monkeypatch, tmp_path):
    monkeypatch.setenv("FIXEDGL_FORWARD_COMPATIBLE", "1")
    with watched((16, 16), {GL_MAX_UNIFORM_BLOCK_SIZE: LEAST_BLOCK_SIZE}, drawing=False) as (context, driver):
        draw_random_states()
        context.diagnose = True
        lit()
        quad()
        context.explain(8, 8)
        context.diagnose = False
        other_sampler(GL_TEXTURE0, GL_TEXTURE_RECTANGLE, GL_DEPTH_COMPONENT)
        glDrawBuffer(GL_FRONT_AND_BACK)
        glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE)
        glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE)
        quad()
        glPolygonMode(GL_FRONT, GL_LINE)
        glLineWidth(3)
        glClipPlane(GL_CLIP_PLANE0, (1, 0, 0, 0))
        glEnable(GL_CLIP_PLANE0)
        glShadeModel(GL_FLAT)
        quad()
        server().use_indices()
        quad()
        glFinish()
    macros = [dict(re.findall(r"^#define (\S+) (.*)", text.partition("#ifndef")[0], re.M)) for text in driver.sources]
    assert [name for name in macros[0] if all(found.get(name, "") in ("", "0") for found in macros)] == []
    assert all(
        any(kind in found.get("EACH_SAMPLER(X)", "") for found in macros) for kind in ("1D", "3D", "2DShadow", "Cube")
    )
    assert all(any(f"INCLUDED_{name}_vert" in text for text in driver.sources) for name in ("caster", "explain"))
    # Apple's driver is reported to count this among the 16 attributes.
    assert not any("gl_InstanceID" in text for text in driver.sources)
    assert max(int(at) for at in re.findall(r"location = (\d+)", "".join(driver.sources))) < 15

    files = [tmp_path / f"{index // 2}.{('vert', 'frag')[index % 2]}" for index in range(len(driver.sources))]
    for file, text in zip(files, driver.sources, strict=True):
        file.write_text(text)
    result = subprocess.run(["glslangValidator", *files], capture_output=True, text=True)
    assert result.returncode == 0, "\n".join(line for line in result.stdout.splitlines() if "ERROR" in line)
    for pair in list(zip(files[::2], files[1::2], strict=True))[::9]:  # linking takes a process for each
        result = subprocess.run(["glslangValidator", "-l", *pair], capture_output=True, text=True)
        assert result.returncode == 0, result.stdout


def test_all_the_lights_fit_the_smallest_uniform_block():
    assert 16 + len(table.LIGHTS) * LIGHT.size <= LEAST_BLOCK_SIZE


def test_the_smallest_uniform_block_draws_the_same(context):
    def scene():
        for index in range(150):
            glColor3f(index / 150, 1, 0)
            glTranslatef(0.005, 0.004, 0)
            quad(0.1)

    scene()
    with watched(integers={GL_MAX_UNIFORM_BLOCK_SIZE: LEAST_BLOCK_SIZE}) as (small, driver):
        scene()
        np.testing.assert_array_equal(small.read(), context.read())
        assert driver.count("glDraw") == 4  # of 48 objects at most
