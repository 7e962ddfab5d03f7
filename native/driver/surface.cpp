#include "driver/surface.h"

#include "base/headroom.h"
#include "base/quotas.h"
#include "driver/state.h"

namespace osmesa {

using pixel::Kind;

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

bool WindowSurface::canReadInto(const pixel::Image& image) const {
  return image.encoding == encodingOf(image.encoding.kind) && !image.swapBytes &&
         image.rowStride == ptrdiff_t{image.size.width} * image.encoding.pixelBytes;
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
