// Compressed images go to Mesa as they are, once their sizes are known to be harmless.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

void compressedTexImage1D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLint border, GLsizei bytes, Pointer& data);
void compressedTexImage2D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLint border, GLsizei bytes,
                          Pointer& data);
void compressedTexImage3D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei bytes,
                          Pointer& data);
void compressedTexSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                             GLenum format, GLsizei bytes, Pointer& data);
void compressedTexSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLsizei width, GLsizei height, GLenum format, GLsizei bytes,
                             Pointer& data);
void compressedTexSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format,
                             GLsizei bytes, Pointer& data);

}  // namespace osmesa::gl1
