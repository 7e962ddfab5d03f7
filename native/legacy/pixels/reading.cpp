#include "legacy/pixels/reading.h"

#include "context/context.h"
#include "legacy/driver_faults.h"
#include "legacy/pixels/pixel_modes.h"
#include "legacy/pixels/pixel_store.h"
#include "pixel/converter.h"
#include "pixel/machine.h"

namespace osmesa {
namespace {

using pixel::Kind;

// A strip of this size is still in the cache when it is converted.
constexpr int64_t kStripPixels = 1 << 15;
// Threads share larger ones, which still bound the memory that a read takes.
constexpr int64_t kSharedStripPixels = 1 << 22;

// `rect` lies in the window, and `target` has the size of the transfer's result.
void readAndConvert(Context& context, Kind from, const Rect& rect, const pixel::Transfer& transfer,
                    const pixel::Image& target) {
  if (transfer.convolves() || transfer.gathersStatistics()) {
    const pixel::Picture picture = readPicture(context, from, rect);
    transfer.gatherStatistics(picture.image());
    if (!transfer.sinks()) convert(transfer, picture.image(), target);
    return;
  }
  Surface& surface = *context.surface;
  const NeutralPixelState neutral(context);
  surface.resolve(from, rect);
  if (transfer.isIdentity() && pixel::tuning().fastPaths && surface.canReadInto(target)) {
    return surface.read(rect, target);
  }
  const pixel::Encoding encoding = surface.encodingOf(from);
  const pixel::Converter converter(transfer, {encoding, {}}, target, rect.size().area());
  std::optional<pixel::Picture> strip;
  rect.forEachBand(converter.isHeavy() ? kSharedStripPixels : kStripPixels, [&](const Rect& band) {
    if (!strip) strip.emplace(encoding, band.size());
    const pixel::Image stored = strip->reshaped(band.size());
    surface.read(band, stored);
    converter.convert(stored, stored.bounds(),
                      target.part({0, band.y - rect.y, band.width, band.height}));
  });
}

}  // namespace

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels) {
  const Rect rect{x, y, width, height};
  if (rect.size().isNegative()) return context.raise(GL_INVALID_VALUE);
  Surface& surface = *context.surface;
  const Kind to = pixel::encodingOf(format, type).kind;
  const Kind from = to == Kind::Color ? surface.colorKind() : to;
  const Rect visible = rect.clippedTo(surface.bounds());

  if (!context.followsSpec) {
    pixels.require(packedBytes(context, format, type, rect.size()));
    if (surface.has(from) && !visible.isEmpty()) refuseStencilBitmap(context, format, type);
    refuseFarRectangle(rect);
    if (surface.has(from)) surface.resolve(from, visible);
    return context.gl.ReadPixels(x, y, width, height, format, type, pixels.span.data);
  }

  if (!surface.has(from)) return context.raise(GL_INVALID_OPERATION);
  const pixel::Transfer transfer = transferFor(context, from, to);
  const Size size = transfer.resultSize(rect.size());
  pixels.require(packedBytes(context, format, type, size));
  // Pixels outside the window have no defined value, and their place in the array is left alone.
  const Size filled = transfer.resultSize(visible.size());
  if (filled.isEmpty()) return;
  const pixel::Image target = packedImage(context, format, type, size, pixels);
  readAndConvert(context, from, visible, transfer,
                 target.part({visible.x - x, visible.y - y, filled.width, filled.height}));
}

void readTopDown(Context& context, const Rect& rect, GLenum format, GLenum type, Pointer& pixels) {
  context.settle();
  if (!(rect.clippedTo(context.surface->bounds()).size() == rect.size())) {
    throw Failure(Failure::kArgumentRange, "region must lie in the buffer");
  }
  const pixel::Encoding encoding = pixel::encodingOf(format, type);
  pixels.require(rect.size().area() * encoding.pixelBytes);
  const pixel::Image target = pixel::tightImage(encoding, rect.size(), pixels.span.data);
  readAndConvert(context, encoding.kind, rect, {}, target.upsideDown());
}

pixel::Picture readPicture(Context& context, Kind kind, const Rect& rect) {
  Surface& surface = *context.surface;
  pixel::Picture picture(surface.encodingOf(kind), rect.size());
  const Rect visible = rect.clippedTo(surface.bounds());
  if (!(visible.size() == rect.size())) picture.clear();
  if (visible.isEmpty()) return picture;
  const NeutralPixelState neutral(context);
  surface.resolve(kind, visible);
  surface.read(visible, picture.image().part({visible.x - rect.x, visible.y - rect.y, visible.width,
                                              visible.height}));
  return picture;
}

}  // namespace osmesa
