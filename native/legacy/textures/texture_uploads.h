// Texture images pass through pixel transfer too. Each hook returns false to leave the call to
// Mesa, which is right for plain bytes.
#pragma once

#include "legacy/textures/destination.h"

namespace osmesa {

bool texImage1D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLint border, GLenum format, GLenum type, Pointer& pixels);
bool texImage2D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLint border, GLenum format, GLenum type, Pointer& pixels);
bool texImage3D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                Pointer& pixels);
bool texSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                   GLenum format, GLenum type, Pointer& pixels);
bool texSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                   GLsizei height, GLenum format, GLenum type, Pointer& pixels);
bool texSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLint z,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   Pointer& pixels);
bool copyTexImage1D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLint border);
bool copyTexImage2D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLsizei height, GLint border);
bool copyTexSubImage1D(Context& context, GLenum target, GLint level, GLint xOffset, GLint x,
                       GLint y, GLsizei width);
bool copyTexSubImage2D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint x, GLint y, GLsizei width, GLsizei height);
bool copyTexSubImage3D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint zOffset, GLint x, GLint y, GLsizei width, GLsizei height);

}  // namespace osmesa
