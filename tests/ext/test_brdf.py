"""The user's own BRDF."""

import numpy as np
import pytest
from ext.equations import DIFFUSE, SHADINGS, SIDE, SPECULAR, Model, dot, draw_surface, levels_off, unit

import fixedgl
from fixedgl.errors import ArgumentError
from fixedgl.ext import *
from fixedgl.GL import *

SIGNATURE = "vec3 brdf(Surface surface, vec3 l, vec3 v)"
SHEEN = (
    SIGNATURE
    + """ {
    float lobe = pow(max(dot(surface.normal, normalize(l + v)), 0.0), surface.shininess);
    return surface.diffuse * (1.0 - 0.5 * dot(l, v)) + surface.specular * lobe;
}"""
)
GREY = SIGNATURE + " { return vec3(0.5); }"
# Every name here is also one of the shaders' own: a macro, a struct, a function, a uniform or a vertex attribute.
COLLIDING = """
#define PHONG 0.25
const float FLAT = 2.0;  // A full stop.
struct Light { vec3 color; float normal; };
struct Material { Light lights; };
vec3 direction_of(vec3 position) { return position * FLAT; }
void scaled(in vec4 given, out float result) { result = (mat4(PHONG) * given).x; }
float power_of(float object) { scaled(vec4(object), object); return object; }
vec3 brdf(Surface surface, vec3 l, vec3 v) {
    vec3 normal = surface.normal;
    Material raster = Material(Light(vec3(1.0), dot(normal, normal)));
    return direction_of(raster.lights.color) * power_of(raster . lights.normal);
}
"""


def sheen(n, towards, v):
    return DIFFUSE * (1 - 0.5 * dot(towards, v)) + SPECULAR * np.maximum(dot(n, unit(towards + v)), 0) ** 12


def grey(n, towards, v):
    return 0.5


def assert_lit_by(context, brdf, shading=GL_PHONG, model=None, levels=2):
    model = model or Model()
    model.apply()
    draw_surface(shading)
    assert levels_off(context, model.picture(brdf=brdf)).max() <= levels


@pytest.mark.parametrize("shading", SHADINGS, ids=repr)
def test_a_light_adds_the_brdf_times_colour_cosine_attenuation_and_spot(context, shading):
    fixedgl.set_brdf(SHEEN)
    assert_lit_by(context, sheen, shading, Model(color=(1, 0.8, 0.6), attenuation=(0.5, 0.2, 0.1), cutoff=35, inner=9))
    assert_lit_by(context, sheen, shading, Model(extent=(0.6, 0, 0, 0, 0.4, 0)), levels=4)
    fixedgl.set_brdf(None)
    assert_lit_by(context, None, shading)


@pytest.mark.parametrize("shading", SHADINGS, ids=repr)
def test_the_users_names_may_be_the_shaders_own(context, shading):
    set_brdf(COLLIDING)
    assert_lit_by(context, grey, shading)


@pytest.fixture
def failing():
    """moderngl keeps the name of a program that does not compile, so this context is not checked for leaks."""
    with fixedgl.headless(SIDE, SIDE) as context:
        yield context


def test_a_compile_error_shows_the_users_line_and_keeps_the_last_brdf(failing):
    set_brdf(GREY)
    with pytest.raises(GLError) as refusal:
        set_brdf(COLLIDING.replace("position * FLAT", "position * my_user_scale"))
    message = str(refusal.value)
    assert refusal.value.err == GL_INVALID_VALUE
    assert message.startswith("set_brdf: ")
    complaint, line = message.splitlines()[1:3]
    assert complaint.startswith("line 6: ") and "my_user_scale" in complaint
    assert line.strip() == "vec3 direction_of(vec3 position) { return position * my_user_scale; }"
    assert get_brdf() == GREY
    assert_lit_by(failing, grey)


def test_a_complaint_about_a_colliding_name_spells_it_as_the_user_did(failing):
    with pytest.raises(GLError, match=r"line 2: .*\bcolor\b.* undeclared"):
        set_brdf(SIGNATURE + " {\n    return color;\n}")


@pytest.mark.parametrize("source", ["float other() { return 1.0; }", "vec3 brdf(vec3 l) { return l; }"])
def test_source_without_the_function_is_told_its_signature(context, source):
    with pytest.raises(GLError) as refusal:
        set_brdf(source)
    assert SIGNATURE in str(refusal.value)


@pytest.mark.parametrize("source", [b"vec3 brdf", "  ", 3, grey])
def test_what_is_not_source_is_refused(context, source):
    with pytest.raises(ArgumentError, match=r"set_brdf: glsl is .*str, or None"):
        set_brdf(source)
