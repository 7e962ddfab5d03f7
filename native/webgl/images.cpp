#include "webgl/images.h"

#include "base/headroom.h"
#include "base/quotas.h"
#include "webgl/client_images.h"

namespace osmesa::webgl {
namespace {

// The format is Mesa's choice, so this assumes the usual four bytes.
void requireRoomFor(const Volume& volume) {
  if (volume.width < 0 || volume.height < 0 || volume.depth.value_or(1) < 0)
    throw Refusal(GL_INVALID_VALUE);
  const int64_t bytes =
      sizeProduct(sizeProduct(4 * int64_t{volume.width}, volume.height), volume.depth.value_or(1));
  if (bytes > quota::kArrayBytes) throw Refusal(GL_OUT_OF_MEMORY);
  requireHeadroom(bytes);
}

// Mesa may give an image the memory of the one that it replaces.
void fill(Context& context, GLenum target, GLint level, const Volume& volume, GLenum format,
          GLenum type) {
  constexpr int64_t kBandBytes = 1 << 20;
  const Functions& gl = context.gl;
  const int64_t rowBytes = int64_t{volume.width} * pixelBytesOf(format, type);
  if (rowBytes <= 0 || rowBytes > kBandBytes || volume.height <= 0) return;
  const auto rows = static_cast<GLsizei>(std::min<int64_t>(volume.height, kBandBytes / rowBytes));
  const std::vector<uint32_t> band = initialPixels(format, type, rows * rowBytes);
  const TightUnpacking unpacking(gl);
  for (GLint z = 0; z < volume.depth.value_or(1); z++) {
    for (GLint y = 0; y < volume.height; y += rows) {
      const GLsizei count = std::min(rows, volume.height - y);
      const bool isStored = context.succeeds([&] {
        if (volume.depth)
          gl.TexSubImage3D(target, level, 0, y, z, volume.width, count, 1, format, type,
                           band.data());
        else
          gl.TexSubImage2D(target, level, 0, y, volume.width, count, format, type, band.data());
      });
      if (!isStored) return;
    }
  }
}

}  // namespace

void texImage2D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLint border, GLenum format, GLenum type, Pointer& pixels) {
  const Volume volume{width, height, {}};
  requireRoomFor(volume);
  const void* source = unpacked(context.gl, pixels, volume, format, type);
  const bool isMade = context.succeeds([&] {
    context.gl.TexImage2D(target, level, internalFormat, width, height, border, format, type,
                          source);
  });
  if (isMade && pixels.kind == Pointer::Kind::Null)
    fill(context, target, level, volume, format, type);
}

void texImage3D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                Pointer& pixels) {
  const Volume volume{width, height, depth};
  requireRoomFor(volume);
  const void* source = unpacked(context.gl, pixels, volume, format, type);
  const bool isMade = context.succeeds([&] {
    context.gl.TexImage3D(target, level, internalFormat, width, height, depth, border, format, type,
                          source);
  });
  if (isMade && pixels.kind == Pointer::Kind::Null)
    fill(context, target, level, volume, format, type);
}

void texSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                   GLsizei height, GLenum format, GLenum type, Pointer& pixels) {
  const Volume volume{width, height, {}};
  if (pixels.kind == Pointer::Kind::Null) return fill(context, target, level, volume, format, type);
  context.gl.TexSubImage2D(target, level, x, y, width, height, format, type,
                           unpacked(context.gl, pixels, volume, format, type));
}

void texSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLint z,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   Pointer& pixels) {
  const Volume volume{width, height, depth};
  if (pixels.kind == Pointer::Kind::Null) return fill(context, target, level, volume, format, type);
  context.gl.TexSubImage3D(target, level, x, y, z, width, height, depth, format, type,
                           unpacked(context.gl, pixels, volume, format, type));
}

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels) {
  void* destination = packed(context.gl, pixels, {width, height, {}}, format, type);
  // Mesa's clipping overflows.
  const bool isFar = std::max({std::abs(int64_t{x}), std::abs(int64_t{y}), int64_t{width},
                               int64_t{height}}) >= (1 << 30);
  context.gl.ReadPixels(x, y, isFar ? 0 : width, isFar ? 0 : height, format, type, destination);
}

void compressedTexImage2D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLint border, GLsizei bytes,
                          Pointer& data) {
  requireRoomFor({width, height, {}});
  context.gl.CompressedTexImage2D(target, level, format, width, height, border, bytes,
                                  unpackedBytes(context.gl, data, bytes));
}

void compressedTexImage3D(Context& context, GLenum target, GLint level, GLenum format,
                          GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei bytes,
                          Pointer& data) {
  requireRoomFor({width, height, depth});
  context.gl.CompressedTexImage3D(target, level, format, width, height, depth, border, bytes,
                                  unpackedBytes(context.gl, data, bytes));
}

void compressedTexSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLsizei width, GLsizei height, GLenum format, GLsizei bytes,
                             Pointer& data) {
  context.gl.CompressedTexSubImage2D(target, level, x, y, width, height, format, bytes,
                                     unpackedBytes(context.gl, data, bytes));
}

void compressedTexSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format,
                             GLsizei bytes, Pointer& data) {
  context.gl.CompressedTexSubImage3D(target, level, x, y, z, width, height, depth, format, bytes,
                                     unpackedBytes(context.gl, data, bytes));
}

void texStorage2D(Context& context, GLenum target, GLsizei levels, GLenum format, GLsizei width,
                  GLsizei height) {
  requireRoomFor({width, height, target == GL_TEXTURE_CUBE_MAP ? 6 : 1});
  context.gl.TexStorage2D(target, levels, format, width, height);
}

void texStorage3D(Context& context, GLenum target, GLsizei levels, GLenum format, GLsizei width,
                  GLsizei height, GLsizei depth) {
  requireRoomFor({width, height, depth});
  context.gl.TexStorage3D(target, levels, format, width, height, depth);
}

void renderbufferStorageMultisample(Context& context, GLenum target, GLsizei samples, GLenum format,
                                    GLsizei width, GLsizei height) {
  requireRoomFor({width, height, samples > 0 ? 4 : 1});
  // Mesa keeps the old contents if nothing changes.
  if (context.succeeds(
          [&] { context.gl.RenderbufferStorageMultisample(target, samples, format, 0, 0); })) {
    context.gl.RenderbufferStorageMultisample(target, samples, format, width, height);
  }
}

}  // namespace osmesa::webgl
