"""The random scenes, drawn through a user's program that reads some of GLSL's built-ins."""

from support.random_scenes import SEEDS_PER_KIND, MixedScene

_MATRICES = [
    f"gl_{name}Matrix{form}{'[1]' * (name == 'Texture')}"
    for name in ("ModelView", "Projection", "ModelViewProjection", "Texture")
    for form in ("", "Inverse", "Transpose", "InverseTranspose")
]
_COLORS = ("ambient", "diffuse", "specular")
_LIGHT = "gl_LightSource[LIGHT]"
# Each is a vec4. They are written out from section 7.5 of GLSL 1.20, and not taken from fixedgl's table.
UNIFORMS = [
    *(f"{matrix} * vec4(0.3, -0.5, 0.7, 0.4)" for matrix in _MATRICES),
    "vec4(gl_NormalMatrix * vec3(0.3, -0.5, 0.7), gl_NormalScale)",
    "vec4(gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 0.0)",
    "gl_ClipPlane[4]",
    "vec4(gl_Point.size, gl_Point.sizeMin, gl_Point.sizeMax, gl_Point.fadeThresholdSize)",
    "vec4(gl_Point.distanceConstantAttenuation, gl_Point.distanceLinearAttenuation, "
    "gl_Point.distanceQuadraticAttenuation, 0.0)",
    *(f"gl_{side}Material.{name}" for side in ("Front", "Back") for name in ("emission", *_COLORS)),
    "vec4(gl_FrontMaterial.shininess, gl_BackMaterial.shininess, 0.0, 0.0) / 50.0",
    *(f"{_LIGHT}.{name}" for name in (*_COLORS, "position", "halfVector")),
    f"vec4({_LIGHT}.spotDirection, {_LIGHT}.spotExponent)",
    f"vec4({_LIGHT}.spotCutoff / 30.0, max({_LIGHT}.spotCosCutoff, 0.0), 0.0, 0.0)",  # Mesa has 0 for the -1
    f"vec4({_LIGHT}.constantAttenuation, {_LIGHT}.linearAttenuation, {_LIGHT}.quadraticAttenuation, 0.0) * 4.0",
    "gl_LightModel.ambient",
    *(f"gl_{side}LightModelProduct.sceneColor" for side in ("Front", "Back")),
    *(f"gl_{side}LightProduct[LIGHT].{name} * 3.0" for side in ("Front", "Back") for name in _COLORS),
    "gl_TextureEnvColor[1]",
    *(f"gl_{space}Plane{coordinate}[1]" for space in ("Eye", "Object") for coordinate in "STRQ"),
    "gl_Fog.color",
    "vec4(gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale)",
]
ATTRIBUTES = [
    "gl_Vertex", "gl_Color", "vec4(gl_SecondaryColor.rgb, 0.0)", "vec4(gl_Normal, 0.0)", "vec4(gl_FogCoord)",
    *(f"gl_MultiTexCoord{unit}" for unit in range(8)),
]  # fmt: skip
VARYINGS = [
    "gl_Color", "vec4(gl_SecondaryColor.rgb, 0.0)", "gl_TexCoord[0]", "gl_TexCoord[1]", "gl_TexCoord[6]",
    "vec4(abs(gl_FogFragCoord))",
]  # fmt: skip
# Any number as a colour, so that nothing is hidden by clamping. The fourth component shows in the other three.
SHOW = "vec4 show(vec4 v) { return 0.55 + 0.4 * sin(v + 0.7 * v.w); }"


