#include "gl1/shading/anisotropy.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

constexpr double kMostAnisotropy = 16;
// Past the units that a program can select, and the rasterizer's.
constexpr int kFirstSpareUnit = kMostTextureUnits + 1;

}  // namespace

// `levels` has the base level's width and height, the bias, and the last level that may be taken.
// Mesa picks the level by the shorter axis of a pixel's footprint.
const char* const kSlantedSampling = R"(
vec4 sampleSlanted(sampler2D plain, sampler2D slanted, vec4 levels, vec4 coordinates) {
  vec2 at = coordinates.xy / coordinates.w;
  vec2 alongX = dFdx(at) * levels.xy;
  vec2 alongY = dFdy(at) * levels.xy;
  float level = clamp(floor(log2(min(length(alongX), length(alongY))) + levels.z), 0., levels.w);
  vec2 reach = sqrt(alongX * alongX + alongY * alongY) / exp2(level) + 1.;
  float cost = reach.x * reach.y < 512. ? 0. : 1.;
  // The four pixels of a quad share their slopes, so they must agree.
  cost += abs(dFdx(cost));
  cost += abs(dFdy(cost));
  vec4 coarse = texture(plain, at);
  vec4 fine = texture(slanted, cost == 0. ? at : vec2(0));
  return cost == 0. ? fine : coarse;
}
)";

void setAnisotropy(Context& context, GLenum target, double degree) {
  if (!(degree >= 1)) return context.raise(GL_INVALID_VALUE);
  boundTexture(context, target).anisotropy = static_cast<float>(std::min(degree, kMostAnisotropy));
  context.textures.hasHadOddTexture |= degree > 1;
}

std::optional<Value> anisotropyState(Context& /*context*/, GLenum name) {
  if (name != GL_MAX_TEXTURE_MAX_ANISOTROPY) return {};
  return kMostAnisotropy;
}

bool asksForAnisotropy(Context& context, GLenum target) {
  if (target != GL_TEXTURE_2D || !context.textures.hasHadOddTexture ||
      !context.limits.filtersAnisotropically || boundTexture(context, target).anisotropy == 1) {
    return false;
  }
  // The enum of each filter that is linear within a level is odd.
  const auto isLinear = [&](GLenum name) {
    return getInteger(context.gl.GetTexParameteriv, target, name) % 2 == 1;
  };
  return isLinear(GL_TEXTURE_MIN_FILTER) && isLinear(GL_TEXTURE_MAG_FILTER);
}

void supplySlanted(Context& context, const TextureStage& stage) {
  const Functions& gl = context.gl;
  const Texture& texture = boundTexture(context, stage.target);
  GLuint& sampler = context.textures.spareSamplers.at(stage.unit);
  if (sampler == 0) gl.CreateSamplers(1, &sampler);
  const auto parameter = [&](GLenum name) {
    return getFloats(gl.GetTexParameterfv, stage.target, name);
  };
  for (const GLenum name :
       {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T,
        GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD}) {
    gl.SamplerParameterfv(sampler, name, parameter(name).data());
  }
  const float bias = levelBiasOf(gl, stage.target);
  gl.SamplerParameterfv(sampler, GL_TEXTURE_LOD_BIAS, &bias);
  gl.SamplerParameterfv(sampler, GL_TEXTURE_MAX_ANISOTROPY, &texture.anisotropy);
  const int spare = kFirstSpareUnit + stage.unit;
  gl.BindSampler(spare, sampler);
  gl.BindTextureUnit(spare, texture.driverName);

  const std::string unit = std::to_string(stage.unit);
  const float last = clampTo(std::floor(parameter(GL_TEXTURE_MAX_LOD)[0]), 0.F,
                             static_cast<float>(stage.furtherLevels));
  context.programs.setSampler("slanted" + unit, spare);
  context.programs.setUniform("sizes" + unit, pointOf(stage.sides[0], stage.sides[1], bias, last));
}

}  // namespace osmesa::gl1
