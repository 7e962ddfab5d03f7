#pragma once

namespace osmesa::gl1 {

// Sections 3.8.6 to 3.8.9 and 3.8.14, for a texture whose images lie in an atlas with their
// borders. A Sampling is a constant, so the compiler keeps only the branches that it takes.
constexpr const char* kBorderSampling = R"(
const int LINEAR = 0x2601, NEAREST_MIPMAP_NEAREST = 0x2700, NEAREST_MIPMAP_LINEAR = 0x2702;
const int CLAMP = 0x2900, REPEAT = 0x2901, CLAMP_TO_BORDER = 0x812D, MIRRORED_REPEAT = 0x8370;

struct Sampling {
  int dimensions;
  int faces;
  ivec3 wrap;
  int minFilter;
  int magFilter;
  int comparison;
};

// Along one axis: the two texels to blend, and the weight of the second.
vec3 texelsAlong(float s, float size, int wrap, bool isLinear) {
  float u = clamp(s * size, .5, size - .5);
  if (wrap == REPEAT) u = fract(s) * size;
  if (wrap == CLAMP) u = clamp(s, 0., 1.) * size;
  if (wrap == CLAMP_TO_BORDER) u = clamp(s * size, -.5, size + .5);
  if (wrap == MIRRORED_REPEAT) u = clamp((1. - abs(mod(s, 2.) - 1.)) * size, .5, size - .5);
  if (!isLinear) return vec3(vec2(wrap == CLAMP_TO_BORDER ? floor(u) : min(floor(u), size - 1.)), 0);
  vec2 pair = floor(u - .5) + vec2(0, 1);
  if (wrap == REPEAT) pair = vec2(pair.x < 0. ? size - 1. : pair.x, pair.y >= size ? 0. : pair.y);
  return vec3(min(pair, size), fract(u - .5));
}

// The low three bits of each comparison's enum say whether less, equal and greater pass.
vec4 compared(float reference, float depth, int comparison) {
  int outcome = reference < depth ? 1 : (reference == depth ? 2 : 4);
  return vec4((comparison & outcome) != 0 ? 1 : 0);
}

vec4 sampleLevel(sampler2D atlas, Sampling how, ivec3 size, int level, vec3 at, int face,
                 bool isLinear) {
  ivec3 border = ivec3(lessThan(ivec3(0, 1, 2), ivec3(how.dimensions)));
  int first = 0;
  ivec3 whole = size + 2 * border;
  for (int i = 0; i < level; i++) {
    first += whole.x * whole.y * whole.z * how.faces;
    size = max(size / 2, 1);
    whole = size + 2 * border;
  }
  vec3 x = texelsAlong(at.x, float(size.x), how.wrap.x, isLinear);
  vec3 y = how.dimensions > 1 ? texelsAlong(at.y, float(size.y), how.wrap.y, isLinear) : vec3(0);
  vec3 z = how.dimensions > 2 ? texelsAlong(at.z, float(size.z), how.wrap.z, isLinear) : vec3(0);
  vec4 sum = vec4(0);
  for (int corner = 0; corner < 1 << how.dimensions; corner++) {
    bvec3 isSecond = notEqual(ivec3(corner) & ivec3(1, 2, 4), ivec3(0));
    ivec3 texel = ivec3(mix(vec3(x.x, y.x, z.x), vec3(x.y, y.y, z.y), isSecond)) + border;
    vec3 weights = mix(1. - vec3(x.z, y.z, z.z), vec3(x.z, y.z, z.z), isSecond);
    int index = first + ((face + texel.z) * whole.y + texel.y) * whole.x + texel.x;
    vec4 value = texelFetch(atlas, ivec2(index & ATLAS_WIDTH - 1, uint(index) / uint(ATLAS_WIDTH)), 0);
    if (how.comparison != 0) value = compared(clamp(at.z, 0., 1.), value.r, how.comparison);
    sum += weights.x * weights.y * weights.z * value;
  }
  return sum;
}

// Table 3.20. The matrix turns a direction into the face's sc, tc and ma.
int cubeFace(vec3 direction, out mat3 basis) {
  vec3 lengths = abs(direction);
  vec3 sides = mix(vec3(1), vec3(-1), lessThan(direction, vec3(0)));
  if (lengths.x >= lengths.y && lengths.x >= lengths.z) {
    basis = mat3(0, 0, sides.x, 0, -1, 0, -sides.x, 0, 0);
    return sides.x < 0. ? 1 : 0;
  }
  if (lengths.y >= lengths.z) {
    basis = mat3(1, 0, 0, 0, 0, sides.y, 0, sides.y, 0);
    return sides.y < 0. ? 3 : 2;
  }
  basis = mat3(sides.z, 0, 0, 0, -1, 0, 0, 0, sides.z);
  return sides.z < 0. ? 5 : 4;
}

// `sizes` has the sides of the base level and the number of further levels. `lod` has the bias and
// the least and greatest level of detail.
vec4 sampleBordered(sampler2D atlas, Sampling how, vec4 sizes, vec4 lod, vec4 coordinates) {
  vec3 at = how.faces == 1 ? coordinates.xyz / coordinates.w : coordinates.xyz;
  vec3 alongX = dFdx(at);
  vec3 alongY = dFdy(at);
  int face = 0;
  if (how.faces == 6) {
    mat3 basis;
    face = cubeFace(at, basis);
    at = basis * at;
    alongX = basis * alongX;
    alongY = basis * alongY;
    alongX = (alongX * at.z - at * alongX.z) / (2. * at.z * at.z);
    alongY = (alongY * at.z - at * alongY.z) / (2. * at.z * at.z);
    at = at / at.z * .5 + .5;
  }
  vec3 scale = sizes.xyz * vec3(lessThan(ivec3(0, 1, 2), ivec3(how.dimensions)));
  float rho = HAS_NO_SLOPE ? 1. : max(length(alongX * scale), length(alongY * scale));
  float lambda = clamp(log2(max(rho, 1e-30)) + lod.x, lod.y, lod.z);

  bool isMinLinear = (how.minFilter & 1) != 0;
  bool hasLevels = how.minFilter >= NEAREST_MIPMAP_NEAREST;
  bool isMagnified = lambda <= (how.magFilter == LINEAR && hasLevels && !isMinLinear ? .5 : 0.);
  bool isLinear = isMagnified ? how.magFilter == LINEAR : isMinLinear;
  float level = isMagnified || !hasLevels ? 0. : clamp(lambda, 0., sizes.w);
  ivec3 size = ivec3(sizes.xyz);
  if (how.minFilter < NEAREST_MIPMAP_LINEAR) {
    return sampleLevel(atlas, how, size, int(ceil(level + .5)) - 1, at, face, isLinear);
  }
  return mix(sampleLevel(atlas, how, size, int(level), at, face, isLinear),
             sampleLevel(atlas, how, size, int(ceil(level)), at, face, isLinear), fract(level));
}
)";

}  // namespace osmesa::gl1
