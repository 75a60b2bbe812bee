// Mirror and glass: the cube map's reflection and refraction, mixed by Fresnel. The unit's texture matrix turns eye
// space into the map's.

vec3 surroundings(vec3 direction) {
    return texture(ENVIRONMENT_MAP, mat3(units[ENVIRONMENT_SLOT].matrix) * direction).rgb;
}

// `optics` is the refractive index and the transmission; `body` is the surface's own lit colour.
vec3 mirror_and_glass(vec3 body, vec3 position, vec3 normal, vec2 optics) {
    vec3 ray = direction_of(position);
    float mu = optics.x > 0.0 ? optics.x : 1.0;
    if (dot(ray, normal) > 0.0) {
        normal = -normal;
        if (optics.y > 0.0) mu = 1.0 / mu;  // seen from inside glass; what is opaque has no inside to be in
    }
    float reflectance = optics.x > 0.0 ? fresnel_reflectance(-dot(ray, normal), mu) : 0.0;
    vec3 reflected = reflect(ray, normal);
    vec3 refracted = reflectance < 1.0 ? refract(ray, normal, 1.0 / mu) : reflected;
    return mix(mix(body, surroundings(refracted), optics.y), surroundings(reflected), reflectance);
}
