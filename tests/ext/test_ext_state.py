"""Each addition is ordinary state."""

from functools import partial

import numpy as np
import pytest
from support.drawing import error_of

from fixedgl.ext import *
from fixedgl.GL import *

LAST_LIGHT = GL_LIGHT0 + 31
BRDF = "vec3 brdf(Surface surface, vec3 l, vec3 v) { return vec3(0.5); }"


def of_light(pname):
    return partial(glLightfv, LAST_LIGHT, pname), lambda: glGetLightfv(LAST_LIGHT, pname).tolist()


def of_material(pname):
    return partial(glMaterialf, GL_BACK, pname), lambda: glGetMaterialfv(GL_BACK, pname)


VECTOR = GL_LIGHT_MODEL_SPECULAR_VECTOR
# The setter, the getter, the default and another value.
STATE = {
    "vector": (partial(glLightModeli, VECTOR), lambda: glGetIntegerv(VECTOR), GL_HALFWAY_VECTOR, GL_REFLECTION_VECTOR),
    "inner": (*of_light(GL_SPOT_INNER_CUTOFF), 180, 12.5),
    "extent": (*of_light(GL_AREA_EXTENT), [0] * 6, [1, 2, 3, 4, 5, 6]),
    "shadows": (*of_light(GL_CAST_SHADOWS), 0, 1),
    "index": (*of_material(GL_REFRACTIVE_INDEX), 0, 1.5),
    "transmission": (*of_material(GL_TRANSMISSION), 0, 0.25),
    "brdf": (set_brdf, get_brdf, None, BRDF),
}
each_variable = pytest.mark.parametrize(("put", "get", "default", "value"), STATE.values(), ids=STATE)


@each_variable
def test_it_starts_off_and_is_saved_with_the_lighting_group_alone(context, put, get, default, value):
    assert get() == default
    for mask, after in (GL_LIGHTING_BIT, default), (GL_ALL_ATTRIB_BITS & ~GL_LIGHTING_BIT, value):
        glPushAttrib(mask)
        put(value)
        assert get() == value
        glPopAttrib()
        assert get() == after


@each_variable
def test_a_list_sets_it_when_called(context, put, get, default, value):
    glNewList(1, GL_COMPILE)
    put(value)
    glEndList()
    assert get() == default
    glCallList(1)
    assert get() == value


@each_variable
def test_only_materials_change_inside_a_block(context, put, get, default, value):
    allowed = getattr(put, "func", None) is glMaterialf
    glBegin(GL_POINTS)
    error = error_of(put, value)
    glEnd()
    assert (error, get()) == ((0, value) if allowed else (GL_INVALID_OPERATION, default))


@pytest.mark.parametrize(
    ("name", "value", "error", "message"),
    [
        ("vector", GL_SMOOTH, GL_INVALID_ENUM, "glLightModeli: .*GL_SMOOTH.*GL_REFLECTION_VECTOR"),
        ("inner", 91, GL_INVALID_VALUE, "glLightfv: GL_SPOT_INNER_CUTOFF is 91.*0 to 90"),
        ("inner", float("nan"), GL_INVALID_VALUE, "is nan"),
        ("index", -1, GL_INVALID_VALUE, "glMaterialf: GL_REFRACTIVE_INDEX is -1.*0"),
        ("transmission", 1.5, GL_INVALID_VALUE, "glMaterialf: GL_TRANSMISSION is 1.5.*0 to 1"),
    ],
)
def test_a_bad_value_is_refused(context, name, value, error, message):
    put, get, default, _ = STATE[name]
    with pytest.raises(GLError, match=message) as refusal:
        put(value)
    assert (refusal.value.err, get()) == (error, default)


def test_an_extent_takes_six_numbers(context):
    assert error_of(glLightf, GL_LIGHT0, GL_AREA_EXTENT, 1) == GL_INVALID_ENUM
    with pytest.raises(ValueError, match=r"glLightfv: .*6"):
        glLightfv(GL_LIGHT0, GL_AREA_EXTENT, (1, 2, 3))


def test_an_extent_is_fixed_by_the_modelview_as_two_directions(context):
    glTranslatef(7, 8, 9)
    glRotatef(90, 0, 0, 1)
    glScalef(2, 2, 2)
    glLightfv(GL_LIGHT0, GL_AREA_EXTENT, (1, 0, 0, 0, 0, 3))
    glLoadIdentity()
    assert np.allclose(glGetLightfv(GL_LIGHT0, GL_AREA_EXTENT), (0, 2, 0, 0, 0, 6), atol=1e-6)


def test_there_is_no_light_past_the_last(context):
    assert error_of(glLighti, GL_LIGHT0 + glGetIntegerv(GL_MAX_LIGHTS), GL_CAST_SHADOWS, 1) == GL_INVALID_ENUM