class ShaderScene(MixedScene):
    """In turn the user has both stages, only the vertex stage, and only the fragment stage."""

    def compose(self):
        self.stages = self.in_turn(["vertex fragment", "vertex", "fragment"])
        self.other_state()
        super().compose()

    def light(self, index, strength):
        self.light_number = index
        return super().light(index, strength)

    def lighting(self):
        first = len(self.calls)
        super().lighting()
        # Mesa's gl_FrontMaterial lags behind a tracked colour, by as much as its batching happens to hold back.
        self.calls[first:] = [call for call in self.calls[first:] if "GL_COLOR_MATERIAL" not in call]

    def other_state(self):
        self.light_number = 0
        self.call("glLightfv", "GL_LIGHT0", "GL_POSITION", (0, 0, 2, 0))  # until then Mesa has no halfVector
        self.call("glDepthRange", self.number(0, 0.3), self.number(0.6, 1))
        self.call("glClipPlane", "GL_CLIP_PLANE4", self.vector(-1, 1, 4))
        self.call("glFogfv", "GL_FOG_COLOR", self.colour())
        self.call("glPointParameterf", "GL_POINT_SIZE_MIN", self.number(0, 1))
        self.call("glPointParameterf", "GL_POINT_SIZE_MAX", self.number(5, 6))
        self.call("glActiveTexture", "GL_TEXTURE1")
        self.call("glTexEnvfv", "GL_TEXTURE_ENV", "GL_TEXTURE_ENV_COLOR", self.colour())
        for axis in "STRQ":
            for plane in "GL_OBJECT_PLANE", "GL_EYE_PLANE":
                self.call("glTexGenfv", f"GL_{axis}", plane, self.vector(-0.7, 0.7, 4))
        self.call("glMatrixMode", "GL_TEXTURE")
        self.call("glLoadIdentity")
        self.call("glRotatef", self.number(5, 85), *self.vector(0.1, 1))
        self.call("glTranslatef", *self.vector(-0.5, 0.5))
        self.call("glActiveTexture", "GL_TEXTURE0")

    def attributes(self):
        super().attributes()
        self.call("glSecondaryColor3f", *self.vector(0, 0.3))
        self.call("glFogCoordf", self.number(0, 3))
        for unit in self.kind_units:
            self.call("glMultiTexCoord3f", f"GL_TEXTURE{unit}", *self.vector(0, 1))

    def next_of(self, options, count):
        """Kinds go through the list, so that a few of them read it all."""
        return [options[(self.kind_number * count + index) % len(options)] for index in range(count)]

    def uniforms(self, stage):
        stages = self.stages.split()
        return self.next_of(UNIFORMS, 7)[stages.index(stage) :: len(stages)]

    def vertex_shader(self):
        uniforms, attributes = self.uniforms("vertex"), self.next_of(ATTRIBUTES, 3)
        return f"""{SHOW}
            void main() {{
                vec4 eye = gl_ModelViewMatrix * gl_Vertex;
                gl_Position = ftransform();
                gl_ClipVertex = eye;
                gl_FrontColor = 1.15 * show({" + ".join(uniforms + attributes)});
                gl_BackColor = gl_FrontColor.gbra;
                gl_FrontSecondaryColor = gl_BackSecondaryColor = vec4(0.0);
                gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
                gl_TexCoord[1] = gl_TexCoord[6] = vec4(0.3 * eye.xyz + 0.013, 1.0);
                gl_FogFragCoord = -eye.z;
            }}"""

    def fragment_shader(self):
        terms = self.uniforms("fragment") + self.next_of(VARYINGS, 2)
        texel = "texture2D(texture, gl_TexCoord[0].st)" if self.units else "vec4(1.0)"
        return f"""{SHOW}
            uniform sampler2D texture;
            void main() {{ gl_FragColor = mix(gl_Color, show({" + ".join(terms)}) * {texel}, 0.6); }}"""

    def polygons(self):
        super().polygons()
        self.kind_units = sorted({6, *(int(name[-1]) for name in self.next_of(ATTRIBUTES, 3) if "Multi" in name)} - {0})
        if self.has(0.5):
            self.call("glEnable", "GL_VERTEX_PROGRAM_TWO_SIDE")
        makers = {"vertex": self.vertex_shader, "fragment": self.fragment_shader}
        sources = {stage: makers[stage]().replace("LIGHT", str(self.light_number)) for stage in self.stages.split()}
        self.calls.append(f"from support.programs import use; use(**{sources!r})")


def scenes_of_kind(kind, count):
    return {seed: ShaderScene(seed).calls for seed in range(kind * SEEDS_PER_KIND, kind * SEEDS_PER_KIND + count)}
