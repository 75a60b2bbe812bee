struct Material {
    vec3 ambient;
    vec4 diffuse;
    vec3 specular;
    vec3 emission;
    float shininess;
    float refractive_index;
    float transmission;
};

// The inverse of Material.packed in state/vertex.py.
Material unpack_material(mat4 m) {
    return Material(m[0].rgb, m[1], m[2].rgb, m[3].rgb, m[0].w, m[2].w, m[3].w);
}

// GL_COLOR_MATERIAL: `tracked` is the parameter that follows the colour, or 0.
mat4 track_color(mat4 m, int tracked, vec4 color) {
    if (tracked == ENUM_AMBIENT || tracked == ENUM_AMBIENT_AND_DIFFUSE) m[0].rgb = color.rgb;
    if (tracked == ENUM_DIFFUSE || tracked == ENUM_AMBIENT_AND_DIFFUSE) m[1] = color;
    if (tracked == ENUM_SPECULAR) m[2].rgb = color.rgb;
    if (tracked == ENUM_EMISSION) m[3].rgb = color.rgb;
    return m;
}
