#include "gl1/textures/texture_parameters.h"

#include "gl1/context/context.h"
#include "gl1/shading/anisotropy.h"

namespace osmesa::gl1 {
namespace {

bool isOwn(GLenum name) {
  return name == GL_TEXTURE_BASE_LEVEL || name == GL_TEXTURE_MAX_LEVEL ||
         name == GL_TEXTURE_MAX_ANISOTROPY;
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

Outcome refuseUnknownValue(Context& context, GLenum name, double value) {
  if (isKnownValue(name, nearest<GLenum>(value))) return Outcome::Forward;
  context.raise(GL_INVALID_ENUM);
  return Outcome::Handled;
}

}  // namespace

// Mesa indexes its array of levels by the base level unchecked, and does not see that the image
// there is missing if the greatest level is lower. Queries still give what the program set.
void setLevels(Context& context, GLenum target, int base, int max) {
  const bool isRectangle = target == GL_TEXTURE_RECTANGLE;
  if (base < 0 || max < 0 || (isRectangle && base != 0)) return context.raise(GL_INVALID_VALUE);
  Texture& texture = boundTexture(context, target);
  texture.baseLevel = base;
  texture.maxLevel = max;
  if (isRectangle) return;
  context.textures.hasHadOddTexture |= base > max;
  base = std::min(base, std::ilogb(context.limits.textureSize));
  context.gl.TexParameteri(target, GL_TEXTURE_BASE_LEVEL, base);
  context.gl.TexParameteri(target, GL_TEXTURE_MAX_LEVEL, std::max(max, base));
}

Outcome setOwnParameter(Context& context, GLenum target, GLenum name, double value) {
  if (!isOwn(name)) return Outcome::Forward;
  if (name == GL_TEXTURE_MAX_ANISOTROPY) {
    setAnisotropy(context, target, value);
    return Outcome::Handled;
  }
  const Texture& texture = boundTexture(context, target);
  const bool isBase = name == GL_TEXTURE_BASE_LEVEL;
  setLevels(context, target, isBase ? nearest<int>(value) : texture.baseLevel,
            isBase ? texture.maxLevel : nearest<int>(value));
  return Outcome::Handled;
}

Outcome setOwnParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  return setOwnParameter(context, target, name, values.number(0));
}

Outcome getOwnParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  if (!isOwn(name)) return Outcome::Forward;
  const Texture& texture = boundTexture(context, target);
  const int level = name == GL_TEXTURE_BASE_LEVEL ? texture.baseLevel : texture.maxLevel;
  values.write(name == GL_TEXTURE_MAX_ANISOTROPY ? Value(texture.anisotropy) : Value(level));
  return Outcome::Handled;
}

// As an integer, Mesa spreads the priority over the whole range, as if it were a colour.
Outcome getTexParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  if (name != GL_TEXTURE_PRIORITY) return getOwnParameter(context, target, name, values);
  values.write(getFloats(context.gl.GetTexParameterfv, target, name)[0]);
  return Outcome::Handled;
}

Outcome texParameter(Context& context, GLenum target, GLenum name, double value) {
  if (isOwn(name)) return setOwnParameter(context, target, name, value);
  return refuseUnknownValue(context, name, value);
}

Outcome texParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  return texParameter(context, target, name, values.number(0));
}

Outcome texEnv(Context& context, GLenum /*target*/, GLenum name, double value) {
  return refuseUnknownValue(context, name, value);
}

Outcome texEnv(Context& context, GLenum target, GLenum name, Pointer& values) {
  return texEnv(context, target, name, values.number(0));
}

}  // namespace osmesa::gl1
