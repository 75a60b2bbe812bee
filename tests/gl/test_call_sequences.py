"""Random legal and illegal calls must give Mesa's errors and leave Mesa's state.

FIXEDGL_SEQUENCES=5000 runs long, and FIXEDGL_SEED picks other sequences.
"""

import os
import re

import numpy as np
from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, precondition, rule, run_state_machine_as_test
from support import ON_ORACLE, state_names
from support.drawing import error_of
from support.gl import *
from support.transcripts import evaluate, namespace, snapshot


def enums(text):
    return [*(f"GL_{name}" for name in text.split()), "BAD"]


CHOICES = {
    "number": [0, 1, -1, 0.25, 2, 45, 100, 200],
    "small": [0, 1, -1, 0.25, 2],
    "factor": [1, -1, 0.5, 2],
    "int": [0, 1, 2, 4, 7, -1],
    "bool": [0, 1],
    "name": [0, 1, 2, 3],
    "list": [1, 2, 3],
    "vector": [(0, 0, 0, 0), (1, 0.5, 0.25, 1), (-1, 2, 0, 0.5)],
    "switch": [*state_names.SWITCHES, *["GL_COLOR_MATERIAL", "GL_TEXTURE_2D", "GL_LIGHTING"] * 5, "BAD"],
    "array": [*state_names.CLIENT_SWITCHES, "BAD"],
    "bits": state_names.ATTRIBUTE_BITS,
    "face": enums("FRONT BACK FRONT_AND_BACK"),
    "light": enums("LIGHT0 LIGHT1 LIGHT7"),
    "light_scalar": enums("SPOT_CUTOFF SPOT_EXPONENT CONSTANT_ATTENUATION QUADRATIC_ATTENUATION"),
    "light_vector": enums("AMBIENT DIFFUSE POSITION SPOT_DIRECTION"),
    "model": enums("LIGHT_MODEL_TWO_SIDE LIGHT_MODEL_LOCAL_VIEWER LIGHT_MODEL_COLOR_CONTROL"),
    "colour": enums("AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE"),
    "shading": enums("FLAT SMOOTH"),
    "stack": enums("MODELVIEW PROJECTION TEXTURE"),
    "test": enums("NEVER LESS GEQUAL ALWAYS"),
    "blend": enums("ZERO ONE SRC_ALPHA DST_COLOR"),
    "stencil": enums("KEEP INCR INVERT DECR_WRAP"),
    "style": enums("POINT LINE FILL"),
    "fog": enums("FOG_DENSITY FOG_START FOG_END FOG_MODE"),
    "unit": enums("TEXTURE0 TEXTURE1 TEXTURE3"),
    "target": enums("TEXTURE_1D TEXTURE_2D TEXTURE_CUBE_MAP"),
    "sampler": enums("TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER TEXTURE_WRAP_S"),
    "sampling": enums("NEAREST LINEAR_MIPMAP_LINEAR CLAMP"),
    "environment": enums("TEXTURE_ENV_MODE COMBINE_RGB COMBINE_ALPHA"),
    "function": enums("REPLACE ADD DECAL INTERPOLATE"),
    "axis": enums("S T R Q"),
    "generator": enums("OBJECT_LINEAR SPHERE_MAP NORMAL_MAP"),
    "plane": enums("CLIP_PLANE0 CLIP_PLANE5"),
    "store": enums("UNPACK_ALIGNMENT UNPACK_ROW_LENGTH PACK_SKIP_ROWS"),
    "buffer": enums("ARRAY_BUFFER ELEMENT_ARRAY_BUFFER"),
}
# In Mesa 22 a material does not follow a colour that glPopAttrib restores, until that colour is given again.
RECOLOUR = "colour = glGetFloatv(GL_CURRENT_COLOR); glColor4f(9, 9, 9, 9); settle(); glColor4fv(colour)"
# There is no glColor3f, because Mesa 22 can leave it the alpha of an earlier glColor4f.
ATTRIBUTES = """
    glColor4fv(vector) glColor4f(small,small,small,1) glNormal3f(small,small,small) glTexCoord2f(small,small)
    glEdgeFlag(bool) glMaterialfv(face,colour,vector) glMaterialf(face,GL_SHININESS,number)
"""
SETTERS = """
    glEnable(switch) glDisable(switch) glEnable(switch) glEnableClientState(array) glDisableClientState(array)
    glLightf(light,light_scalar,number) glLightfv(light,light_vector,vector) glLightModeli(model,bool)
    glColorMaterial(face,colour) glShadeModel(shading) glFogf(fog,number) glFogfv(GL_FOG_COLOR,vector)
    glAlphaFunc(test,small) glDepthFunc(test) glDepthMask(bool) glDepthRange(small,small) glBlendFunc(blend,blend)
    glStencilFunc(test,name,name) glStencilOp(stencil,stencil,stencil) glColorMask(bool,bool,bool,bool)
    glClearColor(small,small,small,small) glClearDepth(small) glScissor(int,int,int,int) glViewport(int,int,int,int)
    glPolygonMode(face,style) glCullFace(face) glPolygonOffset(small,small) glLineWidth(small) glPointSize(small)
    glLineStipple(int,name) glPixelStorei(store,int) glPixelZoom(small,small) glClipPlane(plane,vector)
    glWindowPos2i(int,int) glListBase(name) glMapGrid1f(int,small,small) glBindBuffer(buffer,name)
"""
MATRICES = """
    glMatrixMode(stack) glPushMatrix() glPopMatrix() glLoadIdentity() glTranslatef(small,small,small)
    glRotatef(number,small,small,1) glScalef(factor,factor,factor) glOrtho(small,1,-1,small,small,2)
"""
TEXTURES = """
    glActiveTexture(unit) glClientActiveTexture(unit) glBindTexture(target,name) glDeleteTextures([name])
    glTexParameteri(target,sampler,sampling) glTexEnvi(GL_TEXTURE_ENV,environment,function)
    glTexGeni(axis,GL_TEXTURE_GEN_MODE,generator) glTexGenfv(axis,GL_EYE_PLANE,vector)
"""
STACKS = "glPopAttrib() glPushClientAttrib(name) glPopClientAttrib()"


