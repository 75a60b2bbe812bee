"""What GL does round a user's program, against the driver."""

import numpy as np
import pytest
from support.drawing import *
from support.gl import *
from support.programs import COLORED, PASS_THROUGH, program_of, use

STAGES = pytest.mark.parametrize(
    "stages", [(PASS_THROUGH, COLORED), (PASS_THROUGH, None), (None, COLORED)], ids=["both", "vertex", "fragment"]
)
# The driver's idea of where a vertex is cannot come from the matrices.
BENT = """
attribute float shade;
varying float own;
void main() {
    gl_Position = gl_Vertex.yxzw * vec4(0.9, -0.7, 1.0, 1.0);
    gl_FrontColor = gl_Color;
    own = shade;
}"""
SHADED = "varying float own; void main() { gl_FragColor = gl_Color * own; }"


@pytest.fixture(params=["native", "forward-compatible"])
def any_context(request, monkeypatch):
    monkeypatch.setenv("FIXEDGL_FORWARD_COMPATIBLE", str(int(request.param != "native")))


@STAGES
@pytest.mark.parametrize("model", [GL_SMOOTH, GL_FLAT])
def test_every_mode_in_blocks_lists_and_arrays(both, stages, model):
    def scene():
        use(*stages)
        glShadeModel(model)
        glPointSize(3)
        for way, mode in tiles((way, mode) for way in range(4) for mode in MODES):
            if way == 0:
                figure(mode)
            elif way == 1:
                glNewList(1, GL_COMPILE)
                figure(mode)
                glEndList()
                glCallList(1)
            else:
                glVertexPointer(2, GL_FLOAT, 0, np.float32([(0, 0), *outline_for(mode)]))
                glColorPointer(3, GL_UNSIGNED_BYTE, 0, noise(9, 3))
                glEnableClientState(GL_VERTEX_ARRAY)
                glEnableClientState(GL_COLOR_ARRAY)
                if way == 2:
                    glDrawArrays(mode, 1, 8)
                else:
                    glDrawElements(mode, 8, GL_UNSIGNED_BYTE, list(range(1, 9)))

    both.assert_same(scene, size=(224, 224))


