#include "base/headroom.h"
#include "gl1/context/context.h"
#include "gl1/context/names.h"

namespace osmesa::gl1 {
namespace {

constexpr std::array<GLenum, kTextureTargets.size()> kBindings = {
    GL_TEXTURE_BINDING_CUBE_MAP, GL_TEXTURE_BINDING_3D, GL_TEXTURE_BINDING_RECTANGLE,
    GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_1D};

}  // namespace

Texture* Textures::find(GLuint name) const {
  const auto found = byName.find(name);
  return found == byName.end() ? nullptr : found->second.get();
}

GLenum wholeTarget(GLenum target) {
  const bool isFace =
      target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
  return isFace ? GL_TEXTURE_CUBE_MAP : target;
}

int dimensionsOf(GLenum target) {
  if (target == GL_TEXTURE_1D) return 1;
  return target == GL_TEXTURE_3D ? 3 : 2;
}

Texture& boundTexture(Context& context, GLenum target) {
  Textures& textures = context.textures;
  target = wholeTarget(target);
  for (size_t i = 0; i < kBindings.size(); i++) {
    if (kTextureTargets[i] != target) continue;
    const auto found = textures.byDriverName.find(getInteger(context.gl, kBindings[i]));
    if (found != textures.byDriverName.end()) return *found->second;
  }
  Texture& texture = textures.unnamed[target];
  texture.target = target;
  return texture;
}

int activeTextureUnit(const Context& context) {
  return getInteger(context.gl, GL_ACTIVE_TEXTURE) - static_cast<int>(GL_TEXTURE0);
}

bool isTextureUnit(const Context& context, GLenum unit) {
  return unit - GL_TEXTURE0 < static_cast<GLenum>(context.limits.textureUnits);
}

std::optional<Value> textureBindingState(Context& context, GLenum name) {
  const auto* binding = std::find(kBindings.begin(), kBindings.end(), name);
  if (binding == kBindings.end()) return {};
  return boundTexture(context, kTextureTargets[binding - kBindings.begin()]).name;
}

void onUnit(const Functions& gl, int unit, const std::function<void()>& calls) {
  const GLenum active = getInteger(gl, GL_ACTIVE_TEXTURE);
  gl.ActiveTexture(GL_TEXTURE0 + unit);
  calls();
  gl.ActiveTexture(active);
}

void forEachTextureUnit(Context& context, int count, const std::function<void(int unit)>& visit) {
  if (count == 1) return visit(0);
  const Functions& gl = context.gl;
  StateOverride state(gl);
  state.onExit([&gl, active = getInteger(gl, GL_ACTIVE_TEXTURE)] { gl.ActiveTexture(active); });
  for (int unit = 0; unit < count; unit++) {
    gl.ActiveTexture(GL_TEXTURE0 + unit);
    visit(unit);
  }
}

void forEachTextureUnit(Context& context, const std::function<void(int unit)>& visit) {
  forEachTextureUnit(context, context.textures.unitsTouched, visit);
}

void activeTexture(Context& context, GLenum unit) {
  if (!isTextureUnit(context, unit)) return context.raise(GL_INVALID_ENUM);
  int& touched = context.textures.unitsTouched;
  touched = std::max(touched, static_cast<int>(unit - GL_TEXTURE0) + 1);
  context.gl.ActiveTexture(unit);
}

void genTextures(Context& context, GLsizei count, Pointer& names) {
  generateNames(context, context.textures.byName, context.textures.lastName, count, names);
}

void deleteTextures(Context& context, GLsizei count, Pointer& names) {
  Textures& textures = context.textures;
  forEachName(context, count, names, [&](GLuint name) {
    const auto removed = textures.byName.extract(name);
    if (removed.empty() || removed.mapped() == nullptr) return;
    Texture& texture = *removed.mapped();
    textures.byDriverName.erase(texture.driverName);
    for (const auto& [key, image] : texture.images) textures.bytes -= image.bytes;
    context.framebuffers.detachFromBound(&texture);
    texture.bordered.dropAtlas(context.gl);
    context.gl.DeleteTextures(1, &texture.driverName);
  });
}

void bindTexture(Context& context, GLenum target, GLuint name) {
  if (name == 0) return context.gl.BindTexture(target, 0);
  if (context.textures.find(name) == nullptr) requireRoomForObject();
  std::shared_ptr<Texture>& texture = context.textures.byName[name];
  if (texture == nullptr) {
    texture = std::make_shared<Texture>();
    texture->name = name;
    texture->target = target;
    context.gl.GenTextures(1, &texture->driverName);
    context.textures.byDriverName[texture->driverName] = texture.get();
  }
  context.gl.BindTexture(target, texture->driverName);
}

bool isTexture(Context& context, GLuint name) { return context.textures.find(name) != nullptr; }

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
    const Texture* texture = context.textures.find(name);
    const auto priority = static_cast<GLfloat>(priorities.number(index++));
    if (texture != nullptr) context.gl.PrioritizeTextures(1, &texture->driverName, &priority);
  });
}

}  // namespace osmesa::gl1
