// An area light is the mean of point lights over its rectangle, taken by two-point Gauss quadrature on a grid of cells.

const float MAX_CELLS = 16.0;

// How many cells each edge needs: more as the light looks larger and as what it is multiplied by gets sharper.
ivec2 area_cells(Light light, Kind kind, Point p, Material material) {
    vec3 to_light = light.position.xyz - p.position;
    vec2 extent = vec2(length(light.edge_u.xyz), length(light.edge_v.xyz));
    float range = max(length(to_light), 1e-30);
    vec2 angle = extent / max(range - 0.5 * length(extent), 0.1 * range);
    float spread = length(angle);
    float sharpness = kind.attenuated ? 3.5 : 2.5;
    if (BRDF != 0) {
        sharpness += 12.0;
    } else if (light.specular.rgb * material.specular != vec3(0.0)) {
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
    for (int i = 0; i < count; i++) {
        vec2 at = (vec2(node | 1) + (vec2(node & 1) * 2.0 - 1.0) * 0.57735027) / vec2(cells) - 1.0;
        vec3 source = light.position.xyz + at.x * light.edge_u.xyz + at.y * light.edge_v.xyz;
        sum = add_terms(sum, source_terms(light, kind, source, p, material), 1.0 / float(count), 1.0);
        node = node.x + 1 < 2 * cells.x ? ivec2(node.x + 1, node.y) : ivec2(0, node.y + 1);
    }
    return sum;
}