def test_each_draw_has_the_uniforms_matrices_and_program_of_its_time(both):
    def scene():
        source = "uniform vec4 tint; void main() { gl_FragColor = tint * gl_FrontMaterial.diffuse + gl_Fog.color; }"
        programs = program_of(PASS_THROUGH, source), program_of(None, source), 0
        glScalef(0.1, 0.1, 1)
        for index in range(36):
            glUseProgram(programs[index // 5 % 3])
            if index % 2 and programs[index // 5 % 3]:
                glUniform4f(glGetUniformLocation(programs[index // 5 % 3], "tint"), *rainbow(index), 1)
            if index % 3 == 0:
                glMaterialfv(GL_FRONT, GL_DIFFUSE, (*rainbow(index + 9), 1))
            if index % 7 == 0:
                glFogfv(GL_FOG_COLOR, (0.1, index / 99, 0.1, 1))
            glPushMatrix()
            glTranslatef(index % 6 * 3 - 7.5, index // 6 * 3 - 7.5, 0)
            quad(1.2)
            glPopMatrix()
        glDeleteProgram(programs[0])
        glDeleteProgram(programs[1])

    both.assert_same(scene)


def test_the_material_follows_the_colour(both):
    def scene():
        use(None, "void main() { gl_FragColor = gl_FrontLightProduct[0].diffuse; }")
        glEnable(GL_COLOR_MATERIAL)
        for colour in tiles(COLOURS):
            glColor4f(*colour)
            quad(0.9)

    both.assert_same(scene)


def test_generic_attributes_vary_by_vertex_and_the_first_is_the_position(both):
    def scene():
        source = """attribute vec2 at; attribute mat2 m;
            void main() { gl_Position = vec4(at, 0, 1); gl_FrontColor = vec4(m[0], m[1]); }"""
        use(source, attributes=[(0, "at"), (6, "m")])
        glNewList(1, GL_COMPILE)
        glBegin(GL_TRIANGLES)
        for index, corner in enumerate(CORNERS[:3]):
            glVertexAttrib4Nub(6, 250 * (index == 0), 90 * index, 0, 0)
            glVertexAttrib2fv(0, corner)
        glEnd()
        glEndList()
        for index in tiles(range(4)):
            glVertexAttrib2f(7, index / 3, 1)
            glCallList(1) if index < 2 else quad(0.8)
        return glGetVertexAttribfv(6, GL_CURRENT_VERTEX_ATTRIB)

    both.assert_same(scene)


@pytest.mark.parametrize("output", ["gl_FragColor", "gl_FragData[0]", "color"])
def test_alpha_test_and_polygon_stipple_follow_the_fragment_shader(both, output):
    def scene():
        head = "#version 130\nout vec4 color;" * (output == "color")
        use(
            None,
            f"{head} void main() {{ {output} = gl_Color.abgr * 1.5; if (gl_Color.g > 0.5) return; {output}.b = 1.0; }}",
        )
        glEnable(GL_ALPHA_TEST)
        glAlphaFunc(GL_GREATER, 0.6)
        glEnable(GL_POLYGON_STIPPLE)
        glPolygonStipple(bytes([0xF3] * 128))
        translucent_quad()

    both.assert_same(scene)


@pytest.mark.parametrize(
    "line", ["gl_ClipVertex = gl_Vertex.yxzw;", "", "gl_ClipDistance[2] = gl_Vertex.x + 0.3; gl_ClipDistance[0] = 1.0;"]
)
def test_clip_planes(both, line):
    def scene():
        use(f"#version 130\nvoid main() {{ gl_Position = ftransform(); gl_FrontColor = gl_Color; {line} }}")
        in_perspective()
        glClipPlane(GL_CLIP_PLANE2, (1, 0.4, 0, -2.6 if "Vertex.yx" in line else 0.2))
        glLoadIdentity() if "Vertex.yx" in line else None
        glClipPlane(GL_CLIP_PLANE2, (1, 0.4, 0, 0.2))
        glEnable(GL_CLIP_PLANE2)
        glTranslatef(0, 0, -3 if "Vertex.yx" in line else 0)
        translucent_quad()

    both.assert_same(scene)


@STAGES
def test_two_sided_colour(both, stages):
    def scene():
        use(stages[0] and PASS_THROUGH.replace("}", "gl_BackColor = 1.0 - gl_Color; }"), stages[1])
        lit()
        glMaterialfv(GL_BACK, GL_EMISSION, RED)
        glColor3f(0.9, 0.6, 0.2)
        for switch, model, clockwise in tiles((a, b, c) for a in (glEnable, glDisable) for b in (0, 1) for c in (0, 1)):
            switch(GL_VERTEX_PROGRAM_TWO_SIDE)
            glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, model)
            quad(0.9, clockwise=clockwise)

    both.assert_same(scene)


@pytest.mark.parametrize("color", [None, "texture2D(map, gl_TexCoord[0].st)", "vec4(gl_PointCoord, 0.5, 1.0)"])
def test_point_sizes_and_sprites(both, any_context, color):
    def scene():
        fragment = color and f"#version 120\nuniform sampler2D map; void main() {{ gl_FragColor = {color}; }}"
        use(PASS_THROUGH.replace("}", "gl_PointSize = 12.0 + 8.0 * gl_Vertex.x; }"), fragment)
        textured(how=GL_LINEAR)
        glPointSize(8)
        glEnable(GL_POINT_SPRITE)
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 1)
        for y, switch in (-0.5, glEnable), (0.5, glDisable):
            switch(GL_VERTEX_PROGRAM_POINT_SIZE)
            glBegin(GL_POINTS)
            glVertex2f(-0.5, y)
            glVertex2f(0.5, y)
            glEnd()

    both.assert_same(scene)


@pytest.mark.parametrize("mode", [GL_LINE_STRIP, GL_POLYGON])
def test_wide_and_stippled_lines_are_made_after_the_vertex_shader(both, any_context, mode):
    def scene():
        use(BENT, SHADED, attributes=[(3, "shade")])
        glVertexAttrib1f(3, 0.8)
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)
        glLineStipple(2, 0x0FFF)
        glColor3f(1, 0.5, 0.2)
        for width, switch, arrays in tiles((w, s, a) for w in (1, 3) for s in (glEnable, glDisable) for a in (0, 1)):
            glLineWidth(width)
            switch(GL_LINE_STIPPLE)
            glVertexPointer(2, GL_FLOAT, 0, np.float32(outline_for(mode)))
            glEnableClientState(GL_VERTEX_ARRAY)
            if arrays:
                glDrawArrays(mode, 0, 8)
            else:
                glBegin(mode)
                for index in range(8):
                    glArrayElement(index)
                glEnd()

    both.assert_same(scene, size=(192, 192))


@STAGES
def test_smooth_lines_keep_their_coverage(both, stages):
    def scene():
        use(*stages)
        glEnable(GL_LINE_SMOOTH)
        glEnable(GL_BLEND)
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)
        figure(GL_LINES)

    both.assert_same(scene)


@pytest.mark.parametrize("stages", [(), (PASS_THROUGH, COLORED)], ids=["fixed", "program"])
def test_polygon_offset_survives_smooth_lines(both, stages):
    def scene():
        if stages:
            use(*stages)
        glEnable(GL_LINE_SMOOTH)
        glEnable(GL_DEPTH_TEST)
        glPolygonOffset(8, 1)
        glRotatef(40, 0, 1, 0)
        figure(GL_LINES)
        glClear(GL_DEPTH_BUFFER_BIT)
        glEnable(GL_POLYGON_OFFSET_FILL)
        quad(0.5)
        return glReadPixels(32, 32, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT)

    assert both.assert_same(scene).value > 0.55


def test_selection_and_feedback_see_what_the_vertex_shader_makes(both):
    def scene():
        use(BENT.replace("own = shade", "own = 1.0").replace("gl_Color", "gl_Color.bgra"), SHADED)
        glColor3f(0.25, 0.5, 1)
        glSelectBuffer(32)
        glRenderMode(GL_SELECT)
        glInitNames()
        for name, y in enumerate((0, 1.05, 1.2)):
            glPushName(name)
            glRectf(0, y, 0.1, y + 0.1)
            glPopName()
        hits = [list(hit.names) for hit in glRenderMode(GL_RENDER)]
        glRasterPos2f(0.5, 0.25)
        return hits, glGetFloatv(GL_CURRENT_RASTER_POSITION), glGetFloatv(GL_CURRENT_RASTER_COLOR)

    assert both.assert_same_result(scene)[0] == [[0], [1]]


def test_bitmaps_and_pixel_rectangles_go_through_the_fragment_shader(both):
    def scene():
        use(PASS_THROUGH, "void main() { gl_FragColor = gl_Color.gbra; }")
        glColor3f(1, 0.5, 0)
        glWindowPos2i(4, 4)
        glBitmap(16, 16, 0, 0, 20, 20, bytes([0x3C] * 64))
        glDrawPixels(16, 16, GL_RGBA, GL_UNSIGNED_BYTE, noise(16, 16, 4))

    both.assert_same(scene)


@pytest.mark.parametrize("wrap", [GL_CLAMP, GL_REPEAT])
def test_samplers_find_their_units_enabled_or_not(both, wrap):
    def scene():
        program = use(
            PASS_THROUGH,
            """uniform sampler2D texture, maps[2], empty; uniform sampler1D ramp;
            void main() {
                vec2 at = gl_TexCoord[0].st;
                gl_FragColor = texture2D(empty, at) + vec4(texture2D(texture, at).r, texture1D(ramp, at.s).g,
                    texture2DProj(maps[1], vec3(at, 2.0)).b * texture2D(maps[0], at).b, 0.0);
            }""",
        )
        for unit in 13, 2, 7:
            glActiveTexture(GL_TEXTURE0 + unit)
            glBindTexture(GL_TEXTURE_2D, glGenTextures(1))
            upload(noise(4, 4, 4, seed=unit))
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR)
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap if unit == 13 else GL_REPEAT)
        glActiveTexture(GL_TEXTURE1)
        glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 4, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, noise(4))
        glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR)
        glUniform1i(glGetUniformLocation(program, "texture"), 13)
        glUniform1i(glGetUniformLocation(program, "ramp"), 1)
        glUniform1iv(glGetUniformLocation(program, "maps"), 2, [7, 2])
        quad(0.9, span=(-0.5, 1.5))

    both.assert_same(scene)


