// An area light's shadow, from the maps of its centre. If a blocker is `ratio` times as far from the surface as from the
// light, then moving over the light by e hides the same things as moving over the surface by ratio * e.

const int SEARCH_TAPS = 24;
const int FILTER_TAPS = 48;

// The i-th of a sequence that fills the square from -1 to 1 evenly.
vec2 spread_point(int i, vec2 shift) {
    return fract(shift + float(i) * vec2(0.75487767, 0.56984029)) * 2.0 - 1.0;
}

// How far in front of the light, along its map's axis, a stored depth is.
float axis_distance(Spot spot, float depth) {
    mat4 m = shadow_matrices[int(max(spot.layer, 0.0))];
    vec3 axis = vec3(m[0].w, m[1].w, m[2].w);
    float scale = dot(vec3(m[0].z, m[1].z, m[2].z), axis);
    return (m[3].z - scale * m[3].w) / (2.0 * depth - 1.0 - scale);
}

// Slide `offset` along the light's direction until it lies in the facet.
Spot facet_spot(int shadow, Facet facet, vec3 source, vec3 offset) {
    vec3 ray = facet.position + offset - source;
    float height = dot(facet.position - source, facet.normal), drop = dot(ray, facet.normal);
    float reach = height * drop > 0.0 ? clamp(height / drop, 0.2, 5.0) : 1.0;
    return map_spot(shadow, source + ray * reach, facet.normal);
}

float soft_visibility(int shadow, Light light, Facet facet, vec3 l) {
    mat2x3 edges = mat2x3(light.edge_u.xyz, light.edge_v.xyz);
    vec2 shift = fract(floor(gl_FragCoord.x) * vec2(0.618034, 0.324718) + floor(gl_FragCoord.y) * vec2(0.414214, 0.7320508));
    float ratios = 0.0, blockers = 0.0;
    for (int i = 0; i < SEARCH_TAPS; i++) {
        float search = 2.0 * float(i * i) / float(SEARCH_TAPS * SEARCH_TAPS);
        vec2 at = spread_point(i, shift);
        at /= max(max(abs(at.x), abs(at.y)), 1e-3);
        Spot spot = facet_spot(shadow, facet, light.position.xyz, edges * at * search);
        float depth = stored_depth(spot, ivec2(0));
        float ratio = axis_distance(spot, spot.texel.z) / axis_distance(spot, depth) - 1.0;
        // Only a blocker that is high enough can reach this far.
        if (spot.layer >= 0.0 && depth < spot.texel.z && ratio > 0.5 * search) {
            ratios += ratio;
            blockers += 1.0;
        }
    }
    if (blockers == 0.0) return 1.0;
    float hidden = 0.0;
    for (int i = 0; i < FILTER_TAPS; i++) {
        Spot spot = facet_spot(shadow, facet, light.position.xyz, edges * spread_point(i, shift) * (ratios / blockers));
        hidden += float(spot.layer >= 0.0 && stored_depth(spot, ivec2(0)) < spot.texel.z);
    }
    return 1.0 - hidden / float(FILTER_TAPS);
}
