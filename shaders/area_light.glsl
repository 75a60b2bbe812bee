// An area light is the mean of point lights over its rectangle, taken by two-point Gauss quadrature on a grid of cells.

const float MAX_CELLS = 16.0;

// Whether any part of a light that spans `spread` radians each way about `l` can make a highlight that shows.
bool may_highlight(Light light, Point p, Material material, vec3 l, float spread, float attenuation) {
    vec3 sum = l + p.view;
    float cosine = REFLECTION_VECTOR != 0 ? dot(reflect(-l, p.normal), p.view) : dot(p.normal, direction_of(sum));
    float swing = REFLECTION_VECTOR != 0 ? spread : spread / max(length(sum) - spread, 1e-3);
    float nearest = max(acos(clamp(cosine, -1.0, 1.0)) - swing, 0.0);
    vec3 peak = abs(light.specular.rgb * material.specular) * power_of(cos(nearest), material.shininess);
    // A normal that is not of unit length makes the cosine meaningless.
    return attenuation * max(peak.r, max(peak.g, peak.b)) > 0.004 || abs(dot(p.normal, p.normal) - 1.0) > 0.01;
}

// How many cells each edge needs: more as the light looks larger and as what it is multiplied by gets sharper.
ivec2 area_cells(Light light, Kind kind, Point p, Material material) {
    vec3 to_light = light.position.xyz - p.position;
    vec2 extent = vec2(length(light.edge_u.xyz), length(light.edge_v.xyz));
    float range = max(length(to_light), 1e-30);
    vec2 angle = extent / max(range - 0.5 * length(extent), 0.1 * range);
    float spread = length(angle);
    float sharpness = kind.attenuated ? 3.5 : 2.5;
    float attenuation = kind.attenuated ? 2.0 / dot(light.attenuation.xyz, vec3(1.0, range, range * range)) : 1.0;
    if (BRDF != 0) {
        sharpness += 12.0;
    } else if (may_highlight(light, p, material, to_light / range, spread, attenuation)) {
        sharpness += (REFLECTION_VECTOR != 0 ? 1.0 : 0.6) * sqrt(material.shininess);
        // A highlight stops dead where the light sinks below the horizon.
        if (abs(dot(p.normal, to_light)) < spread * range) return ivec2(MAX_CELLS);
    }
    if (kind.spot) {
        sharpness += sqrt(light.spot.z);
        float off_axis = acos(clamp(-dot(to_light, light.spot_direction.xyz) / range, -1.0, 1.0));
        float outer = acos(light.spot.x), inner = kind.soft ? acos(light.spot.y) : outer;
        if (off_axis > inner - spread && off_axis < outer + spread) sharpness += 2.0 / max(outer - inner, 1e-3);
    }
    return ivec2(clamp(ceil(angle * sharpness), 1.0, MAX_CELLS));
}

Terms area_terms(Light light, Kind kind, Point p, Material material) {
    ivec2 cells = area_cells(light, kind, p, material);
    int count = 4 * cells.x * cells.y;
    Terms sum = NO_TERMS;
    ivec2 node = ivec2(0);
    do {
        vec2 at = (vec2(node | 1) + (vec2(node & 1) * 2.0 - 1.0) * 0.57735027) / vec2(cells) - 1.0;
        vec3 source = light.position.xyz + at.x * light.edge_u.xyz + at.y * light.edge_v.xyz;
        sum = add_terms(sum, source_terms(light, kind, source, p, material), 1.0 / float(count), 1.0);
        node = node.x + 1 < 2 * cells.x ? ivec2(node.x + 1, node.y) : ivec2(0, node.y + 1);
    } while (node.y < 2 * cells.y);
    return sum;
}
