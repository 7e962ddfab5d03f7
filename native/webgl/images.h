// An array that is too short for its image is GL_INVALID_OPERATION. An upload without pixels gives
// zeros, or depths of 1.
#pragma once

#include "webgl/context.h"

namespace osmesa::webgl {

void texImage2D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLint border, GLenum format, GLenum type, Pointer& pixels);
void texImage3D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                Pointer& pixels);
void texSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                   GLsizei height, GLenum format, GLenum type, Pointer& pixels);
void texSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLint z,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   Pointer& pixels);
void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels);

void compressedTexImage2D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLint border, GLsizei bytes,
                          Pointer& data);
void compressedTexImage3D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei bytes,
                          Pointer& data);
void compressedTexSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLsizei width, GLsizei height, GLenum format, GLsizei bytes,
                             Pointer& data);
void compressedTexSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format,
                             GLsizei bytes, Pointer& data);

void texStorage2D(Context& context, GLenum target, GLsizei levels, GLenum format, GLsizei width,
                  GLsizei height);
void texStorage3D(Context& context, GLenum target, GLsizei levels, GLenum format, GLsizei width,
                  GLsizei height, GLsizei depth);
void renderbufferStorageMultisample(Context& context, GLenum target, GLsizei samples, GLenum format,
                                    GLsizei width, GLsizei height);

}  // namespace osmesa::webgl
