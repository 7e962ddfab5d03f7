#pragma once

namespace osmesa::gl1 {

// Sections 3.10, 4.1.10 and 4.2.2 of the specification. BUFFERS is the number of draw buffers.
constexpr const char* kWriteIndex = R"(
uniform vec4 indexFog;    // GL_FOG_MODE or 0, fog index
uniform vec4 indexWrite;  // the logic op as a truth table, index mask
#if BUFFERS > 0
inout vec4 stored[BUFFERS];
#endif

float fogFactor(float distance) {
  float thickness = gl_Fog.density * distance;
  if (indexFog.x == 2048.) return exp(-thickness);
  if (indexFog.x == 2049.) return exp(-thickness * thickness);
  return indexFog.x == 0. ? 1. : (gl_Fog.end - distance) * gl_Fog.scale;
}

vec4 combine(int source, vec4 old) {
  int target = int(old.r * 255. + .5);
  ivec4 terms = -((ivec4(indexWrite.x) >> ivec4(0, 1, 2, 3)) & 1) &
      ivec4(source & target, source & ~target, ~source & target, ~source & ~target);
  int mask = int(indexWrite.y);
  int result = ((terms.x | terms.y | terms.z | terms.w) & mask) | (target & ~mask);
  return vec4(float(result) / 255., 0, 0, 0);
}

void writeIndex(float index, float distance) {
  index += (1. - clamp(fogFactor(distance), 0., 1.)) * indexFog.y;
  int source = int(floor(index + .5));
#if BUFFERS > 0
  stored[0] = combine(source, stored[0]);
#endif
#if BUFFERS > 1
  stored[1] = combine(source, stored[1]);
#endif
}
)";

// Sections 2.14.5 and 2.14.6. The index travels as a colour, so that flat shading applies to it.
// Every condition is a constant, as Mesa 25 crashes on any other in feedback mode. LIGHTS is a sum
// with a term of `shares` for each light that is on.
constexpr const char* kIndexVertices = R"(
in float index;
in vec3 frontIndexes;
in vec3 backIndexes;

// The diffuse and the specular.
vec2 shares(gl_LightSourceParameters light, bool isPositional, bool isSpot, vec3 position,
            vec3 normal, float shininess) {
  const vec3 weights = vec3(.30, .59, .11);
  vec3 toViewer = LOCAL_VIEWER ? -normalize(position) : vec3(0, 0, 1);
  vec3 toLight = light.position.xyz;
  float strength = 1.;
  if (isPositional) {
    toLight = toLight / light.position.w - position;
    float distance = length(toLight);
    strength /= light.constantAttenuation +
        distance * (light.linearAttenuation + distance * light.quadraticAttenuation);
  }
  toLight = normalize(toLight);
  if (isSpot) {
    float cosine = dot(-toLight, normalize(light.spotDirection));
    strength *= step(light.spotCosCutoff, cosine) * pow(max(cosine, 1e-30), light.spotExponent);
  }
  float facing = max(dot(normal, toLight), 0.);
  float highlight = pow(max(dot(normal, normalize(toLight + toViewer)), 1e-30), shininess);
  return strength * vec2(facing * dot(weights, light.diffuse.rgb),
                         sign(facing) * highlight * dot(weights, light.specular.rgb));
}

float lit(vec3 position, vec3 normal, vec3 indexes, float shininess) {
  vec2 sum = LIGHTS;
  float specular = min(sum.y, 1.);
  return min(indexes.z, indexes.x + sum.x * (1. - specular) * (indexes.y - indexes.x) +
                            specular * (indexes.z - indexes.x));
}

vec4 asColor(float index) { return vec4(mod(index, 256.) / 256., 0, 0, 1); }

void main() {
  vec4 eye = gl_ModelViewMatrix * gl_Vertex;
  gl_Position = ftransform();
  gl_ClipVertex = eye;
  gl_FogFragCoord = FOG_COORD ? gl_FogCoord : eye.z;
  gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
  gl_FrontColor = gl_BackColor = asColor(index);
  if (!LIT) return;
  vec3 normal = gl_NormalMatrix * gl_Normal;
  if (RESCALE) normal /= length(transpose(gl_ModelViewMatrixInverse)[2].xyz);
  if (NORMALIZE) normal = normalize(normal);
  vec3 position = eye.xyz / eye.w;
  gl_FrontColor = asColor(lit(position, normal, frontIndexes, gl_FrontMaterial.shininess));
  gl_BackColor = asColor(lit(position, -normal, backIndexes, gl_BackMaterial.shininess));
}
)";

constexpr const char* kIndexFragments = R"(
void main() { writeIndex(gl_Color.r * 256., abs(gl_FogFragCoord)); }
)";

}  // namespace osmesa::gl1
