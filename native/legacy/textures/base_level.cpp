#include "legacy/textures/base_level.h"

#include "context/context.h"

namespace osmesa {
namespace {

int lastLevel(const Context& context) { return std::ilogb(context.limits.textureSize); }

std::pair<GLenum, GLuint> boundTexture(const Context& context, GLenum target) {
  GLenum binding = target == GL_TEXTURE_1D ? GL_TEXTURE_BINDING_1D : GL_TEXTURE_BINDING_2D;
  if (target == GL_TEXTURE_3D) binding = GL_TEXTURE_BINDING_3D;
  if (target == GL_TEXTURE_CUBE_MAP) binding = GL_TEXTURE_BINDING_CUBE_MAP;
  return {target, getInteger(context.gl, binding)};
}

}  // namespace

bool setHighBaseLevel(Context& context, GLenum target, GLenum name, double value) {
  const int level = nearest<int>(value);
  if (name != GL_TEXTURE_BASE_LEVEL || !context.isMesa || level < lastLevel(context)) return false;
  context.textures.highBaseLevels[boundTexture(context, target)] = level;
  context.gl.TexParameteri(target, name, lastLevel(context));
  return true;
}

bool setHighBaseLevel(Context& context, GLenum target, GLenum name, Pointer& values) {
  return setHighBaseLevel(context, target, name, values.number(0));
}

bool getHighBaseLevel(Context& context, GLenum target, GLenum name, Pointer& values) {
  if (name != GL_TEXTURE_BASE_LEVEL || !context.isMesa) return false;
  GLint level = 0;
  context.gl.GetTexParameteriv(target, name, &level);
  if (level < lastLevel(context)) return false;
  values.write(context.textures.highBaseLevels[boundTexture(context, target)]);
  return true;
}

}  // namespace osmesa
