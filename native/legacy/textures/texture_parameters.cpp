#include "legacy/textures/texture_parameters.h"

#include "context/context.h"

namespace osmesa {
namespace {

// Mesa indexes its array of levels by TEXTURE_BASE_LEVEL unchecked, so it never gets a value past
// this. Queries still give what the program set.
int lastLevel(const Context& context) { return std::ilogb(context.limits.textureSize); }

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

int baseLevelOf(Context& context, GLenum target) {
  const int level = getInteger(context.gl.GetTexParameteriv, target, GL_TEXTURE_BASE_LEVEL);
  const bool isHigh = context.isMesa && level >= lastLevel(context);
  return isHigh ? std::max(level, boundTexture(context, target).highBaseLevel) : level;
}

void setBaseLevel(Context& context, GLenum target, int level) {
  if (context.isMesa && level >= lastLevel(context)) {
    boundTexture(context, target).highBaseLevel = level;
    level = lastLevel(context);
  }
  context.gl.TexParameteri(target, GL_TEXTURE_BASE_LEVEL, level);
}

bool texParameter(Context& context, GLenum target, GLenum name, double value) {
  if (name != GL_TEXTURE_BASE_LEVEL || !context.isMesa) return refusesValue(context, name, value);
  setBaseLevel(context, target, nearest<int>(value));
  return true;
}

bool texParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  return texParameter(context, target, name, values.number(0));
}

bool getTexParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  if (name != GL_TEXTURE_BASE_LEVEL || !context.isMesa) return false;
  values.write(baseLevelOf(context, target));
  return true;
}

bool texEnv(Context& context, GLenum /*target*/, GLenum name, double value) {
  return refusesValue(context, name, value);
}

bool texEnv(Context& context, GLenum target, GLenum name, Pointer& values) {
  return texEnv(context, target, name, values.number(0));
}

}  // namespace osmesa
