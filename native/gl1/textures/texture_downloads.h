#pragma once

#include "gl1/context/command.h"
#include "gl1/textures/bordered_images.h"

namespace osmesa::gl1 {

// It raises the GL error of a bad level, and is 0 then.
GLint levelParameter(const Context& context, GLenum target, GLint level, GLenum name);
// The sides of Mesa's image, which has no border.
Sides driverSidesOf(const Context& context, GLenum target, GLint level);
// Where glGetTexImage puts an image of these sides.
pixel::Layout packLayoutOf(const Context& context, GLenum target, const Sides& sides, GLenum format,
                           GLenum type);
// Null for an image that has no border.
const BorderedImage* borderedImage(Context& context, GLenum target, GLint level);

void getTexLevelParameter(Context& context, GLenum target, GLint level, GLenum name,
                          Pointer& values);
void getTexImage(Context& context, GLenum target, GLint level, GLenum format, GLenum type,
                 Pointer& pixels);
void getCompressedTexImage(Context& context, GLenum target, GLint level, Pointer& image);

}  // namespace osmesa::gl1
