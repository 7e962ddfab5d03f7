#include "gl1/shading/texture_stages.h"

#include "gl1/context/context.h"
#include "gl1/shading/anisotropy.h"
#include "gl1/textures/texture_downloads.h"

namespace osmesa::gl1 {
namespace {

// What the images of a complete texture must agree on.
struct ImageTraits {
  Sides sides;
  GLint internalFormat;
  bool hasBorder;

  bool operator!=(const ImageTraits& other) const {
    return sides != other.sides || internalFormat != other.internalFormat ||
           hasBorder != other.hasBorder;
  }
};

ImageTraits traitsOf(Context& context, GLenum target, int level) {
  return {driverSidesOf(context, target, level),
          levelParameter(context, target, level, GL_TEXTURE_INTERNAL_FORMAT),
          borderedImage(context, target, level) != nullptr};
}

// None if one is missing, or does not suit the others.
std::vector<ImageKey> completeImages(Context& context, GLenum target, bool hasMipmaps) {
  const bool isCube = target == GL_TEXTURE_CUBE_MAP;
  const GLenum firstFace = isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : target;
  const GLenum lastFace = isCube ? GL_TEXTURE_CUBE_MAP_NEGATIVE_Z : target;
  const GLenum limit = isCube ? GL_MAX_CUBE_MAP_TEXTURE_SIZE : GL_MAX_TEXTURE_SIZE;
  const int highest =
      std::ilogb(getInteger(context.gl, target == GL_TEXTURE_3D ? GL_MAX_3D_TEXTURE_SIZE : limit));
  const Texture& texture = boundTexture(context, target);
  const int base = texture.baseLevel;
  if (base > highest) return {};
  ImageTraits expected = traitsOf(context, firstFace, base);
  const auto [shortest, longest] =
      std::minmax_element(expected.sides.begin(), expected.sides.end());
  if (*shortest == 0) return {};
  const int last = hasMipmaps ? std::min(base + std::ilogb(*longest), texture.maxLevel) : base;
  if (last > highest) return {};
  std::vector<ImageKey> images;
  for (int level = base; level <= last; level++) {
    for (GLenum face = firstFace; face <= lastFace; face++) {
      if (traitsOf(context, face, level) != expected) return {};
      images.emplace_back(face, level);
    }
    for (int& side : expected.sides) side = std::max(side / 2, 1);
  }
  return images;
}

// The images that the minifying filter can reach; none if the texture is incomplete.
std::vector<ImageKey> imagesInUse(Context& context, GLenum target) {
  const GLenum filter = getInteger(context.gl.GetTexParameteriv, target, GL_TEXTURE_MIN_FILTER);
  return completeImages(context, target, filter != GL_NEAREST && filter != GL_LINEAR);
}

GLenum baseFormatOf(const Context& context, const ImageKey& image) {
  const auto has = [&](GLenum size) {
    return levelParameter(context, image.first, image.second, size) > 0;
  };
  const bool hasAlpha = has(GL_TEXTURE_ALPHA_SIZE);
  if (has(GL_TEXTURE_DEPTH_SIZE)) return GL_DEPTH_COMPONENT;
  if (has(GL_TEXTURE_INTENSITY_SIZE)) return GL_INTENSITY;
  if (has(GL_TEXTURE_LUMINANCE_SIZE)) return hasAlpha ? GL_LUMINANCE_ALPHA : GL_LUMINANCE;
  if (has(GL_TEXTURE_RED_SIZE)) return hasAlpha ? GL_RGBA : GL_RGB;
  return GL_ALPHA;
}

}  // namespace

GLenum enabledTarget(const Functions& gl) {
  const auto* found = std::find_if(kTextureTargets.begin(), kTextureTargets.end(),
                                   [&](GLenum target) { return isOn(gl, target); });
  return found == kTextureTargets.end() ? GL_NONE : *found;
}

std::vector<ImageKey> baseImages(Context& context, GLenum target) {
  return completeImages(context, target, false);
}

float levelBiasOf(const Functions& gl, GLenum target) {
  const float most = getFloats(gl, GL_MAX_TEXTURE_LOD_BIAS)[0];
  const float bias = getFloats(gl.GetTexParameterfv, target, GL_TEXTURE_LOD_BIAS)[0] +
                     getFloats(gl.GetTexEnvfv, GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS)[0];
  return clampTo(bias, -most, most);
}

std::optional<TextureStage> readTextureStage(Context& context, int unit) {
  const GLenum target = enabledTarget(context.gl);
  if (target == GL_NONE) return {};
  std::vector<ImageKey> images = imagesInUse(context, target);
  if (images.empty()) return {};
  const auto [face, base] = images.front();
  const GLenum format = baseFormatOf(context, images.front());
  TextureStage stage{unit,
                     target,
                     format,
                     format == GL_DEPTH_COMPONENT,
                     GL_NONE,
                     driverSidesOf(context, face, base),
                     images.back().second - base,
                     false,
                     {}};
  const auto parameter = [&](GLenum name) {
    return getInteger(context.gl.GetTexParameteriv, target, name);
  };
  if (stage.holdsDepths) {
    stage.baseFormat = parameter(GL_DEPTH_TEXTURE_MODE);
    if (parameter(GL_TEXTURE_COMPARE_MODE) != GL_NONE) {
      stage.comparison = parameter(GL_TEXTURE_COMPARE_FUNC);
    }
  }
  if (borderedImage(context, face, base) != nullptr) stage.borderedImages = std::move(images);
  stage.isAnisotropic =
      !stage.holdsDepths && stage.borderedImages.empty() && asksForAnisotropy(context, target);
  return stage;
}

bool isUnitBeyondDriver(Context& context) {
  const Functions& gl = context.gl;
  const GLenum target = enabledTarget(gl);
  if (target == GL_NONE) return false;
  if (context.textures.hasHadOddTexture) {
    const Texture& texture = boundTexture(context, target);
    if (!texture.bordered.isEmpty() || texture.baseLevel > texture.maxLevel) return true;
  }
  if (asksForAnisotropy(context, target)) return true;
  // Mesa compares the depths of a 1D texture with t, not r.
  if (target == GL_TEXTURE_1D &&
      getInteger(gl.GetTexParameteriv, target, GL_TEXTURE_COMPARE_MODE) != GL_NONE) {
    return true;
  }
  // In place of an incomplete texture, Mesa takes that of the next target that is enabled.
  const auto enabled = std::count_if(kTextureTargets.begin(), kTextureTargets.end(),
                                     [&](GLenum each) { return isOn(gl, each); });
  return enabled > 1 && imagesInUse(context, target).empty();
}

}  // namespace osmesa::gl1
