#include "gl1/driver_mode/faults.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

[[noreturn]] void refuse(const std::string& reason) {
  throw Failure(Failure::kDriverFault, reason + "; conformance 'spec' makes this call safely");
}

}  // namespace

void refuseStencilBitmap(GLenum format, GLenum type) {
  if (format == GL_STENCIL_INDEX && type == GL_BITMAP) {
    refuse("Mesa would hang on STENCIL_INDEX as BITMAP");
  }
}

// Mesa swaps into a buffer that has no room for skips or for overlap, and then applies the modes.
void refuseSwappedLayout(const Context& context, GLenum format, GLenum type, Size size,
                         bool isVolume) {
  const pixel::Store& store = context.client.unpack;
  const pixel::Encoding encoding = pixel::encodingOf(format, type);
  const bool swaps =
      store.swapBytes != 0 && encoding.elementBytes > 1 && encoding.kind == pixel::Kind::Color;
  if (!swaps || size.isEmpty()) return;
  const bool imagesOverlap = store.imageHeight > 0 && store.imageHeight < size.height;
  const bool skips = store.skipRows > 0 || (isVolume && store.skipImages > 0);
  const int64_t rowEnd = int64_t{store.skipPixels} + size.width;
  if (skips || rowEnd > (store.rowLength > 0 ? store.rowLength : size.width) || imagesOverlap) {
    refuse("Mesa could crash on UNPACK_SWAP_BYTES with skipped or overlapping pixels");
  }
}

void refuseFarRectangle(const Rect& rect) {
  constexpr int kFar = 1 << 29;
  const auto [least, most] = std::minmax({rect.x, rect.y, rect.width, rect.height});
  if (least < -kFar || most > kFar) refuse("Mesa's clipping would overflow, and could crash");
}

void refuseUnclippedCopy(const Context& context, const Rect& source, GLenum type) {
  if (source.isEmpty()) return;
  if (getInteger(context.gl, GL_CURRENT_RASTER_POSITION_VALID) == 0) return;
  refuseFarRectangle(source);
  if (std::max(source.width, source.height) > context.limits.textureSize) {
    refuse("Mesa could crash on a copy that is larger than its largest texture");
  }
  if (type != GL_STENCIL) return;
  const auto position = getFloats(context.gl, GL_CURRENT_RASTER_POSITION);
  const Rect target{nearest<int>(position[0]), nearest<int>(position[1]), source.width,
                    source.height};
  const auto isInside = [&](const Rect& rect) {
    return rect.clippedTo(context.readTarget->bounds()).size() == rect.size();
  };
  if (!isInside(source) || !isInside(target)) {
    refuse("Mesa does not clip stencil copies, and could crash on one that leaves the window");
  }
}

}  // namespace osmesa::gl1
