#include "gl1/framebuffer/attachments.h"

#include "generated/gl1/groups.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

// The first and the last of the attachments that `point` names.
std::pair<int, int> pointsOf(GLenum point) {
  if (point == GL_DEPTH_STENCIL_ATTACHMENT) return {kDepthPoint, kStencilPoint};
  if (point == GL_DEPTH_ATTACHMENT) return {kDepthPoint, kDepthPoint};
  if (point == GL_STENCIL_ATTACHMENT) return {kStencilPoint, kStencilPoint};
  const GLenum color = point - GL_COLOR_ATTACHMENT0;
  if (color >= kColorPoints) throw Refusal(GL_INVALID_ENUM);
  return {color, color};
}

// Mesa takes one point at a time, as it would refuse some images for both that GL only calls
// incomplete. It finds the errors of levels and layers.
void attach(Context& context, GLenum target, GLenum point, const Attachment& attachment) {
  FramebufferObject* object = context.framebuffers.boundTo(target);
  if (object == nullptr) return context.raise(GL_INVALID_OPERATION);
  const auto [first, last] = pointsOf(point);
  for (int each = first; each <= last; each++) {
    if (each >= kDepthPoint)
      point = each == kDepthPoint ? GL_DEPTH_ATTACHMENT : GL_STENCIL_ATTACHMENT;
    if (!context.succeeds([&] { attachInDriver(context.gl, target, point, attachment); })) return;
    object->attachments.at(each) = attachment;
    context.framebuffers.changes++;
  }
}

void attachTexture(Context& context, GLenum target, GLenum point, GLuint name, bool suitsCommand,
                   const ImageKey& image, GLint layer) {
  if (name == 0) return attach(context, target, point, {});
  const Texture* texture = context.textures.find(name);
  if (!suitsCommand || texture == nullptr || texture->target != wholeTarget(image.first)) {
    return context.raise(GL_INVALID_OPERATION);
  }
  attach(context, target, point, {nullptr, context.textures.byName.at(name), image, layer});
}

bool asksForSize(GLenum name) {
  return name >= GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE &&
         name <= GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE;
}

GLint parameterOfNothing(GLenum name) {
  if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) return GL_NONE;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return 0;
  throw Refusal(GL_INVALID_OPERATION);
}

// What any image can say, but for its sizes.
GLenum parameterOfStorage(GLenum name, bool holdsIndices) {
  if (name == GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) return GL_LINEAR;
  if (name != GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) throw Refusal(GL_INVALID_ENUM);
  return holdsIndices ? GL_INDEX : GL_UNSIGNED_NORMALIZED;
}

Value parameterOfOwn(const Config& config, GLenum buffer, GLenum name) {
  if (groups::isAttachment(buffer)) throw Refusal(GL_INVALID_ENUM);
  const bool isColor = buffer == GL_FRONT_LEFT || (buffer == GL_BACK_LEFT && config.doubleBuffer);
  const int colorBits = isColor && !config.indexMode ? 8 : 0;
  const int depthBits = buffer == GL_DEPTH ? config.depthBits : 0;
  const int stencilBits = buffer == GL_STENCIL ? config.stencilBits : 0;
  if (!isColor && depthBits + stencilBits == 0) return parameterOfNothing(name);
  if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) return GL_FRAMEBUFFER_DEFAULT;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE) return depthBits;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE) return stencilBits;
  if (asksForSize(name)) return colorBits;
  return parameterOfStorage(name, colorBits + depthBits == 0);
}

std::optional<Value> parameterOfTexture(const Attachment& attachment, GLenum name) {
  const auto [target, level] = attachment.image;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) return GL_TEXTURE;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return attachment.texture->name;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) return level;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER) return attachment.layer;
  if (name != GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) return {};
  return wholeTarget(target) == GL_TEXTURE_CUBE_MAP ? target : 0;
}

Value parameterOfAttached(const Context& context, GLenum target, GLenum point, GLenum name) {
  const auto& attachments = context.framebuffers.boundTo(target)->attachments;
  const auto [first, last] = pointsOf(point);
  const Attachment& attachment = attachments.at(first);
  if (attachment.object() != attachments.at(last).object()) throw Refusal(GL_INVALID_OPERATION);
  if (attachment.object() == nullptr) return parameterOfNothing(name);
  if (attachment.texture != nullptr) {
    if (auto value = parameterOfTexture(attachment, name)) return *value;
  }
  if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) return GL_RENDERBUFFER;
  if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return attachment.renderbuffer->name;
  if (!asksForSize(name)) return parameterOfStorage(name, first == kStencilPoint);
  GLint bits = 0;
  context.gl.GetFramebufferAttachmentParameteriv(
      target, first == kDepthPoint ? GL_DEPTH_ATTACHMENT : point, name, &bits);
  return bits;
}

}  // namespace

void attachInDriver(const Functions& gl, GLenum target, GLenum point,
                    const Attachment& attachment) {
  if (attachment.texture == nullptr) {
    const GLuint id = attachment.renderbuffer == nullptr ? 0 : attachment.renderbuffer->driverName;
    return gl.FramebufferRenderbuffer(target, point, GL_RENDERBUFFER, id);
  }
  const auto [from, level] = attachment.image;
  const GLuint id = attachment.texture->driverName;
  if (from == GL_TEXTURE_1D) return gl.FramebufferTexture1D(target, point, from, id, level);
  if (from != GL_TEXTURE_3D) return gl.FramebufferTexture2D(target, point, from, id, level);
  gl.FramebufferTexture3D(target, point, from, id, level, attachment.layer);
}

void framebufferRenderbuffer(Context& context, GLenum target, GLenum point, GLenum kind,
                             GLuint name) {
  if (name == 0) return attach(context, target, point, {});
  if (kind != GL_RENDERBUFFER) return context.raise(GL_INVALID_ENUM);
  Attachment attachment;
  attachment.renderbuffer = context.renderbuffers.find(name);
  if (attachment.renderbuffer == nullptr) return context.raise(GL_INVALID_OPERATION);
  attach(context, target, point, attachment);
}

void framebufferTexture1D(Context& context, GLenum target, GLenum point, GLenum imageTarget,
                          GLuint name, GLint level) {
  attachTexture(context, target, point, name, groups::isAttachedLine(imageTarget),
                {imageTarget, level}, 0);
}

void framebufferTexture2D(Context& context, GLenum target, GLenum point, GLenum imageTarget,
                          GLuint name, GLint level) {
  attachTexture(context, target, point, name, groups::isAttachedPlane(imageTarget),
                {imageTarget, level}, 0);
}

void framebufferTexture3D(Context& context, GLenum target, GLenum point, GLenum imageTarget,
                          GLuint name, GLint level, GLint layer) {
  attachTexture(context, target, point, name, groups::isAttachedVolume(imageTarget),
                {imageTarget, level}, layer);
}

void framebufferTextureLayer(Context& context, GLenum target, GLenum point, GLuint name,
                             GLint level, GLint layer) {
  framebufferTexture3D(context, target, point, GL_TEXTURE_3D, name, level, layer);
}

void getFramebufferAttachmentParameteriv(Context& context, GLenum target, GLenum point, GLenum name,
                                         Pointer& values) {
  values.write(context.framebuffers.boundTo(target) == nullptr
                   ? parameterOfOwn(context.config, point, name)
                   : parameterOfAttached(context, target, point, name));
}

}  // namespace osmesa::gl1
