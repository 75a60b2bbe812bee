// Shadow map look-ups, in eye space. Each casting light has up to SHADOW_VIEWS maps, the sharpest first.

layout(std140) uniform Shadows {
    vec4 shadow_layers[SHADOW_COUNT];  // first layer, number of layers, size of the scene
    mat4 shadow_matrices[SHADOW_COUNT * SHADOW_VIEWS];  // eye space to each layer's clip space
};
uniform sampler2DArray shadow_maps;

// The triangle under a fragment.
struct Facet {
    vec3 position;
    vec3 normal;  // the triangle's own, on the side that is shaded
    vec3 smooth_normal;
    float radius;  // of the curved surface that it stands for; 0 if flat
};

Facet facet_at(vec3 position, vec3 smooth_normal) {
    vec3 dx = dFdx(position), dy = dFdy(position);
    vec3 normal = cross(direction_of(dx), direction_of(dy));
    normal = dot(normal, normal) > 1e-8 ? normalize(normal) : smooth_normal;  // points and lines have no facet
    float turn = length(dFdx(smooth_normal)) + length(dFdy(smooth_normal));
    float radius = turn > 1e-5 ? (length(dx) + length(dy)) / turn : 0.0;
    return Facet(position, dot(normal, smooth_normal) < 0.0 ? -normal : normal, smooth_normal, radius);
}

struct Spot { vec3 texel; float layer; };  // x and y in texels, z as stored; layer -1 if no map covers the point

// Where a point falls in the first map that covers it, once lifted off its surface by what a filter's width needs.
Spot map_spot(int shadow, vec3 position, vec3 normal) {
    Spot spot = Spot(vec3(0.0), -1.0);
    int first = int(shadow_layers[shadow].x);
    for (int i = int(shadow_layers[shadow].y) - 1; i >= 0; i--) {
        mat4 m = shadow_matrices[first + i];
        vec4 clip = m * vec4(position, 1.0);
        float texel_size = 2.0 * clip.w / (float(SHADOW_SIZE) * length(vec3(m[0].x, m[1].x, m[2].x)));
        clip += m * vec4(normal * (2.3 * texel_size), 0.0);
        if (max(abs(clip.x), abs(clip.y)) < clip.w * (1.0 - 4.0 / float(SHADOW_SIZE))) {
            vec3 unit = clip.xyz / clip.w * 0.5 + 0.5;
            spot = Spot(vec3(unit.xy * float(SHADOW_SIZE), min(unit.z, 1.0)), float(first + i));
        }
    }
    return spot;
}

float stored_depth(Spot spot, ivec2 offset) {
    return texelFetch(shadow_maps, ivec3(ivec2(spot.texel.xy) + offset, int(max(spot.layer, 0.0))), 0).r;
}

// 3x3 texels under a quadratic B-spline.
float filtered_visibility(Spot spot) {
    if (spot.layer < 0.0) return 1.0;
    vec2 f = fract(spot.texel.xy);
    vec2 low = 0.5 * (1.0 - f) * (1.0 - f), high = 0.5 * f * f;
    vec3 across = vec3(low.x, 1.0 - low.x - high.x, high.x), up = vec3(low.y, 1.0 - low.y - high.y, high.y);
    float hidden = 0.0;
    for (int y = 0; y < 3; y++) {
        for (int x = 0; x < 3; x++) {
            hidden += across[x] * up[y] * float(stored_depth(spot, ivec2(x - 1, y - 1)) < spot.texel.z);
        }
    }
    return 1.0 - hidden;
}

#if AREA_LIGHTS
#include "soft_shadow.glsl"
#endif

float shadow_visibility(int shadow, Light light, Kind kind, Facet facet) {
    vec3 l = kind.positional ? direction_of(light.position.xyz - facet.position) : light.position.xyz;
    // Near the terminator a facet turns from the light before its smooth normal does. Lifting it towards the
    // curved surface keeps the facets' outlines from showing.
    float turned = clamp(0.1 - dot(facet.normal, l), 0.0, 0.3);
    facet.position += facet.smooth_normal * min(0.3 * turned * facet.radius, 0.01 * shadow_layers[shadow].z);
#if AREA_LIGHTS
    if (kind.area) return soft_visibility(shadow, light, facet, l);
#endif
    return filtered_visibility(map_spot(shadow, facet.position, facet.normal));
}
