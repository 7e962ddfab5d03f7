#include "context/context.h"
#include "legacy/names.h"

namespace osmesa {
namespace {

GLuint translate(const std::unordered_map<GLuint, GLuint>& table, GLuint name) {
  const auto found = table.find(name);
  return found == table.end() ? 0 : found->second;
}

}  // namespace

bool isTextureUnit(const Context& context, GLenum unit) {
  return unit - GL_TEXTURE0 < static_cast<GLenum>(context.limits.textureUnits);
}

std::optional<Value> textureBindingState(Context& context, GLenum name) {
  const bool isBinding = (name >= GL_TEXTURE_BINDING_1D && name <= GL_TEXTURE_BINDING_3D) ||
                         name == GL_TEXTURE_BINDING_CUBE_MAP;
  if (!isBinding) return {};
  return translate(context.textures.fromDriver, getInteger(context.gl, name));
}

void activeTexture(Context& context, GLenum unit) {
  if (!isTextureUnit(context, unit)) return context.raise(GL_INVALID_ENUM);
  int& touched = context.textures.unitsTouched;
  touched = std::max(touched, static_cast<int>(unit - GL_TEXTURE0) + 1);
  context.gl.ActiveTexture(unit);
}

void genTextures(Context& context, GLsizei count, Pointer& names) {
  generateNames(context, context.textures.toDriver, context.textures.lastName, count, names);
}

void deleteTextures(Context& context, GLsizei count, Pointer& names) {
  forEachName(context, count, names, [&](GLuint name) {
    const auto removed = context.textures.toDriver.extract(name);
    if (removed.empty()) return;
    context.textures.fromDriver.erase(removed.mapped());
    context.gl.DeleteTextures(1, &removed.mapped());
  });
}

void bindTexture(Context& context, GLenum target, GLuint name) {
  if (name == 0) return context.gl.BindTexture(target, 0);
  GLuint& driverName = context.textures.toDriver[name];
  if (driverName == 0) {
    context.gl.GenTextures(1, &driverName);
    context.textures.fromDriver[driverName] = name;
  }
  context.gl.BindTexture(target, driverName);
}

bool isTexture(Context& context, GLuint name) {
  return translate(context.textures.toDriver, name) != 0;
}

// All memory is texture memory, and when all are resident GL leaves `residences` alone.
bool areTexturesResident(Context& context, GLsizei count, Pointer& names, Pointer& /*residences*/) {
  bool allExist = true;
  forEachName(context, count, names, [&](GLuint name) { allExist &= isTexture(context, name); });
  if (!allExist) context.raise(GL_INVALID_VALUE);
  return allExist && count >= 0;
}

void prioritizeTextures(Context& context, GLsizei count, Pointer& names, Pointer& priorities) {
  int64_t index = 0;
  forEachName(context, count, names, [&](GLuint name) {
    const GLuint driverName = translate(context.textures.toDriver, name);
    const auto priority = static_cast<GLfloat>(priorities.number(index++));
    context.gl.PrioritizeTextures(1, &driverName, &priority);
  });
}

}  // namespace osmesa
