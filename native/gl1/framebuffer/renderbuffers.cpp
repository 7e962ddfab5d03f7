#include <utility>

#include "gl1/context/context.h"
#include "gl1/context/names.h"
#include "gl1/textures/internal_formats.h"

namespace osmesa::gl1 {

std::shared_ptr<Renderbuffer> Renderbuffers::find(GLuint name) const {
  const auto found = byName.find(name);
  return found == byName.end() ? nullptr : found->second;
}

void genRenderbuffers(Context& context, GLsizei count, Pointer& names) {
  generateNames(context, context.renderbuffers.byName, context.renderbuffers.lastName, count,
                names);
}

void deleteRenderbuffers(Context& context, GLsizei count, Pointer& names) {
  Renderbuffers& renderbuffers = context.renderbuffers;
  forEachName(context, count, names, [&](GLuint name) {
    const auto removed = renderbuffers.byName.extract(name);
    if (removed.empty() || removed.mapped() == nullptr) return;
    const Renderbuffer& renderbuffer = *removed.mapped();
    if (renderbuffers.bound == removed.mapped()) renderbuffers.bound.reset();
    renderbuffers.bytes -= renderbuffer.bytes;
    context.framebuffers.detachFromBound(&renderbuffer);
    context.gl.DeleteRenderbuffers(1, &renderbuffer.driverName);
  });
}

bool isRenderbuffer(Context& context, GLuint name) {
  return context.renderbuffers.find(name) != nullptr;
}

void bindRenderbuffer(Context& context, GLenum target, GLuint name) {
  const bool isKnown = name == 0 || context.renderbuffers.byName.count(name) != 0;
  if (!isKnown) return context.raise(GL_INVALID_OPERATION);
  bindRenderbufferEXT(context, target, name);
}

void bindRenderbufferEXT(Context& context, GLenum target, GLuint name) {
  Renderbuffers& renderbuffers = context.renderbuffers;
  if (name != 0 && renderbuffers.find(name) == nullptr) {
    requireRoomForObject();
    Renderbuffer& made = *(renderbuffers.byName[name] = std::make_shared<Renderbuffer>());
    made.name = name;
    context.gl.GenRenderbuffers(1, &made.driverName);
  }
  renderbuffers.bound = renderbuffers.find(name);
  context.gl.BindRenderbuffer(target, name == 0 ? 0 : renderbuffers.bound->driverName);
}

void renderbufferStorage(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                         GLsizei height) {
  renderbufferStorageMultisample(context, target, 0, internalFormat, width, height);
}

void renderbufferStorageMultisample(Context& context, GLenum target, GLsizei samples,
                                    GLenum internalFormat, GLsizei width, GLsizei height) {
  const Functions& gl = context.gl;
  Renderbuffer* renderbuffer = context.renderbuffers.bound.get();
  if (renderbuffer == nullptr) return context.raise(GL_INVALID_OPERATION);
  const Size size{width, height};
  const int mostSamples = getInteger(gl, GL_MAX_SAMPLES);
  if (size.isNegative() || std::max(width, height) > getInteger(gl, GL_MAX_RENDERBUFFER_SIZE) ||
      samples < 0 || samples > mostSamples) {
    return context.raise(GL_INVALID_VALUE);
  }
  const int64_t bytes =
      size.area() * texelBytesOf(internalFormat) * (samples > 0 ? mostSamples : 1);
  // llvmpipe gives no image more than this, and says nothing when it refuses one.
  constexpr int64_t kLargestImage = int64_t{1} << 31;
  if (bytes > kLargestImage) return context.raise(GL_OUT_OF_MEMORY);
  requireHeadroom(bytes);
  gl.RenderbufferStorageMultisample(target, samples, internalFormat, width, height);
  const auto parameter = [&](GLenum name) {
    return getInteger(gl.GetRenderbufferParameteriv, target, name);
  };
  renderbuffer->internalFormat = internalFormat;
  renderbuffer->size = {parameter(GL_RENDERBUFFER_WIDTH), parameter(GL_RENDERBUFFER_HEIGHT)};
  renderbuffer->samples = parameter(GL_RENDERBUFFER_SAMPLES);
  context.renderbuffers.bytes += bytes - std::exchange(renderbuffer->bytes, bytes);
  context.framebuffers.changes++;
  if (!(renderbuffer->size == size)) context.raise(GL_OUT_OF_MEMORY);
}

void getRenderbufferParameteriv(Context& context, GLenum target, GLenum name, Pointer& values) {
  if (context.renderbuffers.bound == nullptr) return context.raise(GL_INVALID_OPERATION);
  values.write(getInteger(context.gl.GetRenderbufferParameteriv, target, name));
}

}  // namespace osmesa::gl1
