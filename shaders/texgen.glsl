// Texture coordinate generation (section 2.11.4). `modes` holds each coordinate's mode, or 0 to keep the given one.
vec4 generate_texcoord(Unit unit, ivec4 modes, vec4 given, vec4 object, vec4 eye, vec3 eye_normal) {
    vec3 reflected = reflect(direction_of(eye.xyz), eye_normal);
    vec4 sphere = vec4(0.5 * direction_of(reflected + vec3(0.0, 0.0, 1.0)).xy + 0.5, 0.0, 0.0);
    vec4 texcoord = given;
    texcoord = mix(texcoord, object * unit.object_planes, equal(modes, ivec4(ENUM_OBJECT_LINEAR)));
    texcoord = mix(texcoord, eye * unit.eye_planes, equal(modes, ivec4(ENUM_EYE_LINEAR)));
    texcoord = mix(texcoord, sphere, equal(modes, ivec4(ENUM_SPHERE_MAP)));
    texcoord = mix(texcoord, vec4(reflected, 0.0), equal(modes, ivec4(ENUM_REFLECTION_MAP)));
    texcoord = mix(texcoord, vec4(eye_normal, 0.0), equal(modes, ivec4(ENUM_NORMAL_MAP)));
    return texcoord;
}
