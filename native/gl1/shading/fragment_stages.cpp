#include "gl1/shading/fragment_stages.h"

#include "gl1/context/context.h"
#include "gl1/shading/anisotropy.h"
#include "gl1/shading/border_sampling.h"
#include "gl1/shading/texture_functions.h"
#include "gl1/transfer/pixel_modes.h"

namespace osmesa::gl1 {
namespace {

using std::string;
using std::to_string;

string fogFactor(GLenum mode) {
  if (mode == GL_LINEAR) return "(gl_Fog.end - distance) * gl_Fog.scale";
  if (mode == GL_EXP) return "exp(-gl_Fog.density * distance)";
  return "exp(-gl_Fog.density * gl_Fog.density * distance * distance)";
}

string samplerType(const TextureStage& stage) {
  if (!stage.borderedImages.empty()) return "sampler2D";
  if (stage.target == GL_TEXTURE_CUBE_MAP) return "samplerCube";
  return "sampler" + to_string(dimensionsOf(stage.target)) +
         (stage.target == GL_TEXTURE_RECTANGLE ? "DRect" : "D") +
         (stage.comparison != GL_NONE ? "Shadow" : "");
}

// Table 3.21, from a `texel` whose luminance, intensity or depth is its red.
string sourceColor(const TextureStage& stage) {
  switch (stage.baseFormat) {
    case GL_ALPHA: {
      const bool isInRed = stage.holdsDepths && !stage.borderedImages.empty();
      return isInRed ? "vec4(0, 0, 0, texel.r)" : "vec4(0, 0, 0, texel.a)";
    }
    case GL_LUMINANCE:
      return "vec4(texel.rrr, 1)";
    case GL_LUMINANCE_ALPHA:
      return "texel.rrra";
    case GL_INTENSITY:
      return "texel.rrrr";
    case GL_RGB:
      return "vec4(texel.rgb, 1)";
    default:
      return "texel";
  }
}

string samplingConstant(const Functions& gl, const TextureStage& stage) {
  const auto parameter = [&](GLenum name) {
    return to_string(getInteger(gl.GetTexParameteriv, stage.target, name));
  };
  return "Sampling(" + to_string(dimensionsOf(stage.target)) +
         (stage.target == GL_TEXTURE_CUBE_MAP ? ", 6, ivec3(" : ", 1, ivec3(") +
         parameter(GL_TEXTURE_WRAP_S) + ", " + parameter(GL_TEXTURE_WRAP_T) + ", " +
         parameter(GL_TEXTURE_WRAP_R) + "), " + parameter(GL_TEXTURE_MIN_FILTER) + ", " +
         parameter(GL_TEXTURE_MAG_FILTER) + ", " + to_string(stage.comparison) + ")";
}

}  // namespace

// Lighting gives no secondary colour but the separate specular one.
bool FragmentStages::addsSecondaryColor(const Context& context, Origin origin) {
  const Functions& gl = context.gl;
  if (origin == Origin::RasterPosition) {
    const Vector& color = context.attributes.raster.colors.secondary;
    return color[0] + color[1] + color[2] > 0 && isAnyOn(gl, {GL_LIGHTING, GL_COLOR_SUM});
  }
  if (!isOn(gl, GL_LIGHTING)) return isOn(gl, GL_COLOR_SUM);
  return getInteger(gl, GL_LIGHT_MODEL_COLOR_CONTROL) == GL_SEPARATE_SPECULAR_COLOR;
}

FragmentStages::FragmentStages(Context& context, Origin origin)
    : context_(context),
      origin_(origin),
      addsSecondary_(addsSecondaryColor(context, origin)),
      fogMode_(isOn(context.gl, GL_FOG) ? getInteger(context.gl, GL_FOG_MODE) : GL_NONE) {
  forEachTextureUnit(context, [&](int unit) {
    if (auto stage = readTextureStage(context, unit)) stages_.push_back(std::move(*stage));
  });
}

// Each with its unit as the active one.
void FragmentStages::forEachStage(const std::function<void(const TextureStage&)>& visit) const {
  auto stage = stages_.begin();
  forEachTextureUnit(context_, [&](int unit) {
    if (stage != stages_.end() && stage->unit == unit) visit(*stage++);
  });
}

// Section 3.8.8 gives points, rectangles and bitmaps a scale factor of 1.
string FragmentStages::sampling(const TextureStage& stage) const {
  const string unit = to_string(stage.unit);
  const string sampler = "image" + unit + ", ";
  string at =
      origin_ == Origin::RasterPosition ? "coordinates" + unit : "gl_TexCoord[" + unit + "]";
  if (!stage.borderedImages.empty()) {
    return "sampleBordered(" + sampler + samplingConstant(context_.gl, stage) + ", sizes" + unit +
           ", lod" + unit + ", " + at + ")";
  }
  if (isSlanted(stage)) {
    return "sampleSlanted(" + sampler + "slanted" + unit + ", sizes" + unit + ", " + at + ")";
  }
  const bool isCube = stage.target == GL_TEXTURE_CUBE_MAP;
  const string function = isCube ? "texture" : "textureProj";
  if (isCube) at += ".xyz";
  if (origin_ == Origin::LinesOrPolygons || stage.target == GL_TEXTURE_RECTANGLE) {
    return "vec4(" + function + "(" + sampler + at + "))";
  }
  return "vec4(" + function + "Lod(" + sampler + at + ", 0.))";
}

string FragmentStages::source() const {
  string declarations;
  string body = "  vec4 texel;\n  vec4 previous = primary;\n";
  unsigned unitsApplied = 0;
  bool hasBorders = false;
  bool hasSlants = false;
  forEachStage([&](const TextureStage& stage) {
    const string unit = to_string(stage.unit);
    declarations += "uniform " + samplerType(stage) + " image" + unit + ";\n";
    declarations += "uniform vec4 coordinates" + unit + ", sizes" + unit + ", lod" + unit + ";\n";
    body += "  texel = " + sampling(stage) + ";\n";
    body += "  vec4 source" + unit + " = " + sourceColor(stage) + ";\n";
    unitsApplied |= 1U << stage.unit;
    hasBorders |= !stage.borderedImages.empty();
    hasSlants |= isSlanted(stage);
    if (isSlanted(stage)) declarations += "uniform sampler2D slanted" + unit + ";\n";
  });
  forEachStage([&](const TextureStage& stage) {
    body += "  previous = " + textureFunction(context_.gl, stage, unitsApplied) + ";\n";
  });
  if (addsSecondary_) body += "  previous.rgb = min(previous.rgb + secondary.rgb, 1.);\n";
  if (fogMode_ != GL_NONE) {
    body += "  float clearness = clamp(" + fogFactor(fogMode_) + ", 0., 1.);\n";
    body += "  previous.rgb = mix(gl_Fog.color.rgb, previous.rgb, clearness);\n";
  }
  if (hasSlants) declarations += kSlantedSampling;
  if (hasBorders) {
    declarations += "#define ATLAS_WIDTH " + to_string(BorderedImages::kAtlasWidth) + "\n";
    declarations += "#define HAS_NO_SLOPE ";
    declarations += origin_ == Origin::LinesOrPolygons ? "false" : "true";
    declarations += kBorderSampling;
  }
  return declarations + "vec4 shade(vec4 primary, vec4 secondary, float distance) {\n" + body +
         "  return previous;\n}\n";
}

// The atlas takes the unit's own place, since Mesa applies the texture matrix only to the
// coordinates of a unit that is sampled.
void FragmentStages::supplyBordered(StateOverride& state, const TextureStage& stage) const {
  const Functions& gl = context_.gl;
  const auto parameter = [&](GLenum name) {
    return getFloats(gl.GetTexParameterfv, stage.target, name)[0];
  };
  const string unit = to_string(stage.unit);
  context_.programs.setUniform("lod" + unit,
                               {levelBiasOf(gl, stage.target), parameter(GL_TEXTURE_MIN_LOD),
                                parameter(GL_TEXTURE_MAX_LOD)});
  const auto& images = stage.borderedImages;
  const auto [width, height, depth] = stage.sides;
  context_.programs.setUniform("sizes" + unit, pointOf(width, height, depth, stage.furtherLevels));

  const NeutralPixelState neutral(context_);
  const GLuint atlas = boundTexture(context_, stage.target).bordered.atlasOf(gl, images);
  state.onExit([&gl, unit = stage.unit, bound = getInteger(gl, GL_TEXTURE_BINDING_2D)] {
    onUnit(gl, unit, [&] { gl.BindTexture(GL_TEXTURE_2D, bound); });
  });
  gl.BindTexture(GL_TEXTURE_2D, atlas);
}

void FragmentStages::supply(StateOverride& state) const {
  forEachStage([&](const TextureStage& stage) {
    const string unit = to_string(stage.unit);
    context_.programs.setSampler("image" + unit, stage.unit);
    if (origin_ == Origin::RasterPosition) {
      context_.programs.setUniform("coordinates" + unit,
                                   context_.attributes.raster.texCoords[stage.unit]);
    }
    if (!stage.borderedImages.empty()) supplyBordered(state, stage);
    if (isSlanted(stage)) supplySlanted(context_, stage);
  });
}

}  // namespace osmesa::gl1
