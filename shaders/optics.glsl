// normalize() that leaves a zero vector alone.
vec3 direction_of(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-37));
}

// The share of unpolarised light that a dielectric reflects, at an angle of incidence whose cosine is c:
// F = 1/2 ((g - c) / (g + c))^2 (1 + ((c (g + c) - 1) / (c (g - c) + 1))^2), with g^2 = mu^2 + c^2 - 1.
float fresnel_reflectance(float c, float mu) {
    float squared = mu * mu + c * c - 1.0;
    if (squared <= 0.0) return 1.0;  // total internal reflection
    float g = sqrt(squared);
    float a = (g - c) / (g + c);
    float b = (c * (g + c) - 1.0) / (c * (g - c) + 1.0);
    return 0.5 * a * a * (1.0 + b * b);
}
