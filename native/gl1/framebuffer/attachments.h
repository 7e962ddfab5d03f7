#pragma once

#include "generated/mesa/functions.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

struct Attachment;

// Its object must not have been deleted.
void attachInDriver(const Functions& gl, GLenum target, GLenum point, const Attachment& attachment);

void framebufferRenderbuffer(Context& context, GLenum target, GLenum point, GLenum kind,
                             GLuint name);
void framebufferTexture1D(Context& context, GLenum target, GLenum point, GLenum imageTarget,
                          GLuint name, GLint level);
void framebufferTexture2D(Context& context, GLenum target, GLenum point, GLenum imageTarget,
                          GLuint name, GLint level);
void framebufferTexture3D(Context& context, GLenum target, GLenum point, GLenum imageTarget,
                          GLuint name, GLint level, GLint layer);
void framebufferTextureLayer(Context& context, GLenum target, GLenum point, GLuint name,
                             GLint level, GLint layer);
void getFramebufferAttachmentParameteriv(Context& context, GLenum target, GLenum point, GLenum name,
                                         Pointer& values);

}  // namespace osmesa::gl1
