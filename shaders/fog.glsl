// Section 3.10. `raster.fog` is density, end, and 1 / (end - start).
vec3 apply_fog(vec3 color, float distance_from_eye) {
    float thickness = raster.fog.x * distance_from_eye;
    float clear = FOG_MODE == ENUM_LINEAR ? (raster.fog.y - distance_from_eye) * raster.fog.z
                : FOG_MODE == ENUM_EXP ? exp(-thickness)
                : exp(-thickness * thickness);
    return mix(raster.fog_color.rgb, color, clamp(clear, 0.0, 1.0));
}