def test_shadow_look_ups_follow_the_depth_texture_mode(both):
    def scene():
        look_up = "shadow2DProj(map, vec4(gl_TexCoord[0].st, 0.5, 1.0) * 2.0)"
        use(None, f"uniform sampler2DShadow map; void main() {{ gl_FragColor = 0.2 + 0.7 * {look_up}.ragb; }}")
        glTexImage2D(
            GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 4, 4, 0, GL_DEPTH_COMPONENT, GL_FLOAT, noise(4, 4, dtype="f")
        )
        filtered()
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE)
        for mode in tiles([GL_LUMINANCE, GL_INTENSITY, GL_ALPHA]):
            glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, mode)
            quad()

    both.assert_same(scene)


@pytest.mark.parametrize("look_up", ["shadow2DProj(map, at * -2.0)", "shadow2D(map, at.xyz)"])
def test_a_shadow_map_clamps_to_half_its_border(both, look_up):
    def scene():
        at = "vec4 at = vec4(gl_TexCoord[0].st, 0.5, 1.0);"
        use(None, f"uniform sampler2DShadow map; void main() {{ {at} gl_FragColor = {look_up}; }}")
        glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 4, 4, 0, GL_DEPTH_COMPONENT, GL_FLOAT, np.ones(16, "f"))
        filtered(GL_LINEAR)
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE)
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP)
        quad(0.9, span=(-0.5, 1.5))

    both.assert_same(scene)


