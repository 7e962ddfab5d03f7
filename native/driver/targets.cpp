#include "driver/targets.h"

namespace osmesa {

using pixel::Kind;

bool Target::has(Kind kind) const {
  if (kind == Kind::DepthStencil) return depthBits() > 0 && hasStencil();
  if (kind == Kind::Depth) return depthBits() > 0;
  return kind == Kind::Stencil ? hasStencil() : kind == colorKind();
}

bool ReadTarget::gives(Kind kind) const {
  return has(kind) && (kind != colorKind() || hasReadBuffer());
}

ReadTarget::Access ReadTarget::accessAs(GLenum format, GLenum type) {
  return {format, type, pixel::encodingOf(format, type)};
}

ReadTarget::Access ReadTarget::accessToDepths(int bits, bool isInterleaved) {
  if (bits != 24)
    return accessAs(GL_DEPTH_COMPONENT, bits == 16 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT);
  const pixel::Encoding encoding = pixel::encodingOf(GL_DEPTH_COMPONENT, pixel::kDepth24);
  if (isInterleaved) return {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, encoding};
  return {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, encoding};
}

ReadTarget::Access ReadTarget::accessTo(Kind kind) const {
  if (kind == Kind::DepthStencil) return accessAs(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
  constexpr std::array kFormats = {GL_RGBA, GL_COLOR_INDEX, GL_STENCIL_INDEX, GL_DEPTH_COMPONENT};
  return accessAs(kFormats.at(static_cast<size_t>(kind)),
                  kind == Kind::Depth ? GL_FLOAT : GL_UNSIGNED_BYTE);
}

bool ReadTarget::canReadInto(const pixel::Image& image) const {
  const Kind kind = image.encoding.kind;
  const ptrdiff_t stride = kind == Kind::Color ? std::abs(image.rowStride) : image.rowStride;
  const int pixelBytes = image.encoding.pixelBytes;
  return image.encoding.type == GL_UNSIGNED_BYTE && kind != Kind::Depth &&
         image.encoding == encodingOf(kind) && stride % pixelBytes == 0 &&
         stride >= ptrdiff_t{image.size.width} * pixelBytes && stride < (1 << 30);
}

void ReadTarget::fetch(const Rect& rect, const Access& access, void* data) const {
  gl_.ReadPixels(rect.x, rect.y, rect.width, rect.height, access.format, access.type, data);
}

void ReadTarget::read(const Rect& rect, const pixel::Image& image) const {
  const Access access = accessTo(image.encoding.kind);
  const bool isUpsideDown = image.rowStride < 0;
  const auto rowLength = static_cast<GLint>(std::abs(image.rowStride) / image.encoding.pixelBytes);
  gl_.PixelStorei(GL_PACK_ROW_LENGTH, rowLength);
  if (isUpsideDown) gl_.PixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
  fetch(rect, access, image.row(isUpsideDown ? rect.height - 1 : 0));
  if (isUpsideDown) gl_.PixelStorei(GL_PACK_INVERT_MESA, GL_FALSE);
  gl_.PixelStorei(GL_PACK_ROW_LENGTH, 0);
}

GLbitfield bufferBitsOf(Kind kind) {
  if (kind == Kind::DepthStencil) return GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
  if (kind == Kind::Depth) return GL_DEPTH_BUFFER_BIT;
  return kind == Kind::Stencil ? GL_STENCIL_BUFFER_BIT : GL_COLOR_BUFFER_BIT;
}

GLuint bindSpareForReading(const Functions& gl, StateOverride& state) {
  GLuint spare = 0;
  gl.CreateFramebuffers(1, &spare);
  state.onExit([&gl, spare, bound = getInteger(gl, GL_READ_FRAMEBUFFER_BINDING)] {
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, bound);
    gl.DeleteFramebuffers(1, &spare);
  });
  gl.BindFramebuffer(GL_READ_FRAMEBUFFER, spare);
  return spare;
}

Rect writablePart(const Functions& gl, const Target& target) {
  if (!isOn(gl, GL_SCISSOR_TEST)) return target.bounds();
  const auto [x, y, width, height] = getIntegers(gl, GL_SCISSOR_BOX);
  return target.bounds().clippedTo({x, y, width, height});
}

}  // namespace osmesa
