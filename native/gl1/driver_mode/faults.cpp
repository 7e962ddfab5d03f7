#include "gl1/driver_mode/faults.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

[[noreturn]] void refuse(const std::string& reason) {
  throw Failure(Failure::kDriverFault, reason + "; conformance 'spec' makes this call safely");
}

// Mesa swaps into a buffer that has no room for skips or for overlap, and then applies the modes.
void refuseSwappedLayout(const Context& context, GLenum format, GLenum type, Size size,
                         bool isVolume) {
  const pixel::Store& store = context.client.unpack;
  const pixel::Encoding encoding = pixel::encodingOf(format, type);
  const bool swaps =
      store.swapBytes != 0 && encoding.elementBytes > 1 && encoding.kind == pixel::Kind::Color;
  if (!swaps) return;
  const bool imagesOverlap = store.imageHeight > 0 && store.imageHeight < size.height;
  const bool skips = store.skipRows > 0 || (isVolume && store.skipImages > 0);
  const int64_t rowEnd = int64_t{store.skipPixels} + size.width;
  if (skips || rowEnd > (store.rowLength > 0 ? store.rowLength : size.width) || imagesOverlap) {
    refuse("Mesa could crash on UNPACK_SWAP_BYTES with skipped or overlapping pixels");
  }
}

// Mesa turns indices into tightly packed RGBA bytes, and applies the modes to those once more.
bool isTight(const pixel::Store& store, Size size, bool isVolume) {
  const bool padsRows = store.alignment == 8 && size.width % 2 == 1;
  const bool spacesImages =
      store.skipImages > 0 || (store.imageHeight > 0 && store.imageHeight != size.height);
  return store.skipPixels == 0 && store.skipRows == 0 && !padsRows &&
         (store.rowLength == 0 || store.rowLength == size.width) && !(isVolume && spacesImages);
}

}  // namespace

void refuseStencilBitmap(GLenum format, GLenum type) {
  if (format == GL_STENCIL_INDEX && type == GL_BITMAP) {
    refuse("Mesa would hang on STENCIL_INDEX as BITMAP");
  }
}

void refuseUnpackLayout(const Context& context, GLenum format, GLenum type, Size size,
                        bool isVolume) {
  if (size.isEmpty()) return;
  if (format == GL_COLOR_INDEX && !isTight(context.client.unpack, size, isVolume)) {
    refuse("Mesa could crash on COLOR_INDEX with skipped, padded or overlapping pixels");
  }
  refuseSwappedLayout(context, format, type, size, isVolume);
}

// Mesa clears one byte past the end of its copy.
Outcome refuseShiftedStipple(Context& context, Pointer& /*mask*/) {
  if (context.client.unpack.skipPixels % 8 != 0) {
    refuse("Mesa could crash on a stipple whose UNPACK_SKIP_PIXELS is no multiple of 8");
  }
  return Outcome::Forward;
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
