#include "core/reading.h"

#include "base/failure.h"
#include "pixel/converter.h"
#include "pixel/machine.h"

namespace osmesa {
namespace {

// A strip of this size is still in the cache when it is converted.
constexpr int64_t kStripPixels = 1 << 15;
// Threads share larger ones, which still bound the memory that a read takes.
constexpr int64_t kSharedStripPixels = 1 << 22;

}  // namespace

pixel::Picture readStored(ReadTarget& source, pixel::Kind kind, const Rect& rect) {
  pixel::Picture picture(source.encodingOf(kind), rect.size());
  const Rect visible = rect.clippedTo(source.boundsOf(kind));
  if (!(visible.size() == rect.size())) picture.clear();
  if (visible.isEmpty()) return picture;
  source.resolve(kind, visible);
  source.read(visible, picture.image().part({visible.x - rect.x, visible.y - rect.y, visible.width,
                                             visible.height}));
  return picture;
}

void readConverted(ReadTarget& source, pixel::Kind from, const Rect& rect,
                   const pixel::Transfer& transfer, const pixel::Image& image) {
  if (transfer.convolves() || transfer.gathersStatistics()) {
    const pixel::Picture picture = readStored(source, from, rect);
    transfer.gatherStatistics(picture.image());
    if (!transfer.sinks()) convert(transfer, picture.image(), image);
    return;
  }
  source.resolve(from, rect);
  if (transfer.isIdentity() && pixel::tuning().fastPaths && source.canReadInto(image)) {
    return source.read(rect, image);
  }
  const pixel::Encoding encoding = source.encodingOf(from);
  const pixel::Converter converter(transfer, {encoding, {}}, image, rect.size().area());
  std::optional<pixel::Picture> strip;
  rect.forEachBand(converter.isHeavy() ? kSharedStripPixels : kStripPixels, [&](const Rect& band) {
    if (!strip) strip.emplace(encoding, band.size());
    const pixel::Image stored = strip->reshaped(band.size());
    source.read(band, stored);
    converter.convert(stored, stored.bounds(),
                      image.part({0, band.y - rect.y, band.width, band.height}));
  });
}

void readTopDown(ReadTarget& source, const Rect& rect, GLenum format, GLenum type,
                 Pointer& pixels) {
  if (!(rect.clippedTo(source.bounds()).size() == rect.size())) {
    throw Failure(Failure::kArgumentRange, "region must lie in the buffer");
  }
  const pixel::Encoding encoding = pixel::encodingOf(format, type);
  if (!source.gives(encoding.kind)) throw Failure(Failure::kState, "there is no such buffer");
  pixels.require(rect.size().area() * encoding.pixelBytes);
  const pixel::Image image = pixel::tightImage(encoding, rect.size(), pixels.span.data);
  readConverted(source, encoding.kind, rect, {}, image.upsideDown());
}

}  // namespace osmesa
