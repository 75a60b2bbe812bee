// What the vertex stage hands to the fragment stage. VARYING is `out` in one and `in` in the other.

#if FLAT
#define SHADED flat VARYING
#else
#define SHADED VARYING
#endif

#define SIDES (1 + TWO_SIDE)  // index 0 is the front, 1 the back
#define CLAMPED(unclamped, color) (unclamped != 0 ? color : clamp(color, 0.0, 1.0))  // see glClampColor
#define HAS_SECONDARY (SEPARATE_SPECULAR || COLOR_SUM)
#define VERTEX_SHADOWS (SHADOW_COUNT != 0 && !PHONG)
#define HIDES_EDGES (HIDDEN_EDGES || STROKE_CUTS)
#define HAS_SURFACE (PHONG || SHADOW_COUNT != 0 || ENVIRONMENT)

#if PHONG
VARYING mat4 v_material[SIDES];
#else
SHADED vec4 v_primary[SIDES];
#if HAS_SECONDARY
SHADED vec3 v_secondary[SIDES];
#endif
#if ENVIRONMENT
SHADED vec2 v_optics[SIDES];
#endif
#endif

#if VERTEX_SHADOWS
// For each side: the unclamped colour, then each casting light's part of it. Secondary colours come after primary.
#define SHADOW_PARTS (1 + SHADOW_COUNT)
SHADED vec3 v_parts[SIDES * SHADOW_PARTS * (1 + SEPARATE_SPECULAR)];
#endif

#if HAS_SURFACE
VARYING vec3 v_eye;
SHADED vec3 v_normal;
#endif

#if UNIT_COUNT
VARYING vec4 v_texcoord[UNIT_COUNT];
#endif

#if FOG_MODE
VARYING float v_fog;
#endif

#if HIDES_EDGES
noperspective VARYING vec4 v_visible;
#endif

#if STROKE || PIXELS
flat VARYING vec4 v_span;  // a segment's ends in window coordinates, or see pixels.glsl
#endif
#if STROKE
// The stipple counter at the segment's start, 1 if it outlines a back face, and the stipple's pattern and repeat.
flat VARYING vec4 v_stroke;
#endif

// For the fragment stage.
#if !TWO_SIDE
#define IS_BACK false
#elif STROKE
#define IS_BACK (v_stroke.y != 0.0)
#else
#define IS_BACK (!gl_FrontFacing)
#endif
#define THIS_SIDE(values) (IS_BACK ? values[SIDES - 1] : values[0])
