#include "gl1/textures/destination.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

int longestSide(const Context& context) {
  constexpr int kBorders = 2;
  return context.limits.textureSize + kBorders;
}

}  // namespace

bool exceedsTextureSize(const Context& context, std::initializer_list<int> sides) {
  return std::max(sides) > longestSide(context);
}

bool Destination::isRefused(Context& context) const {
  // Mesa adds offset and size without care for overflow.
  const auto [least, most] = std::minmax_element(offset.begin(), offset.end());
  const bool isTooLarge = exceedsTextureSize(context, {size.width, size.height, depth, *most});
  if (size.isNegative() || depth < 0 || *least < -1 || (isTooLarge && !isProxy(target))) {
    context.raise(GL_INVALID_VALUE);
    return true;
  }
  if (!isTooLarge) return false;
  // Mesa's test of a huge proxy overruns its stack. One that is just too large has the same answer.
  const int side = longestSide(context) + 1;
  const Destination smaller{dimensions, target, level, {side, side}, 1, GL_RGBA, 0};
  context.mode.changeTexture(context, smaller,
                             [&] { smaller.send(context.gl, GL_RGBA, GL_UNSIGNED_BYTE, nullptr); });
  return true;
}

void Destination::send(const Functions& gl, GLenum format, GLenum type, const void* data) const {
  const auto [w, h] = size;
  const auto [x, y, z] = offset;
  if (!internalFormat) {
    if (dimensions == 1) return gl.TexSubImage1D(target, level, x, w, format, type, data);
    if (dimensions == 2) return gl.TexSubImage2D(target, level, x, y, w, h, format, type, data);
    return gl.TexSubImage3D(target, level, x, y, z, w, h, depth, format, type, data);
  }
  const GLint internal = *internalFormat;
  if (dimensions == 1) return gl.TexImage1D(target, level, internal, w, border, format, type, data);
  if (dimensions == 2)
    return gl.TexImage2D(target, level, internal, w, h, border, format, type, data);
  gl.TexImage3D(target, level, internal, w, h, depth, border, format, type, data);
}

void Destination::sendCopy(const Functions& gl, GLint sourceX, GLint sourceY) const {
  const auto [w, h] = size;
  const auto [x, y, z] = offset;
  if (internalFormat) {
    const GLenum internal = *internalFormat;
    if (dimensions == 1)
      return gl.CopyTexImage1D(target, level, internal, sourceX, sourceY, w, border);
    return gl.CopyTexImage2D(target, level, internal, sourceX, sourceY, w, h, border);
  }
  if (dimensions == 1) return gl.CopyTexSubImage1D(target, level, x, sourceX, sourceY, w);
  if (dimensions == 2) return gl.CopyTexSubImage2D(target, level, x, y, sourceX, sourceY, w, h);
  gl.CopyTexSubImage3D(target, level, x, y, z, sourceX, sourceY, w, h);
}

void Destination::sendCompressed(const Functions& gl, GLenum format, GLsizei bytes,
                                 const void* data) const {
  const auto [w, h] = size;
  const auto [x, y, z] = offset;
  if (internalFormat) {
    if (dimensions == 1)
      return gl.CompressedTexImage1D(target, level, format, w, border, bytes, data);
    if (dimensions == 2)
      return gl.CompressedTexImage2D(target, level, format, w, h, border, bytes, data);
    return gl.CompressedTexImage3D(target, level, format, w, h, depth, border, bytes, data);
  }
  if (dimensions == 1) return gl.CompressedTexSubImage1D(target, level, x, w, format, bytes, data);
  if (dimensions == 2)
    return gl.CompressedTexSubImage2D(target, level, x, y, w, h, format, bytes, data);
  gl.CompressedTexSubImage3D(target, level, x, y, z, w, h, depth, format, bytes, data);
}

}  // namespace osmesa::gl1
