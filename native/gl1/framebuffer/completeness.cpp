#include "gl1/framebuffer/completeness.h"

#include <utility>

#include "gl1/context/context.h"
#include "gl1/framebuffer/attachments.h"
#include "gl1/textures/internal_formats.h"

namespace osmesa::gl1 {
namespace {

struct ImageFacts {
  // Empty if the image does not exist.
  Size size;
  GLenum internalFormat = GL_NONE;
  int samples = 0;
  bool hasBorder = false;
};

ImageFacts factsOf(const Attachment& attachment) {
  if (const Renderbuffer* renderbuffer = attachment.renderbuffer.get()) {
    return {renderbuffer->size, renderbuffer->internalFormat, renderbuffer->samples};
  }
  const Texture& texture = *attachment.texture;
  const auto found = texture.images.find(attachment.image);
  if (found == texture.images.end() || attachment.layer >= found->second.sides[2]) return {};
  const TextureImage& image = found->second;
  const bool hasBorder = texture.bordered.find(attachment.image) != nullptr;
  return {{image.sides[0], image.sides[1]}, image.internalFormat, 0, hasBorder};
}

bool suits(GLenum base, int point) {
  const bool holdsDepths = base == GL_DEPTH_COMPONENT || base == GL_DEPTH_STENCIL;
  const bool holdsStencil = base == GL_STENCIL_INDEX || base == GL_DEPTH_STENCIL;
  if (point < kColorPoints) return base != GL_NONE && !holdsDepths && !holdsStencil;
  return point == kDepthPoint ? holdsDepths : holdsStencil;
}

// Mesa holds no border. Of luminance, sections 4.3.2 and 4.4.6 disagree on what is read back.
bool isSupported(const ImageFacts& image) {
  const GLenum base = baseFormatOf(image.internalFormat);
  return !image.hasBorder && base != GL_LUMINANCE && base != GL_LUMINANCE_ALPHA &&
         base != GL_INTENSITY;
}

const Attachment* chosenBy(const FramebufferObject& object, GLenum choice) {
  return choice == GL_NONE ? nullptr : &object.attachments.at(choice - GL_COLOR_ATTACHMENT0);
}

// Gives the status, and on the way the size and the samples.
GLenum examine(const FramebufferObject& object, AttachedImages::Description& description) {
  bool isFirst = true;
  bool areAllSupported = true;
  for (int point = 0; point <= kStencilPoint; point++) {
    if (object.attachments[point].object() == nullptr) continue;
    const ImageFacts image = factsOf(object.attachments[point]);
    if (image.size.isEmpty() || !suits(baseFormatOf(image.internalFormat), point)) {
      return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
    }
    if (std::exchange(isFirst, false)) {
      description = {};
      description.size = image.size;
      description.samples = image.samples;
    }
    if (image.samples != description.samples) return GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
    description.size = {std::min(description.size.width, image.size.width),
                        std::min(description.size.height, image.size.height)};
    if (point >= kDepthPoint) {
      description.depthStencilFormat = image.internalFormat;
      description.depthStencilSize = image.size;
    }
    areAllSupported &= isSupported(image);
  }
  if (isFirst) return GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
  const auto namesNothing = [&](GLenum choice) {
    return choice != GL_NONE && chosenBy(object, choice)->object() == nullptr;
  };
  if (namesNothing(object.choice.draw)) return GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER;
  if (namesNothing(object.choice.read)) return GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER;
  const Attachment& depth = object.attachments[kDepthPoint];
  const Attachment& stencil = object.attachments[kStencilPoint];
  const bool areApart =
      depth.object() != nullptr && stencil.object() != nullptr && !depth.isSameImageAs(stencil);
  return areAllSupported && !areApart ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNSUPPORTED;
}

// Only Mesa knows the bits that it has chosen.
void describeBuffers(const Functions& gl, GLenum target, FramebufferObject& object) {
  const auto bits = [&](GLenum point, GLenum name) {
    GLint value = 0;
    gl.GetFramebufferAttachmentParameteriv(target, point, name, &value);
    return value;
  };
  const auto colorAt = [&](GLenum choice) -> std::optional<AttachedImages::Color> {
    if (choice == GL_NONE) return {};
    const ImageFacts image = factsOf(*chosenBy(object, choice));
    AttachedImages::Color color{image.size, image.internalFormat};
    for (GLenum i = 0; i < 4; i++) {
      const GLint count = bits(choice, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE + i);
      color.isOfBytes &= count == 0 || count == 8;
    }
    return color;
  };
  AttachedImages::Description& description = object.images.description;
  description.drawn = colorAt(object.choice.draw);
  description.read = colorAt(object.choice.read);
  description.hasStencil = object.attachments[kStencilPoint].object() != nullptr;
  if (object.attachments[kDepthPoint].object() != nullptr) {
    description.depthBits = bits(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
  }
}

bool isDeleted(const Context& context, const Attachment& attachment) {
  if (attachment.texture != nullptr)
    return context.textures.find(attachment.texture->name) != attachment.texture.get();
  return context.renderbuffers.find(attachment.renderbuffer->name) != attachment.renderbuffer;
}

// Mesa has no name for an object that is deleted, so only the common part of that can be read.
void describeLargerDepths(const Context& context, FramebufferObject& object) {
  AttachedImages::Description& description = object.images.description;
  const bool hasDepths = description.depthBits > 0;
  const Attachment& attachment = object.attachments[hasDepths ? kDepthPoint : kStencilPoint];
  if (attachment.object() == nullptr || description.depthStencilSize == description.size ||
      description.samples > 0 || isDeleted(context, attachment)) {
    return;
  }
  description.attachDepthStencil = [&gl = context.gl, attachment, hasDepths,
                                    hasStencil = description.hasStencil] {
    if (hasDepths) attachInDriver(gl, GL_READ_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, attachment);
    if (hasStencil) attachInDriver(gl, GL_READ_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, attachment);
  };
}

}  // namespace

GLenum checkFramebufferStatus(Context& context, GLenum target) {
  FramebufferObject* object = context.framebuffers.boundTo(target);
  if (object == nullptr) return GL_FRAMEBUFFER_COMPLETE;
  if (object->examinedAt != context.framebuffers.changes) {
    object->examinedAt = context.framebuffers.changes;
    object->status = examine(*object, object->images.description);
    if (object->status == GL_FRAMEBUFFER_COMPLETE) {
      describeBuffers(context.gl, target, *object);
      describeLargerDepths(context, *object);
    }
  }
  if (object->status != GL_FRAMEBUFFER_COMPLETE) return object->status;
  // Mesa has rules of its own, some of which turn on the parameters of a texture.
  const bool isUsable = !context.config.indexMode &&
                        context.gl.CheckFramebufferStatus(target) == GL_FRAMEBUFFER_COMPLETE;
  return isUsable ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNSUPPORTED;
}

bool isComplete(Context& context, GLenum target) {
  if (checkFramebufferStatus(context, target) == GL_FRAMEBUFFER_COMPLETE) return true;
  context.raise(GL_INVALID_FRAMEBUFFER_OPERATION);
  return false;
}

bool canRead(Context& context) {
  if (!isComplete(context, GL_READ_FRAMEBUFFER)) return false;
  if (readsSamples(context)) context.raise(GL_INVALID_OPERATION);
  return !readsSamples(context);
}

void expectCompleteSource(Context& context) {
  if (checkFramebufferStatus(context, GL_READ_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE) return;
  throw Failure(Failure::kState, "framebuffer object " +
                                     std::to_string(context.framebuffers.read->name) +
                                     " is incomplete; checkFramebufferStatus says why");
}

bool readsSamples(const Context& context) {
  return context.framebuffers.read != nullptr && context.framebuffers.read->images.isMultisampled();
}

}  // namespace osmesa::gl1
