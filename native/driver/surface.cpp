#include "driver/surface.h"

#include "base/headroom.h"
#include "base/quotas.h"
#include "driver/state.h"

namespace osmesa {

using pixel::Kind;

bool Surface::has(Kind kind) const {
  if (kind == Kind::Depth) return config_.depthBits > 0;
  if (kind == Kind::Stencil) return config_.stencilBits > 0;
  return kind == colorKind();
}

int64_t Surface::bytesFor(Size size) const {
  const int depthBytes = config_.depthBits > 24 ? 8 : 4;
  const int sampleBytes =
      (config_.doubleBuffer ? 8 : 4) + (has(Kind::Depth) || has(Kind::Stencil) ? depthBytes : 0);
  return size.area() * (sampleBytes * (config_.samples + 1) + (config_.accumBits > 0 ? 16 : 0));
}

void Surface::checkQuota(Size size) const {
  if (bytesFor(size) <= quota::kSurfaceBytes) return requireHeadroom(bytesFor(size));
  throw Failure(Failure::kLimit, "this width and height need " +
                                     std::to_string(bytesFor(size) >> 20) +
                                     " MiB of buffers, and the limit is " +
                                     std::to_string(quota::kSurfaceBytes >> 20));
}

Surface::Access Surface::accessTo(Kind kind) const {
  constexpr std::array kFormats = {GL_RGBA, GL_COLOR_INDEX, GL_STENCIL_INDEX, GL_DEPTH_COMPONENT};
  const GLenum format = kFormats.at(static_cast<size_t>(kind));
  const GLenum type = kind == Kind::Depth ? GL_FLOAT : GL_UNSIGNED_BYTE;
  return {format, type, pixel::encodingOf(format, type)};
}

bool Surface::canReadInto(const pixel::Image& image) const {
  return image.encoding == encodingOf(image.encoding.kind) && !image.swapBytes &&
         image.rowStride == ptrdiff_t{image.size.width} * image.encoding.pixelBytes;
}

void Surface::fetch(const Rect& rect, const Access& access, void* data) const {
  gl_.ReadPixels(rect.x, rect.y, rect.width, rect.height, access.format, access.type, data);
}

void Surface::read(const Rect& rect, const pixel::Image& image) const {
  const Access access = accessTo(image.encoding.kind);
  const bool isUpsideDown = image.rowStride < 0;
  const auto rowLength = static_cast<GLint>(std::abs(image.rowStride) / image.encoding.pixelBytes);
  gl_.PixelStorei(GL_PACK_ROW_LENGTH, rowLength);
  if (isUpsideDown) gl_.PixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
  fetch(rect, access, image.row(isUpsideDown ? rect.height - 1 : 0));
  if (isUpsideDown) gl_.PixelStorei(GL_PACK_INVERT_MESA, GL_FALSE);
  gl_.PixelStorei(GL_PACK_ROW_LENGTH, 0);
}

WindowSurface::WindowSurface(Backend& backend, const Config& config)
    : Surface(backend.bindings().functions, config), backend_(backend) {
  if (config.doubleBuffer || config.samples > 0) {
    throw Failure(Failure::kUnsupported, backend.library().path() +
                                             " has no framebuffer objects, so no doubleBuffer and "
                                             "no samples");
  }
  checkQuota(config.size);
  backend.useWindow(config);
  gl_.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void WindowSurface::resize(Size size) {
  checkQuota(size);
  const auto [x, y, width, height] = getIntegers(gl_, GL_VIEWPORT);
  backend_.resizeWindow(size);
  config_.size = size;
  gl_.Viewport(x, y, width, height);
  gl_.PushAttrib(GL_ALL_ATTRIB_BITS);
  gl_.Disable(GL_SCISSOR_TEST);
  gl_.DepthMask(GL_TRUE);
  gl_.StencilMask(~0U);
  gl_.ClearDepth(1);
  gl_.ClearStencil(0);
  gl_.Clear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  gl_.PopAttrib();
}

}  // namespace osmesa
