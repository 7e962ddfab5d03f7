// The context's own buffers are a framebuffer object too, so a program's names are translated to
// Mesa's. The addon also keeps what is attached, to know what the pixel code may touch.
#pragma once

#include "driver/attached_images.h"
#include "gl1/framebuffer/renderbuffers.h"
#include "gl1/textures/texture_objects.h"

namespace osmesa::gl1 {

constexpr int kColorPoints = 8;
constexpr int kDepthPoint = kColorPoints;
constexpr int kStencilPoint = kColorPoints + 1;

// An object that has been deleted lives on while a framebuffer that was not bound has it.
struct Attachment {
  // Null if nothing is attached.
  const void* object() const {
    return texture != nullptr ? static_cast<const void*>(texture.get()) : renderbuffer.get();
  }
  bool isSameImageAs(const Attachment& other) const {
    return object() == other.object() && image == other.image && layer == other.layer;
  }

  std::shared_ptr<Renderbuffer> renderbuffer;
  std::shared_ptr<Texture> texture;
  ImageKey image{};
  int layer = 0;
};

// What glDrawBuffer and glReadBuffer were given.
struct ColorChoice {
  GLenum draw;
  GLenum read;
};

struct FramebufferObject {
  explicit FramebufferObject(const Functions& gl) : images(gl) {}

  GLuint name = 0;
  GLuint driverName = 0;
  std::array<Attachment, kStencilPoint + 1> attachments;
  ColorChoice choice{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0};

  // These follow from the rest, as it was at that count of changes. See completeness.h.
  uint64_t examinedAt = 0;
  GLenum status = GL_NONE;
  AttachedImages images;
};

struct Framebuffers {
  FramebufferObject* boundTo(GLenum target) const {
    return target == GL_READ_FRAMEBUFFER ? read : drawn;
  }
  // Of the framebuffers that are bound.
  ColorChoice choice() const {
    return {(drawn != nullptr ? drawn->choice : ownChoice).draw,
            (read != nullptr ? read->choice : ownChoice).read};
  }
  // Does what Mesa does when a texture or a renderbuffer is deleted.
  void detachFromBound(const void* object);

  // Null for a name that has been generated but not yet bound.
  std::unordered_map<GLuint, std::unique_ptr<FramebufferObject>> byName;
  GLuint lastName = 0;
  // Null for the context's own buffers.
  FramebufferObject* drawn = nullptr;
  FramebufferObject* read = nullptr;
  ColorChoice ownChoice{GL_FRONT, GL_FRONT};
  // Counts whatever may change the status of any of them.
  uint64_t changes = 1;
};

void genFramebuffers(Context& context, GLsizei count, Pointer& names);
void deleteFramebuffers(Context& context, GLsizei count, Pointer& names);
bool isFramebuffer(Context& context, GLuint name);
void bindFramebuffer(Context& context, GLenum target, GLuint name);
void bindFramebufferEXT(Context& context, GLenum target, GLuint name);

// Gives Mesa the program's bindings, and the context its targets.
void restoreBindings(Context& context);

// The state of the context's own buffers and of framebuffer objects.
std::optional<Value> framebufferState(Context& context, GLenum name);

}  // namespace osmesa::gl1
