// GL's state as the shaders see it. The *_MEMBERS macros are the layouts in render/derive/blocks.py.
// A stage declares only the blocks that it reads: llvmpipe copies all of a fragment stage's for every draw.

#if VERTEX_STAGE
struct Object { OBJECT_MEMBERS };
// As an array of structures, each member of each would be a uniform, and linking would take six times as long.
layout(std140) uniform Objects { vec4 object_vectors[OBJECT_LIMIT * OBJECT_VECTORS]; };

Object object_at(int index) {
#define VECTOR(i) object_vectors[index * OBJECT_VECTORS + i]
    return Object(OBJECT_FROM_VECTORS);
}
#endif

#if VERTEX_STAGE && (PIXELS || CLIP_PLANES || POINTS) || !VERTEX_STAGE && (FOG_MODE || ALPHA_FUNC || POLYGON_STIPPLE || POINT_SCISSOR || STROKE)
layout(std140) uniform Raster { RASTER_MEMBERS } raster;
#endif

#if LIGHTING && (VERTEX_STAGE || PHONG || SHADOW_COUNT || ENVIRONMENT)
struct Light { LIGHT_MEMBERS };
layout(std140) uniform Lighting {
    vec4 light_model_ambient;
#if LIGHT_COUNT
    Light lights[LIGHT_COUNT];  // the enabled ones
#endif
};
#endif

#if UNIT_COUNT
struct Unit { UNIT_MEMBERS };
layout(std140) uniform Texturing { Unit units[UNIT_COUNT]; };  // the enabled ones
#endif
