// What legacy points, lines and outlines need beyond core GL's.
#if POINTS
#include "points.glsl"
#endif

// These attributes are made in render/emulate/.
#if HIDES_EDGES
AT_visible vec4 visible;
#endif
#if STROKE
AT_span vec4 span;
AT_nudge vec3 nudge;
AT_stroke vec4 stroke;
#endif

void prepare_rasterisation(float given_size, vec3 eye) {
#if POINTS
    float size = point_size(given_size, eye);
#if POINT_SMOOTH
    size = max(size, 2.0);  // as in Mesa: a smaller disc can miss every pixel's centre
#endif
    gl_PointSize = size;
#if POINT_SNAP
    gl_Position = POLYGON != 0 ? break_ties(gl_Position) : snap_point(gl_Position, size);
#endif
#endif
#if HIDES_EDGES
    v_visible = visible;
#endif
#if STROKE
    gl_Position.xyz += nudge * gl_Position.w;
    v_span = span;
    v_stroke = stroke;
#endif
}
