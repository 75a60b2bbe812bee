// An area light's shadow, from the maps of its centre. If a blocker is `ratio` times as far from the surface as from
// the light, then moving over the light by e hides the same things as moving the surface by ratio * e.

const int SEARCH_TAPS = 32;
const int FILTER_TAPS = 64;
const float FARTHEST_SEARCH = 3.0;  // as a ratio

// The ratio of what the light's centre sees towards `offset`, or 0 if that cannot shade the facet at `to_facet`.
float blocker_ratio(Maps maps, Kind kind, vec3 to_facet, vec3 normal, vec3 offset) {
    Spot spot = map_spot(maps, kind, offset, vec3(0.0));
    float depth = stored_depth(spot, ivec2(0));
    float range = spot.facts.z / (1.0 - 2.0 * depth);
    // Nothing under the facet's plane can, and that takes in all of a convex object.
    float height = dot(offset * (range / spot.range) - to_facet, normal);
    bool blocks = spot.covered && depth < 0.5 && height > 1.5 * spot.facts.y * range;
    return blocks ? max(spot.range / range - 1.0, 0.0) : 0.0;
}

float soft_visibility(Maps maps, Light light, Kind kind, Facet facet) {
    mat2x3 edges = mat2x3(light.edge_u.xyz, light.edge_v.xyz);
    vec3 to_facet = facet.position - light.position.xyz;
    // Each pixel has a pattern of its own, which turns bands into fine grain.
    vec2 shift = fract(mat2(0.618034, 0.324718, 0.414214, 0.732051) * floor(gl_FragCoord.xy));

    // Find the blockers' mean ratio along a spiral. A low one that is far to the side is out of reach.
    float ratios = 0.0, blockers = 0.0;
    vec2 heading = vec2(cos(6.283185 * shift.x), sin(6.283185 * shift.x));
    for (int i = 0; i < SEARCH_TAPS; i++) {
        float reach = FARTHEST_SEARCH * float(i * i) / float(SEARCH_TAPS * SEARCH_TAPS);
        vec3 aside = edges * heading * (reach / max(abs(heading.x), abs(heading.y)));
        float ratio = blocker_ratio(maps, kind, to_facet, facet.normal, to_facet + aside);
        float weight = ratio > 0.25 * reach ? min(ratio / max(reach, 1e-9), 1.0) : 0.0;
        ratios += weight * weight * ratio;
        blockers += weight * weight;
        heading = mat2(-0.737369, 0.675490, -0.675490, -0.737369) * heading;  // by the golden angle
    }

    // Then look at a lattice of points on the light, each weighed by its cosine.
    float hidden = 0.0, total = 1e-30, mean = ratios / max(blockers, 1e-9);
    for (int i = 0; i < (blockers > 0.0 ? FILTER_TAPS : 0); i++) {
        vec2 at = fract(shift + float(i) * vec2(1.0, 27.0) / float(FILTER_TAPS)) * 2.0 - 1.0;
        vec3 aside = edges * at;
        float weight = max(dot(direction_of(aside - to_facet), facet.smooth_normal), 1e-6);
        float ratio = blocker_ratio(maps, kind, to_facet, facet.normal, to_facet + mean * aside);
        // A blocker that is too low to reach this far says nothing either way.
        if (ratio > 0.0 && ratio < mean * max(abs(at.x), abs(at.y))) weight *= 1e-3;
        hidden += weight * float(ratio > 0.0);
        total += weight;
    }
    return 1.0 - hidden / total;
}
