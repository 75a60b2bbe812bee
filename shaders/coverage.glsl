// A line makes the fragment of each column where it leaves that pixel's diamond (section 3.4.1). This is how far
// from the start of an x-major segment that happens.
float diamond_exit(vec4 segment, float column) {
    vec2 run = segment.zw - segment.xy;
    float to_centre = (column - segment.x) * sign(run.x), slope = run.y / max(abs(run.x), 1e-6);
    float above = fract(segment.y + slope * to_centre) - 0.5;
    return to_centre + min((0.5 - above) / max(1.0 + slope, 1e-6), (0.5 + above) / max(1.0 - slope, 1e-6)) - 1e-3;
}

// What legacy rasterisation does and core GL does not, in window space. Returns the share of the pixel covered, or
// a negative number where there is no fragment at all.
float fragment_coverage() {
    float coverage = 1.0;
#if HIDES_EDGES
    // One component is 0 all along a hidden edge. On a shown edge it is 0 at one end at most.
    bool on_hidden_edge = any(equal(abs(v_visible.xyz) + fwidth(v_visible.xyz), vec3(0.0)));
    if (on_hidden_edge && (POINTS == 0 || v_visible.w < 0.9999)) return -1.0;
#endif
#if POLYGON_STIPPLE
    ivec2 cell = ivec2(gl_FragCoord.xy) & 31;
    int half_row = cell.y * 2 + (cell.x >> 4);
    if ((int(raster.polygon_stipple[half_row >> 2][half_row & 3]) >> (cell.x & 15) & 1) == 0) return -1.0;
#endif
#if POINT_SCISSOR
    // Mesa 22's core profile lets a point reach one row below the scissor box.
    if (gl_FragCoord.y < raster.point.z) return -1.0;
#endif
#if POINT_SMOOTH
    // A disc with a hard edge, as Mesa draws it.
    if (length(gl_PointCoord - 0.5) > 0.5) return -1.0;
#endif
#if STROKE
    vec2 run = v_span.zw - v_span.xy, offset = gl_FragCoord.xy - v_span.xy;
    float size = max(length(run), 1e-6);
    float along = dot(offset, run) / size, side = offset.x * run.y - offset.y * run.x;
    bool x_major = abs(run.x) >= abs(run.y);
    float steps = STROKE_TRUE != 0 ? along : x_major ? diamond_exit(v_span, gl_FragCoord.x) : diamond_exit(v_span.yxwz, gl_FragCoord.y);
#if STROKE_WIDE && !STROKE_TRUE
    if (steps < 0.0 || steps >= max(abs(run.x), abs(run.y))) return -1.0;
#endif
#if LINE_STIPPLE
    int bit = int((v_stroke.x + max(floor(steps), 0.0)) / v_stroke.w) & 15;
    if ((int(v_stroke.z) >> bit & 1) == 0) return -1.0;
#endif
#if !STROKE_WIDE
    // This trims a copy too many, and the other cuts of a triangle that several planes cut.
    float above = side / (x_major ? -run.x : run.y) + 1.0 / 256.0;
    if (above < -raster.line_width.y || above >= raster.line_width.y) return -1.0;
#endif
#if STROKE_SMOOTH
    float across = abs(side) / size;
    coverage = clamp(0.5 * raster.line_width.x + 0.5 - across, 0.0, 1.0) * clamp(0.5 * size + 0.5 - abs(along - 0.5 * size), 0.0, 1.0);
#endif
#endif
    return coverage;
}

#if ALPHA_FUNC
// Section 4.1.4. The comparison is made on 8-bit values.
bool passes_alpha_test(float alpha) {
    float value = round(alpha * 255.0), reference = round(raster.alpha_reference.x * 255.0);
    // The low bits of GL's comparison enumerants stand for less, equal and greater.
    return (ALPHA_FUNC & (value < reference ? 1 : value == reference ? 2 : 4)) != 0;
}
#else
#define passes_alpha_test(alpha) true
#endif
