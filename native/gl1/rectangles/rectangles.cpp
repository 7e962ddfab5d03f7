#include "gl1/rectangles/rectangles.h"

#include "gl1/context/context.h"
#include "gl1/rectangles/fragments.h"
#include "gl1/rectangles/reading.h"
#include "gl1/transfer/pixel_modes.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {
namespace {

using pixel::Kind;

// Whether the command goes on to make fragments. In feedback mode it gives its token instead.
bool makesFragments(Context& context, GLenum token) {
  if (!context.attributes.raster.isValid) return false;
  feedRasterPositionBack(context, token);
  return context.renderMode.mode == GL_RENDER;
}

Content contentOf(Kind part, Kind whole) {
  if (part == Kind::Depth) return whole == Kind::Depth ? Content::Depths : Content::BareDepths;
  return part == Kind::Stencil ? Content::Stencil : Content::Colors;
}

// `skipped` counts the columns and rows that clipping took from the start of the source.
void drawImage(Context& context, const pixel::Image& source, Kind to, Content content,
               std::array<double, 2> skipped = {}) {
  const pixel::Transfer transfer = transferFor(context, source.encoding.kind, to);
  transfer.gatherStatistics(source);
  if (transfer.sinks()) return;
  const Vector& position = context.attributes.raster.window;
  const auto [zoomX, zoomY] = context.attributes.zoom;
  const Placement placement{position[0] + zoomX * skipped[0], position[1] + zoomY * skipped[1],
                            zoomX, zoomY};
  drawFragments(context, content, source, transfer, placement);
}

// Splits a copy so that no row is overwritten before it is read. A buffer for a very large one
// would come fresh from the system each time, which costs more than the copy itself.
std::vector<Rect> bandsToCopy(Context& context, Kind kind, const Rect& visible, int firstRow) {
  constexpr int64_t kBandPixels = 1 << 21;
  if (context.attributes.zoom[1] != 1 || transferFor(context, kind, kind).convolves()) {
    return {visible};
  }
  std::vector<Rect> bands;
  visible.forEachBand(kBandPixels, [&](const Rect& band) { bands.push_back(band); });
  const bool movesUp = double{context.attributes.raster.window[1]} > firstRow;
  if (movesUp) std::reverse(bands.begin(), bands.end());
  return bands;
}

}  // namespace

void drawPixels(Context& context, GLsizei width, GLsizei height, GLenum format, GLenum type,
                Pointer& pixels) {
  const Size size{width, height};
  if (size.isNegative()) return context.raise(GL_INVALID_VALUE);
  const Kind from = pixel::encodingOf(format, type).kind;
  const Kind to = from == Kind::Index ? context.drawTarget->colorKind() : from;
  if (!context.drawTarget->has(to)) return context.raise(GL_INVALID_OPERATION);
  if (!makesFragments(context, GL_DRAW_PIXEL_TOKEN) || size.isEmpty()) return;
  const pixel::Image image = unpackedImage(context, format, type, size, pixels);
  pixel::forEachPart(
      to, [&](Kind part) { drawImage(context, image.only(part), part, contentOf(part, to)); });
}

void copyPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum type) {
  const Rect rect{x, y, width, height};
  if (rect.size().isNegative()) return context.raise(GL_INVALID_VALUE);
  const ReadTarget& source = *context.readTarget;
  const Kind kind = bufferForCopy(source, type);
  if (!source.gives(kind) || !context.drawTarget->has(kind))
    return context.raise(GL_INVALID_OPERATION);
  const Rect visible = rect.clippedTo(source.boundsOf(kind));
  if (!makesFragments(context, GL_COPY_PIXEL_TOKEN) || visible.isEmpty()) return;
  for (const Rect& band : bandsToCopy(context, kind, visible, y)) {
    pixel::forEachPart(kind, [&](Kind part) {
      const pixel::Picture picture = readPicture(context, part, band);
      drawImage(context, picture.image(), part, contentOf(part, kind),
                {static_cast<double>(band.x) - x, static_cast<double>(band.y) - y});
    });
  }
}

}  // namespace osmesa::gl1
