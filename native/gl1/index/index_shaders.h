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
constexpr const char* kIndexVertices = R"(
in float index;
in vec3 frontIndexes;
in vec3 backIndexes;
uniform vec4 lighting;  // on, mask of the lights that are on, local viewer
uniform vec4 modes;     // normalize, rescale, fog from the fog coordinate

float lit(vec4 eye, vec3 normal, vec3 indexes, float shininess) {
  const vec3 weights = vec3(.30, .59, .11);
  float diffuse = 0.;
  float specular = 0.;
  vec3 position = eye.xyz / eye.w;
  vec3 toViewer = lighting.z != 0. ? -normalize(position) : vec3(0, 0, 1);
  for (int i = 0; i < 8; i++) {
    if ((int(lighting.y) >> i & 1) == 0) continue;
    vec4 source = gl_LightSource[i].position;
    vec3 toLight = source.xyz;
    float strength = 1.;
    if (source.w != 0.) {
      toLight = source.xyz / source.w - position;
      float distance = length(toLight);
      strength /= gl_LightSource[i].constantAttenuation + distance *
          (gl_LightSource[i].linearAttenuation + distance * gl_LightSource[i].quadraticAttenuation);
    }
    toLight = normalize(toLight);
    if (gl_LightSource[i].spotCutoff != 180.) {
      float cosine = dot(-toLight, normalize(gl_LightSource[i].spotDirection));
      strength *= cosine < gl_LightSource[i].spotCosCutoff
          ? 0. : pow(max(cosine, 1e-30), gl_LightSource[i].spotExponent);
    }
    float facing = dot(normal, toLight);
    if (facing <= 0.) continue;
    float highlight = pow(max(dot(normal, normalize(toLight + toViewer)), 1e-30), shininess);
    diffuse += strength * facing * dot(weights, gl_LightSource[i].diffuse.rgb);
    specular += strength * highlight * dot(weights, gl_LightSource[i].specular.rgb);
  }
  specular = min(specular, 1.);
  return min(indexes.z, indexes.x + diffuse * (1. - specular) * (indexes.y - indexes.x) +
                            specular * (indexes.z - indexes.x));
}

vec4 asColor(float index) { return vec4(mod(index, 256.) / 256., 0, 0, 1); }

void main() {
  vec4 eye = gl_ModelViewMatrix * gl_Vertex;
  gl_Position = ftransform();
  gl_ClipVertex = eye;
  gl_FogFragCoord = modes.z != 0. ? gl_FogCoord : eye.z;
  gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
  gl_FrontColor = gl_BackColor = asColor(index);
  if (lighting.x == 0.) return;
  vec3 normal = gl_NormalMatrix * gl_Normal;
  if (modes.y != 0.) normal /= length(transpose(gl_ModelViewMatrixInverse)[2].xyz);
  if (modes.x != 0.) normal = normalize(normal);
  gl_FrontColor = asColor(lit(eye, normal, frontIndexes, gl_FrontMaterial.shininess));
  gl_BackColor = asColor(lit(eye, -normal, backIndexes, gl_BackMaterial.shininess));
}
)";

constexpr const char* kIndexFragments = R"(
void main() { writeIndex(gl_Color.r * 256., abs(gl_FogFragCoord)); }
)";

}  // namespace osmesa::gl1
