// The lighting equation (OpenGL 2.1, section 2.14.1), for vertices and fragments alike. All vectors are in eye space.
//
//   c = emission + ambient * scene ambient
//       + sum over lights of attenuation * spot * (ambient + max(n.l, 0) diffuse + f max(n.h, 0)^shininess specular)

#include "material.glsl"
#include "optics.glsl"

struct Point { vec3 position; vec3 normal; vec3 view; };

// Constant for each light of a program, so that the compiler drops what the light does not use.
struct Kind { bool positional; bool attenuated; bool spot; bool soft; bool area; };

// The light that reaches a point, before the material's colours scale it. Spot and attenuation are already applied.
struct Terms { vec3 ambient; vec3 diffuse; vec3 specular; float spot; float attenuation; };
const Terms NO_TERMS = Terms(vec3(0.0), vec3(0.0), vec3(0.0), 0.0, 0.0);

struct Shade { vec3 primary; vec3 secondary; };

#if BRDF
struct Surface { vec3 normal; vec3 diffuse; vec3 specular; float shininess; };
vec3 brdf(Surface surface, vec3 l, vec3 v);  // the user's, appended to the shader
#endif

Point point_at(vec3 position, vec3 normal) {
    return Point(position, normal, LOCAL_VIEWER != 0 ? direction_of(-position) : vec3(0.0, 0.0, 1.0));
}

// pow() is undefined at 0^0, which GL takes as 1. A long normal can overflow it, and infinity times black is NaN.
float power_of(float base, float exponent) {
    return base > 0.0 ? min(pow(base, exponent), 1e30) : float(exponent == 0.0);
}

float spot_factor(Light light, Kind kind, vec3 l) {
    float cosine = -dot(l, light.spot_direction.xyz);
    float edge = kind.soft ? smoothstep(light.spot.x, light.spot.y, cosine) : step(light.spot.x, cosine);
    return edge * power_of(cosine, light.spot.z);
}

float specular_factor(Point p, vec3 l, vec3 h, Material material) {
    float cosine = REFLECTION_VECTOR != 0 ? dot(reflect(-l, p.normal), p.view) : dot(p.normal, h);
    float factor = power_of(cosine, material.shininess);
#if OPTICS
    if (material.refractive_index > 0.0) factor *= fresnel_reflectance(max(dot(l, h), 0.0), material.refractive_index);
#endif
    return factor;
}

// `source` is the light's position, or the unit vector towards a directional light.
Terms source_terms(Light light, Kind kind, vec3 source, Point p, Material material) {
    vec3 l = source;
    float attenuation = 1.0;
    if (kind.positional) {
        l -= p.position;
        float squared = dot(l, l) + 1e-37;
        float reciprocal = inversesqrt(squared);
        l *= reciprocal;
        if (kind.attenuated) {
            attenuation = 1.0 / max(dot(light.attenuation.xyz, vec3(1.0, squared * reciprocal, squared)), 1e-30);
        }
    }
    float spot = kind.spot ? spot_factor(light, kind, l) : 1.0;
    float strength = attenuation * spot;
    float facing = dot(p.normal, l);
    vec3 diffuse = (facing > 0.0 ? strength * facing : 0.0) * light.diffuse.rgb;
#if BRDF
    Surface surface = Surface(p.normal, material.diffuse.rgb, material.specular, material.shininess);
    diffuse = facing > 0.0 ? diffuse * brdf(surface, l, p.view) : vec3(0.0);
    float highlight = 0.0;
#else
    vec3 h = kind.positional || LOCAL_VIEWER != 0 ? direction_of(l + p.view) : light.halfway.xyz;
    float highlight = facing > 0.0 ? strength * specular_factor(p, l, h, material) : 0.0;
#endif
    return Terms(strength * light.ambient.rgb, diffuse, highlight * light.specular.rgb, spot, attenuation);
}

// A shadow takes away the direct light and leaves the ambient.
Terms add_terms(Terms sum, Terms t, float weight, float visibility) {
    return Terms(
        sum.ambient + weight * t.ambient,
        sum.diffuse + weight * visibility * t.diffuse,
        sum.specular + weight * visibility * t.specular,
        sum.spot + weight * t.spot,
        sum.attenuation + weight * t.attenuation);
}

#if AREA_LIGHTS
#include "area_light.glsl"
#endif

Terms light_terms(Light light, Kind kind, Point p, Material material) {
#if AREA_LIGHTS
    if (kind.area) return area_terms(light, kind, p, material);
#endif
    return source_terms(light, kind, light.position.xyz, p, material);
}

Shade direct_shade(Terms t, Material material) {
    vec3 diffuse = BRDF != 0 ? t.diffuse : t.diffuse * material.diffuse.rgb;
    vec3 specular = t.specular * material.specular;
    return SEPARATE_SPECULAR != 0 ? Shade(diffuse, specular) : Shade(diffuse + specular, vec3(0.0));
}

// How much of each casting light a point sees. The last entry serves the lights that cast no shadow.
struct Visibility { float of[SHADOW_COUNT + 1]; };

Visibility full_visibility() {
    Visibility visibility;
    for (int i = 0; i <= SHADOW_COUNT; i++) visibility.of[i] = 1.0;
    return visibility;
}

// The colours are not clamped yet.
Shade illuminate(Point p, Material material, Visibility visibility) {
    Terms sum = NO_TERMS;
#define ADD_LIGHT(i, kind, shadow) sum = add_terms(sum, light_terms(lights[i], kind, p, material), 1.0, visibility.of[shadow]);
    EACH_LIGHT(ADD_LIGHT)
    Shade shade = direct_shade(sum, material);
    shade.primary += material.emission + material.ambient * (light_model_ambient.rgb + sum.ambient);
    return shade;
}
