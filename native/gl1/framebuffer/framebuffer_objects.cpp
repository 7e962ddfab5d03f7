#include "gl1/context/context.h"
#include "gl1/context/names.h"

namespace osmesa::gl1 {
namespace {

template <class Object>
GLuint nameOf(const Object& object) {
  return object == nullptr ? 0 : object->name;
}

FramebufferObject* objectNamed(Context& context, GLuint name) {
  if (name == 0) return nullptr;
  if (!isFramebuffer(context, name)) requireRoomForObject();
  std::unique_ptr<FramebufferObject>& object = context.framebuffers.byName[name];
  if (object == nullptr) {
    object = std::make_unique<FramebufferObject>(context.gl);
    object->name = name;
    context.gl.CreateFramebuffers(1, &object->driverName);
  }
  return object.get();
}

}  // namespace

void Framebuffers::detachFromBound(const void* object) {
  for (FramebufferObject* bound : {drawn, read}) {
    if (bound == nullptr) continue;
    for (Attachment& attachment : bound->attachments) {
      if (attachment.object() == object) attachment = {};
    }
  }
  changes++;
}

void genFramebuffers(Context& context, GLsizei count, Pointer& names) {
  generateNames(context, context.framebuffers.byName, context.framebuffers.lastName, count, names);
}

void deleteFramebuffers(Context& context, GLsizei count, Pointer& names) {
  Framebuffers& framebuffers = context.framebuffers;
  forEachName(context, count, names, [&](GLuint name) {
    const auto removed = framebuffers.byName.extract(name);
    if (removed.empty() || removed.mapped() == nullptr) return;
    const FramebufferObject* object = removed.mapped().get();
    if (framebuffers.drawn == object) framebuffers.drawn = nullptr;
    if (framebuffers.read == object) framebuffers.read = nullptr;
    restoreBindings(context);
    context.gl.DeleteFramebuffers(1, &object->driverName);
  });
}

bool isFramebuffer(Context& context, GLuint name) {
  const auto found = context.framebuffers.byName.find(name);
  return found != context.framebuffers.byName.end() && found->second != nullptr;
}

void bindFramebuffer(Context& context, GLenum target, GLuint name) {
  const bool isKnown = name == 0 || context.framebuffers.byName.count(name) != 0;
  if (!isKnown) return context.raise(GL_INVALID_OPERATION);
  bindFramebufferEXT(context, target, name);
}

void bindFramebufferEXT(Context& context, GLenum target, GLuint name) {
  FramebufferObject* object = objectNamed(context, name);
  if (target != GL_READ_FRAMEBUFFER) context.framebuffers.drawn = object;
  if (target != GL_DRAW_FRAMEBUFFER) context.framebuffers.read = object;
  restoreBindings(context);
}

void restoreBindings(Context& context) {
  context.drawTarget = context.framebuffer;
  context.readTarget = context.framebuffer;
  if (FramebufferObject* drawn = context.framebuffers.drawn) {
    context.drawTarget = &drawn->images;
    context.gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, drawn->driverName);
  } else {
    context.framebuffer->bind(GL_DRAW_FRAMEBUFFER);
  }
  if (FramebufferObject* read = context.framebuffers.read) {
    context.readTarget = &read->images;
    context.gl.BindFramebuffer(GL_READ_FRAMEBUFFER, read->driverName);
  } else {
    context.framebuffer->bind(GL_READ_FRAMEBUFFER);
  }
}

std::optional<Value> framebufferState(Context& context, GLenum name) {
  const Framebuffers& framebuffers = context.framebuffers;
  const bool drawsToOwn = framebuffers.drawn == nullptr;
  if (name >= GL_ACCUM_RED_BITS && name <= GL_ACCUM_ALPHA_BITS) {
    return drawsToOwn ? context.config.accumBits : 0;
  }
  switch (name) {
    case GL_DRAW_BUFFER:
      return framebuffers.choice().draw;
    case GL_READ_BUFFER:
      return framebuffers.choice().read;
    case GL_DOUBLEBUFFER:
      return drawsToOwn && context.config.doubleBuffer;
    case GL_DRAW_FRAMEBUFFER_BINDING:
      return nameOf(framebuffers.drawn);
    case GL_READ_FRAMEBUFFER_BINDING:
      return nameOf(framebuffers.read);
    case GL_RENDERBUFFER_BINDING:
      return nameOf(context.renderbuffers.bound);
    case GL_MAX_COLOR_ATTACHMENTS:
      return kColorPoints;
    default:
      return {};
  }
}

}  // namespace osmesa::gl1