FRAGMENT_SHADERS = {
    "later keywords as names": """
        struct filter { float smooth, flat; }; uniform float sample, layout;
        const float uint = 0.5, invariant = 0.25;
        void main() { filter case = filter(uint, invariant);
            gl_FragColor = vec4(case.smooth, case.flat, sample + layout, 1); }""",
    "later functions of its own": """
        float round(float x) { return 0.3; } mat2 transpose(mat2 m) { return m; }
        vec4 texture(vec2 at) { return at.xyxy; }
        void main() { gl_FragColor = texture(transpose(mat2(0.1, 0.9, 0.5, 0.2))[0]) + round(0.9); }""",
    "fixedgl's own names": """
        #define FLAT 0.5
        struct Light { vec4 color; }; uniform Light lights[2]; uniform float raster, objects, units;
        float v_primary = 0.2, fgl_main = 0.3, fgl_Color = 0.1, step = 0.1, length = 0.1, fragment_color = 0.1;
        bool passes_alpha_test(float a) { return false; }
        void main() { gl_FragColor = lights[1].color + raster + objects + units
            + vec4(v_primary + step + length, fgl_main + fragment_color, fgl_Color + FLAT, 1); }""",
    "a varying in a global's initialiser": """#version 120
        vec2 at = gl_TexCoord[0].st; void main() { gl_FragColor = at.xyxy; }""",
    "either way by version": """
        #if __VERSION__ >= 130
        out vec4 color;
        #else
        #define color gl_FragColor
        #endif
        void main() { color = gl_Color; }""",
    "a loop over coordinates": """
        varying vec4 gl_TexCoord[2];
        void main() { gl_FragColor = vec4(0.1); for (int i = 0; i < 2; i++) gl_FragColor += 0.4 * gl_TexCoord[i]; }""",
    "a built-in struct as a parameter": """
        vec4 of(gl_LightSourceParameters light) { return light.diffuse * 0.6 + light.position * 0.3; }
        void main() { gl_FragColor = of(gl_LightSource[0]) + of(gl_LightSource[gl_MaxLights - 1]); }""",
    "a built-in function of its own": """
        float round(float x) { return 0.3; } float clamp(float x) { return 0.6; }
        void main() { gl_FragColor = vec4(clamp(0.1), round(0.9), 0.2, 1.0); }""",
    "what only 1.10 allowed": """
        struct Outer { struct Inner { float a; } inner; struct { float b; } other; }; uniform Outer outer;
        float shade(float x) { return 0.5 * x; }
        float later(float x) { return x + 0.4; }
        void main() {
            float later(float); float shade = shade(1.0);
            gl_FragColor = vec4(shade(shade), later(outer.inner.a + outer.other.b), Inner(0.7).a, 1.0);
        }""",
    "a loop over samplers": """
        uniform sampler2D maps[2];
        void main() { gl_FragColor = vec4(0.2);
            for (int i = 0; i < 2; i++) gl_FragColor.g += 0.3 * texture2D(maps[i], vec2(0)).a; }""",
    "several shaders": [
        "vec4 tint(); void main() { gl_FragColor = gl_LightSource[0].diffuse * gl_TexCoord[0] * tint(); }",
        "vec4 tint() { return gl_Color + gl_LightSource[3].ambient + gl_TexCoord[1]; }",
    ],
    "flat by redeclaration": "#version 130\nflat in vec4 gl_Color; void main() { gl_FragColor = gl_Color; }",
    "depth": "void main() { gl_FragColor = gl_FragCoord / 64.0; gl_FragDepth = gl_Color.r * 2.0; }",
}


