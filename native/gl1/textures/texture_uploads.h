// The commands that fill a texture image. Each names its Destination, and the mode does the rest.
#pragma once

#include "gl1/textures/destination.h"

namespace osmesa::gl1 {

void texImage1D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLint border, GLenum format, GLenum type, Pointer& pixels);
void texImage2D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLint border, GLenum format, GLenum type, Pointer& pixels);
void texImage3D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                Pointer& pixels);
void texSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                   GLenum format, GLenum type, Pointer& pixels);
void texSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                   GLsizei height, GLenum format, GLenum type, Pointer& pixels);
void texSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLint z,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   Pointer& pixels);
void copyTexImage1D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLint border);
void copyTexImage2D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLsizei height, GLint border);
void copyTexSubImage1D(Context& context, GLenum target, GLint level, GLint xOffset, GLint x,
                       GLint y, GLsizei width);
void copyTexSubImage2D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint x, GLint y, GLsizei width, GLsizei height);
void copyTexSubImage3D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint zOffset, GLint x, GLint y, GLsizei width, GLsizei height);

}  // namespace osmesa::gl1
