#include "gl1/textures/compressed_uploads.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

void upload(Context& context, const Destination& to, GLenum format, GLsizei bytes,
            const Pointer& data) {
  if (to.isRefused(context)) return;
  context.mode.changeTexture(context, to,
                             [&] { to.sendCompressed(context.gl, format, bytes, data.span.data); });
}

}  // namespace

void compressedTexImage1D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLint border, GLsizei bytes, Pointer& data) {
  upload(context, {1, target, level, {width, 1}, 1, format, border}, format, bytes, data);
}

void compressedTexImage2D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLint border, GLsizei bytes,
                          Pointer& data) {
  upload(context, {2, target, level, {width, height}, 1, format, border}, format, bytes, data);
}

void compressedTexImage3D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei bytes,
                          Pointer& data) {
  upload(context, {3, target, level, {width, height}, depth, format, border}, format, bytes, data);
}

void compressedTexSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                             GLenum format, GLsizei bytes, Pointer& data) {
  upload(context, {1, target, level, {width, 1}, 1, {}, 0, {x}}, format, bytes, data);
}

void compressedTexSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLsizei width, GLsizei height, GLenum format, GLsizei bytes,
                             Pointer& data) {
  upload(context, {2, target, level, {width, height}, 1, {}, 0, {x, y}}, format, bytes, data);
}

void compressedTexSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format,
                             GLsizei bytes, Pointer& data) {
  upload(context, {3, target, level, {width, height}, depth, {}, 0, {x, y, z}}, format, bytes,
         data);
}

}  // namespace osmesa::gl1
