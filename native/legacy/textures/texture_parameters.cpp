#include "legacy/textures/texture_parameters.h"

#include "context/context.h"

namespace osmesa {
namespace {

bool isLevel(const Context& context, GLenum name) {
  return context.framebuffer != nullptr &&
         (name == GL_TEXTURE_BASE_LEVEL || name == GL_TEXTURE_MAX_LEVEL);
}

bool isOneOf(GLenum value, std::initializer_list<GLenum> choices) {
  return std::find(choices.begin(), choices.end(), value) != choices.end();
}

// Mesa also takes the values of later versions and of extensions, for these names only.
bool isKnownValue(GLenum name, GLenum value) {
  switch (name) {
    case GL_TEXTURE_WRAP_S:
    case GL_TEXTURE_WRAP_T:
    case GL_TEXTURE_WRAP_R:
      return isOneOf(
          value, {GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_REPEAT, GL_MIRRORED_REPEAT});
    case GL_DEPTH_TEXTURE_MODE:
      return isOneOf(value, {GL_LUMINANCE, GL_INTENSITY, GL_ALPHA});
    case GL_TEXTURE_ENV_MODE:
      return isOneOf(value, {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE});
    case GL_COMBINE_RGB:
    case GL_COMBINE_ALPHA:
      return isOneOf(value, {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE,
                             GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA});
    case GL_SRC0_RGB:
    case GL_SRC1_RGB:
    case GL_SRC2_RGB:
    case GL_SRC0_ALPHA:
    case GL_SRC1_ALPHA:
    case GL_SRC2_ALPHA:
      return value != GL_ZERO && value != GL_ONE;
    default:
      return true;
  }
}

bool refusesValue(Context& context, GLenum name, double value) {
  if (!context.followsSpec || isKnownValue(name, nearest<GLenum>(value))) return false;
  context.raise(GL_INVALID_ENUM);
  return true;
}

}  // namespace

// Mesa indexes its array of levels by the base level unchecked, and does not see that the image
// there is missing if the greatest level is lower. Queries still give what the program set.
void setLevels(Context& context, GLenum target, int base, int max) {
  if (base < 0 || max < 0) return context.raise(GL_INVALID_VALUE);
  Texture& texture = boundTexture(context, target);
  texture.baseLevel = base;
  texture.maxLevel = max;
  context.textures.hasHadOddTexture |= base > max;
  base = std::min(base, std::ilogb(context.limits.textureSize));
  context.gl.TexParameteri(target, GL_TEXTURE_BASE_LEVEL, base);
  context.gl.TexParameteri(target, GL_TEXTURE_MAX_LEVEL, std::max(max, base));
}

bool texParameter(Context& context, GLenum target, GLenum name, double value) {
  if (!isLevel(context, name)) return refusesValue(context, name, value);
  const Texture& texture = boundTexture(context, target);
  const bool isBase = name == GL_TEXTURE_BASE_LEVEL;
  setLevels(context, target, isBase ? nearest<int>(value) : texture.baseLevel,
            isBase ? texture.maxLevel : nearest<int>(value));
  return true;
}

bool texParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  return texParameter(context, target, name, values.number(0));
}

bool getTexParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  if (!isLevel(context, name)) return false;
  const Texture& texture = boundTexture(context, target);
  values.write(name == GL_TEXTURE_BASE_LEVEL ? texture.baseLevel : texture.maxLevel);
  return true;
}

bool texEnv(Context& context, GLenum /*target*/, GLenum name, double value) {
  return refusesValue(context, name, value);
}

bool texEnv(Context& context, GLenum target, GLenum name, Pointer& values) {
  return texEnv(context, target, name, values.number(0));
}

}  // namespace osmesa
