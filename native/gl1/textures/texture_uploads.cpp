#include "gl1/textures/texture_uploads.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

void upload(Context& context, const Destination& to, GLenum format, GLenum type,
            const Pointer& pixels) {
  if (!to.isRefused(context)) context.mode.uploadTexture(context, to, format, type, pixels);
}

void copy(Context& context, const Destination& to, GLint x, GLint y) {
  const bool isComponentCount = to.internalFormat >= 1 && to.internalFormat <= 4;
  if (isComponentCount) return context.raise(GL_INVALID_ENUM);
  if (!to.isRefused(context)) context.mode.copyToTexture(context, to, x, y);
}

}  // namespace

void texImage1D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLint border, GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {1, target, level, {width, 1}, 1, internalFormat, border}, format, type, pixels);
}

void texImage2D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLint border, GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {2, target, level, {width, height}, 1, internalFormat, border}, format, type,
         pixels);
}

void texImage3D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                Pointer& pixels) {
  upload(context, {3, target, level, {width, height}, depth, internalFormat, border}, format, type,
         pixels);
}

void texSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                   GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {1, target, level, {width, 1}, 1, {}, 0, {x}}, format, type, pixels);
}

void texSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                   GLsizei height, GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {2, target, level, {width, height}, 1, {}, 0, {x, y}}, format, type, pixels);
}

void texSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLint z,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   Pointer& pixels) {
  upload(context, {3, target, level, {width, height}, depth, {}, 0, {x, y, z}}, format, type,
         pixels);
}

void copyTexImage1D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLint border) {
  copy(context, {1, target, level, {width, 1}, 1, internalFormat, border}, x, y);
}

void copyTexImage2D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLsizei height, GLint border) {
  copy(context, {2, target, level, {width, height}, 1, internalFormat, border}, x, y);
}

void copyTexSubImage1D(Context& context, GLenum target, GLint level, GLint xOffset, GLint x,
                       GLint y, GLsizei width) {
  copy(context, {1, target, level, {width, 1}, 1, {}, 0, {xOffset}}, x, y);
}

void copyTexSubImage2D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint x, GLint y, GLsizei width, GLsizei height) {
  copy(context, {2, target, level, {width, height}, 1, {}, 0, {xOffset, yOffset}}, x, y);
}

void copyTexSubImage3D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint zOffset, GLint x, GLint y, GLsizei width, GLsizei height) {
  copy(context, {3, target, level, {width, height}, 1, {}, 0, {xOffset, yOffset, zOffset}}, x, y);
}

}  // namespace osmesa::gl1
