#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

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
