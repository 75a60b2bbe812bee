// The fixed-function vertex stage, with Gouraud lighting.
#define VARYING out
// Passes drawn with different state must land on the same depths.
invariant gl_Position;
#include "blocks.glsl"
#include "varyings.glsl"
#include "optics.glsl"
#if LIGHTING
#include "lighting.glsl"
#endif
#if UNIT_COUNT
#include "texgen.glsl"
#endif
#include "rasterisation.glsl"

AT_position vec4 position;
AT_normal vec3 normal;
AT_color vec4 color;
AT_texcoord0 vec4 texcoord0;
AT_texcoord1 vec4 texcoord1;
AT_texcoord2 vec4 texcoord2;
AT_texcoord3 vec4 texcoord3;
AT_secondary_color vec4 secondary_color;
AT_fog_coord vec4 fog_coord;
AT_object float object;

// A flat line from render/emulate/lines.py may have its provoking vertex's normal and colour in place of its own.
#if FLAT && STROKE_RESHAPED
AT_provoking_position vec4 provoking_position;
AT_own_normal vec3 own_normal;
#else
#define provoking_position position
#define own_normal normal
#endif

#if CLIP_PLANES
out float gl_ClipDistance[CLIP_PLANES];
#endif

Object own;

vec3 to_eye_normal(vec3 given) {
    mat3 normal_matrix = mat3(own.normal_matrix);
    vec3 n = normal_matrix * given;
    if (NORMALIZE != 0) return direction_of(n);
    return RESCALE_NORMAL != 0 ? n * inversesqrt(dot(normal_matrix[2], normal_matrix[2])) : n;
}

#if LIGHTING && INDEXED
// Section 2.14.5. The material's emission holds its ambient, diffuse and specular indices.
float lit_index(Point p, Material m) {
    vec3 none = vec3(0.0), weights = vec3(0.30, 0.59, 0.11), indices = m.emission;
    Material matt = Material(none, vec4(weights, 0.0), none, none, m.shininess, 0.0, 0.0);
    Material glossy = Material(none, vec4(0.0), weights, none, m.shininess, 0.0, 0.0);
    float d = dot(illuminate(p, matt, full_visibility()).primary, vec3(1.0));
    float s = min(dot(illuminate(p, glossy, full_visibility()).primary, vec3(1.0)), 1.0);
    return min(indices.x + d * (1.0 - s) * (indices.y - indices.x) + s * (indices.z - indices.x), indices.z);
}
#endif

#if LIGHTING
void shade_side(int side, mat4 stored, vec3 eye, vec3 eye_normal) {
#if INDEXED
    v_primary[side] = vec4(lit_index(point_at(eye, eye_normal), unpack_material(stored)) / 255.0);
#elif PHONG
    v_material[side] = stored;
#else
    Material material = unpack_material(stored);
    Point p = point_at(eye, eye_normal);
    Shade shade = illuminate(p, material, full_visibility());
    v_primary[side] = CLAMPED(UNCLAMPED_VERTICES, vec4(shade.primary, material.diffuse.a));
#if SEPARATE_SPECULAR
    v_secondary[side] = CLAMPED(UNCLAMPED_VERTICES, shade.secondary);
#endif
#if ENVIRONMENT
    v_optics[side] = vec2(material.refractive_index, material.transmission);
#endif
#if VERTEX_SHADOWS
    Shade parts[SHADOW_PARTS];
    parts[0] = shade;
#define KEEP_PART(i, kind, shadow) parts[1 + shadow] = direct_shade(light_terms(lights[i], kind, p, material), material);
    EACH_CASTING_LIGHT(KEEP_PART)
    for (int i = 0; i < SHADOW_PARTS; i++) {
        v_parts[side * SHADOW_PARTS + i] = parts[i].primary;
#if SEPARATE_SPECULAR
        v_parts[(SIDES + side) * SHADOW_PARTS + i] = parts[i].secondary;
#endif
    }
#endif
#endif
}
#endif

void place(vec4 eye) {
#if PIXELS
    gl_Position = vec4(position.xyz / vec3(raster.viewport.zw, 1.0) * 2.0 - 1.0, 1.0);
    v_span = texcoord0;
#else
    gl_Position = own.modelview_projection * position;
#endif
#if CLIP_PLANES
    for (int i = 0; i < CLIP_PLANES; i++) gl_ClipDistance[i] = dot(raster.clip_planes[i], eye);
#endif
#if HAS_SURFACE
    v_eye = eye.xyz;
#endif
}

void shade(vec3 eye, vec3 eye_normal) {
#if LIGHTING
    shade_side(0, track_color(own.front_material, FRONT_TRACKS, color), eye, eye_normal);
#if TWO_SIDE
    shade_side(1, track_color(own.back_material, BACK_TRACKS, color), eye, -eye_normal);
#endif
#elif INDEXED
    v_primary[0] = vec4(mod(texcoord3.s, 256.0) / 255.0);
#else
    v_primary[0] = CLAMPED(UNCLAMPED_VERTICES, color);
#if COLOR_SUM
    v_secondary[0] = CLAMPED(UNCLAMPED_VERTICES, secondary_color.rgb);
#endif
#endif
#if HAS_SURFACE
    v_normal = eye_normal;
#endif
}

void make_coordinates(vec4 eye, vec3 eye_normal) {
#if PIXELS
    vec4 texcoord0 = own.raster_texcoord;
#define TEXCOORD(slot, given, modes) v_texcoord[slot] = given;
#else
#define TEXCOORD(slot, given, modes) v_texcoord[slot] = units[slot].matrix * generate_texcoord(units[slot], modes, given, position, eye, eye_normal);
#endif
    EACH_TEXCOORD(TEXCOORD)
#if FOG_MODE
    v_fog = FOG_COORD != 0 ? fog_coord.x : abs(eye.z);
#endif
}

void main() {
    own = object_at(ONE_OBJECT != 0 ? 0 : int(object));
    vec4 eye = own.modelview * position;
    place(eye);
    shade((own.modelview * provoking_position).xyz, to_eye_normal(normal));
    make_coordinates(eye, to_eye_normal(own_normal));
    prepare_rasterisation(own.sizes.x, eye.xyz);
}
