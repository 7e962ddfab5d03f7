#include "gl1/driver_mode/faults.h"

#include <sstream>

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

[[noreturn]] void refuse(const std::string& reason) {
  throw Failure(Failure::kDriverFault, reason + "; conformance 'spec' makes this call safely");
}

// Mesa swaps into a buffer that has no room for skips or for overlap, and then applies the modes.
void refuseSwappedLayout(const pixel::Store& store, GLenum format, GLenum type, Size size,
                         bool isVolume) {
  const pixel::Encoding encoding = pixel::encodingOf(format, type);
  const bool swaps =
      store.swapBytes != 0 && encoding.elementBytes > 1 && encoding.kind == pixel::Kind::Color;
  if (!swaps) return;
  const bool imagesOverlap = store.imageHeight > 0 && store.imageHeight < size.height;
  const bool skips = store.skipRows > 0 || (isVolume && store.skipImages > 0);
  const int64_t rowEnd = int64_t{store.skipPixels} + size.width;
  if (skips || rowEnd > (store.rowLength > 0 ? store.rowLength : size.width) || imagesOverlap) {
    refuse("Mesa could crash on UNPACK_SWAP_BYTES with skipped, clipped or overlapping pixels");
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

Rect atRasterPosition(const Functions& gl, Size size) {
  const auto position = getFloats(gl, GL_CURRENT_RASTER_POSITION);
  return {nearest<int>(position[0]), nearest<int>(position[1]), size.width, size.height};
}

bool isMesaLaterThan(const Functions& gl, std::pair<int, int> release) {
  const std::string version = getText(gl, GL_VERSION);
  const std::string_view name = "Mesa ";
  const size_t at = version.find(name);
  if (at == std::string::npos) return false;
  std::istringstream numbers(version.substr(at + name.size()));
  std::pair<int, int> found;
  char dot = 0;
  numbers >> found.first >> dot >> found.second;
  return found > release;
}

}  // namespace

void refuseStencilBitmap(GLenum format, GLenum type) {
  if (format == GL_STENCIL_INDEX && type == GL_BITMAP) {
    refuse("Mesa would hang on STENCIL_INDEX as BITMAP");
  }
}

void refuseUnpackLayout(const pixel::Store& store, GLenum format, GLenum type, Size size,
                        bool isVolume) {
  if (size.isEmpty()) return;
  if (format == GL_COLOR_INDEX && !isTight(store, size, isVolume)) {
    refuse("Mesa could crash on COLOR_INDEX with skipped, clipped, padded or overlapping pixels");
  }
  refuseSwappedLayout(store, format, type, size, isVolume);
}

// Mesa strips a texture's border by adding skips of its own.
void refuseBorderLayout(pixel::Store store, GLenum format, GLenum type, Size size) {
  if (size.width < 3) return;
  if (store.rowLength == 0) store.rowLength = size.width;
  // The program's own skips have been judged, and could overflow here.
  store.skipPixels = 1;
  store.skipRows = size.height >= 3 ? 1 : 0;
  refuseUnpackLayout(store, format, type, {size.width - 2, size.height}, /*isVolume=*/false);
}

// Mesa clips a draw by adding skips of its own.
void refuseDrawLayout(const Context& context, GLenum format, GLenum type, Size size) {
  pixel::Store store = context.client.unpack;
  if (format != GL_COLOR_INDEX && store.swapBytes == 0) return;
  refuseUnpackLayout(store, format, type, size, /*isVolume=*/false);
  const Functions& gl = context.gl;
  if (getInteger(gl, GL_CURRENT_RASTER_POSITION_VALID) == 0) return;
  const Rect whole = atRasterPosition(gl, size);
  const int most = context.limits.textureSize;
  Rect visible = whole.clippedTo({whole.x, whole.y, most, most});
  if (getFloats(gl, GL_ZOOM_X)[0] == 1 && getFloats(gl, GL_ZOOM_Y)[0] == 1) {
    const auto box = getIntegers(gl, GL_SCISSOR_BOX);
    visible = whole.clippedTo(context.drawTarget->bounds());
    if (isOn(gl, GL_SCISSOR_TEST)) visible = visible.clippedTo({box[0], box[1], box[2], box[3]});
  }
  if (visible.isEmpty()) return;
  if (store.rowLength == 0) store.rowLength = size.width;
  store.skipPixels += visible.x - whole.x;
  store.skipRows += visible.y - whole.y;
  refuseUnpackLayout(store, format, type, visible.size(), /*isVolume=*/false);
}

// Mesa 26.1 frees the texture of the maps after the draw, and again with the context. 25.0 is the
// last release that is known not to.
void refuseMappedDraw(const Context& context, GLenum format, GLenum type) {
  if (!context.hasDriverTransferModes || getInteger(context.gl, GL_MAP_COLOR) == 0) return;
  const bool isColor = pixel::encodingOf(format, type).kind == pixel::Kind::Color;
  if (isColor && isMesaLaterThan(context.gl, {25, 0})) {
    refuse("Mesa could crash after a draw of colours with MAP_COLOR");
  }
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

// Mesa clips every read to the colour buffer, also one of a depth buffer that is smaller.
void refuseUnevenRead(const Context& context, const Rect& rect) {
  const ReadTarget& source = *context.readTarget;
  const Rect ofColors = rect.clippedTo(source.boundsOf(source.colorKind()));
  if (!(ofColors.size() == rect.clippedTo(source.bounds()).size())) {
    refuse("Mesa could crash on a read from where only some of the attached images reach");
  }
}

void refuseUnclippedCopy(const Context& context, const Rect& source, GLenum type) {
  if (source.isEmpty()) return;
  if (getInteger(context.gl, GL_CURRENT_RASTER_POSITION_VALID) == 0) return;
  refuseFarRectangle(source);
  if (std::max(source.width, source.height) > context.limits.textureSize) {
    refuse("Mesa could crash on a copy that is larger than its largest texture");
  }
  if (type != GL_STENCIL && type != GL_DEPTH_STENCIL) return;
  const Rect target = atRasterPosition(context.gl, source.size());
  const auto isInside = [](const Rect& rect, const Target& buffers) {
    return rect.clippedTo(buffers.bounds()).size() == rect.size();
  };
  if (!isInside(source, *context.readTarget) || !isInside(target, *context.drawTarget)) {
    refuse("Mesa does not clip stencil copies, and could crash on one that leaves the window");
  }
}

}  // namespace osmesa::gl1
