#pragma once

#include "context/command.h"

namespace osmesa {

// It raises the GL error of a bad level, and is 0 then.
GLint levelParameter(const Context& context, GLenum target, GLint level, GLenum name);

void getTexImage(Context& context, GLenum target, GLint level, GLenum format, GLenum type,
                 Pointer& pixels);
void getCompressedTexImage(Context& context, GLenum target, GLint level, Pointer& image);

}  // namespace osmesa