@pytest.mark.parametrize("name", FRAGMENT_SHADERS)
def test_words_keep_the_meaning_that_they_had(both, name):
    def scene():
        use(None, FRAGMENT_SHADERS[name])
        glEnable(GL_DEPTH_TEST)
        glEnable(GL_ALPHA_TEST)
        glAlphaFunc(GL_GREATER, 0.01)
        translucent_quad(mode=GL_TRIANGLE_FAN)

    both.assert_same(scene)


def test_ftransform_gives_the_depths_of_the_fixed_stage(context):
    in_perspective()
    glRotatef(40, 1, 2, 3)
    glEnable(GL_DEPTH_TEST)
    glColor4f(*RED)
    glutSolidTeapot(0.6)
    covered = context.read()[..., 0] > 0
    use(PASS_THROUGH)
    glDepthFunc(GL_EQUAL)
    glColor4f(*GREEN)
    glutSolidTeapot(0.6)
    assert covered.any()
    assert np.array_equal(context.read()[..., 1] > 0, covered)


def test_a_geometry_shader_passes_the_old_varyings_on(both):
    def scene():
        geometry = """#version 150 compatibility
            layout(points) in; layout(triangle_strip, max_vertices = 3) out;
            void main() {
                for (int i = 0; i < 3; i++) {
                    gl_Position = gl_in[0].gl_Position + 0.2 * vec4(i & 1, i >> 1, 0, 0);
                    gl_FrontColor = gl_in[0].gl_FrontColor * gl_in[0].gl_TexCoord[0].q;
                    EmitVertex();
                }
            }"""
        use(PASS_THROUGH, COLORED, geometry)
        figure(GL_POINTS)

    both.assert_same(scene)


def test_outputs_that_are_left_unwritten_spoil_nothing(both):
    """On Mesa 25 they can make the linker drop every attribute."""

    def scene():
        use("void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color; gl_TexCoord[1] = gl_Vertex; }")
        quad(0.7, colours=GRADIENT)

    both.assert_same(scene)
