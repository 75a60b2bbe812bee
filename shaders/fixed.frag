// The fixed-function fragment stage, with Phong lighting.
#define VARYING in
#include "blocks.glsl"
#include "varyings.glsl"
#include "coverage.glsl"
#if HAS_SURFACE
#include "lighting.glsl"
#endif
#if SHADOW_COUNT
#include "shadow.glsl"
#endif
#if UNIT_COUNT
#include "texturing.glsl"
#endif
#if ENVIRONMENT
#include "environment.glsl"
#endif
#if FOG_MODE
#include "fog.glsl"
#endif

#if IMAGE
uniform sampler2D pixel_image;
#endif

out vec4 fragment_color;

#if !TWO_SIDE
#define IS_BACK false
#elif STROKE
#define IS_BACK (v_stroke.y != 0.0)
#else
#define IS_BACK (!gl_FrontFacing)
#endif
#define THIS_SIDE(values) (IS_BACK ? values[SIDES - 1] : values[0])

#if HAS_SURFACE
Visibility visibility_at(vec3 eye_normal) {
    Visibility visibility = full_visibility();
#if SHADOW_COUNT
    Facet facet = facet_at(v_eye, eye_normal);
#define LOOK_UP(i, kind, shadow) visibility.of[shadow] = shadow_visibility(shadow, lights[i], kind, facet);
    EACH_CASTING_LIGHT(LOOK_UP)
#endif
    return visibility;
}
#endif

#if VERTEX_SHADOWS
// Take what is hidden out of a colour lit at the vertices. Where nothing is, the colour is unchanged.
vec3 darken(vec3 color, int first, Visibility visibility) {
    int back = first + (SIDES - 1) * SHADOW_PARTS;
    vec3 rest = IS_BACK ? v_parts[back] : v_parts[first];
    for (int i = 1; i < SHADOW_PARTS; i++) {
        rest -= (1.0 - visibility.of[i - 1]) * (IS_BACK ? v_parts[back + i] : v_parts[first + i]);
    }
    return min(color, max(rest, 0.0));
}
#endif

void main() {
    vec4 color;
    vec3 secondary = vec3(0.0);
#if HAS_SURFACE
    vec3 eye_normal = direction_of(IS_BACK ? -v_normal : v_normal);
    Visibility visibility = visibility_at(eye_normal);
#endif

#if PHONG
    Material material = unpack_material(THIS_SIDE(v_material));
    Shade shade = illuminate(point_at(v_eye, eye_normal), material, visibility);
    color = clamp(vec4(shade.primary, material.diffuse.a), 0.0, 1.0);
    secondary = clamp(shade.secondary, 0.0, 1.0);
    vec2 optics = vec2(material.refractive_index, material.transmission);
#else
    color = THIS_SIDE(v_primary);
#if HAS_SECONDARY
    secondary = THIS_SIDE(v_secondary);
#endif
#if VERTEX_SHADOWS
    color.rgb = darken(color.rgb, 0, visibility);
#if SEPARATE_SPECULAR
    secondary = darken(secondary, SIDES * SHADOW_PARTS, visibility);
#endif
#endif
#if ENVIRONMENT
    vec2 optics = THIS_SIDE(v_optics);
#endif
#endif

#if IMAGE
    ivec2 pixel = ivec2(floor((gl_FragCoord.xy - v_span.xy) / v_span.zw));
    vec4 image_texel = texelFetch(pixel_image, clamp(pixel, ivec2(0), textureSize(pixel_image, 0) - 1), 0);
#if IMAGE == ENUM_DEPTH
    gl_FragDepth = image_texel.r;
#else
    color = image_texel;
#endif
#endif

#if UNIT_COUNT && POINTS
    color = apply_textures(color, gl_PointCoord);
#elif UNIT_COUNT
    color = apply_textures(color, vec2(0.0));
#endif
#if ENVIRONMENT
    color.rgb = mirror_and_glass(color.rgb, v_eye, eye_normal, optics);
#endif
#if HAS_SECONDARY
    color.rgb = min(color.rgb + secondary, 1.0);
#endif
#if FOG_MODE
    color.rgb = apply_fog(color.rgb, v_fog);
#endif

    float coverage = fragment_coverage();
    if (coverage < 0.0) discard;
    color.a *= coverage;
#if ALPHA_FUNC
    if (!passes_alpha_test(color.a)) discard;
#endif
    fragment_color = color;
}