def calls(templates):
    def filled(template):
        pieces = re.split(r"(?<=[(,\[])([a-z_]+)", template)
        holes = [st.sampled_from(CHOICES[piece]) if index % 2 else st.just(piece) for index, piece in enumerate(pieces)]
        return st.tuples(*holes).map(lambda parts: "".join(map(str, parts)))

    return st.sampled_from(templates.split()).flatmap(filled)


def outcomes(steps):
    """The first error of each step, and the state at the end.

    A whole block is one step, because PyOpenGL holds back errors until glEnd.
    """
    names, errors = namespace(), {}
    for index, step in enumerate(steps):
        codes = [error_of(evaluate, call, names) for call in step]
        errors[f"{index}: {'; '.join(step)}"] = hex(next(filter(None, codes), 0))
    state = snapshot()
    if ON_ORACLE:  # Mesa 22 gives unit 0's, whichever unit is active
        state["glGetFloatv(GL_TRANSPOSE_TEXTURE_MATRIX)"] = np.transpose(
            state["glGetFloatv(GL_TEXTURE_MATRIX)"]
        ).tolist()
    return errors, state


class Calls(RuleBasedStateMachine):
    def __init__(self, both):
        super().__init__()
        self.both = both
        self.steps = []
        self.open_list = None
        self.pushes = 0

    @rule(call=st.one_of(*map(calls, [ATTRIBUTES, SETTERS, SETTERS + ATTRIBUTES, MATRICES, TEXTURES, STACKS])))
    def one_call(self, call):
        if call.startswith("glPush"):
            self.pushes += 1
            if self.pushes > 4:  # how deep a stack goes is the implementation's choice
                return
        self.steps.append([call])

    @precondition(lambda self: not self.open_list)
    @rule(inside=st.lists(calls(ATTRIBUTES) | calls("glEnable(switch) glPopMatrix() glLineWidth(2)"), max_size=3))
    def block(self, inside):
        self.steps.append(["glBegin(GL_POINTS)", *inside, "glEnd()"])

    @precondition(lambda self: not self.open_list)
    @rule(push=calls("glPushAttrib(bits)"), inside=st.lists(calls(ATTRIBUTES + SETTERS + TEXTURES), max_size=6))
    def saved(self, push, inside):
        """Never nested, because Mesa 22 loses track of changes made under an inner push."""
        inside = [call for call in inside if not re.search(r"able\(GL_(LIGHT\d|COLOR_SUM)", call)]  # nor restores these
        self.steps += [[call] for call in ("settle()", push, *inside, "settle()", "glPopAttrib()", RECOLOUR)]

    @rule(name=st.sampled_from(CHOICES["list"]), mode=st.sampled_from(enums("COMPILE COMPILE_AND_EXECUTE")))
    def begin_or_end_list(self, name, mode):
        self.steps.append(["glEndList()" if self.open_list else f"glNewList({name}, {mode})"])
        self.open_list = None if self.open_list or mode == "BAD" else name

    @rule(name=st.sampled_from(CHOICES["list"]), delete=st.sampled_from([False, False, False, True]))
    def use_list(self, name, delete):
        if delete:
            self.steps.append([f"glDeleteLists({name}, 1)"])
        elif name < (self.open_list or 9):  # lists call only lower names, so none recurses
            self.steps.append([f"glCallList({name})"])

    def teardown(self):
        self.both.assert_same_result(outcomes, self.steps, size=(8, 8))


def test_random_call_sequences(both):
    options = settings(
        max_examples=int(os.environ.get("FIXEDGL_SEQUENCES", 40)),
        stateful_step_count=60,
        deadline=None,
        database=None,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(os.environ.get("FIXEDGL_SEED", "1"))(lambda: Calls(both)), settings=options)


def test_being_inside_a_block_is_found_before_a_bad_argument(both):
    inside = "glEnable(BAD)", "glMatrixMode(BAD)", "glLineWidth(0)", "glMaterialf(BAD, GL_SHININESS, 1)"
    both.assert_same_result(outcomes, [["glBegin(GL_POINTS)", call, "glEnd()"] for call in inside], size=(8, 8))


def test_a_list_that_was_also_executed_gives_its_errors_again(both):
    calls = "glEnable(BAD)", "glLineWidth(0)", "glMaterialf(BAD, GL_SHININESS, 1)", "glPopMatrix()"
    lines = [
        line for c in calls for line in ("glNewList(1, GL_COMPILE_AND_EXECUTE)", c, "glEndList()", "glCallList(1)")
    ]
    both.assert_same_result(outcomes, [[line] for line in lines], size=(8, 8))
