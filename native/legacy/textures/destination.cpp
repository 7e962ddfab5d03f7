#include "legacy/textures/destination.h"

#include "context/context.h"
#include "generated/groups.h"

namespace osmesa {
namespace {

int longestSide(const Context& context) {
  constexpr int kBorders = 2;
  return context.limits.textureSize + kBorders;
}

bool isInternalFormat(const Context& context, GLint format) {
  if ((format >= 1 && format <= 4) || countForTextureFormat(format) > 0) return true;
  std::vector<GLint> compressed(getInteger(context.gl, GL_NUM_COMPRESSED_TEXTURE_FORMATS));
  if (!compressed.empty()) context.gl.GetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, compressed.data());
  return std::find(compressed.begin(), compressed.end(), format) != compressed.end();
}

}  // namespace

bool exceedsTextureSize(const Context& context, std::initializer_list<int> sides) {
  return std::max(sides) > longestSide(context);
}

bool Destination::isRefused(Context& context) const {
  // Mesa adds offset and size without care for overflow.
  const auto [least, most] = std::minmax_element(offset.begin(), offset.end());
  const bool isTooLarge = exceedsTextureSize(context, {size.width, size.height, depth, *most});
  const bool isUnknown =
      context.followsSpec && internalFormat && !isInternalFormat(context, *internalFormat);
  if (size.isNegative() || depth < 0 || *least < -1 || isUnknown ||
      (isTooLarge && !isProxy(target))) {
    return context.raiseIfError(GL_INVALID_VALUE);
  }
  if (!isTooLarge) return false;
  // Mesa's test of a huge proxy overruns its stack. One that is just too large has the same answer.
  const int side = longestSide(context) + 1;
  const Destination smaller{dimensions, target, level, {side, side}, 1, GL_RGBA, 0};
  smaller.send(context.gl, smaller.size, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  return true;
}

void Destination::send(const Functions& gl, Size sent, GLenum format, GLenum type,
                       const void* data) const {
  const auto [w, h] = sent;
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

}  // namespace osmesa
