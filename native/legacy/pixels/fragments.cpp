#include "legacy/pixels/fragments.h"

#include "context/context.h"
#include "legacy/pixels/fragment_state.h"
#include "legacy/pixels/pixel_modes.h"
#include "legacy/pixels/rasterizer.h"
#include "pixel/machine.h"
#include "pixel/zoom.h"

namespace osmesa {
namespace {

// A band of this many bytes bounds the memory that a draw takes.
constexpr int64_t kBandBytes = 1 << 23;

using Write = std::function<void(const Rect& window, const pixel::Image& values)>;

// Hands the visible pixels to `write`, zoomed and in the given encoding.
void feed(const pixel::Image& source, const pixel::Transfer& transfer, const pixel::Zoom& zoom,
          const pixel::Encoding& encoding, const Write& write) {
  const Rect covered = zoom.covered();
  const pixel::Converter converter(transfer, source, {encoding, {}}, covered.size().area());
  // Mesa can read such rows where they are.
  const bool needsNoCopy = converter.path() == pixel::Converter::Path::Copy && zoom.isShift() &&
                           source.rowStride % encoding.pixelBytes == 0 &&
                           source.rowStride < (1 << 30);
  std::optional<pixel::Picture> staging;
  covered.forEachBand(kBandBytes / std::max(encoding.pixelBytes, 4), [&](const Rect& band) {
    if (needsNoCopy) return write(band, source.part(zoom.shiftedFrom(band)));
    if (!staging) staging.emplace(encoding, band.size());
    const pixel::Image values = staging->reshaped(band.size());
    zoom.fill(converter, source, band, values);
    write(band, values);
  });
}

}  // namespace

void drawFragments(Context& context, Content content, const pixel::Image& source,
                   const pixel::Transfer& transfer, const Placement& placement) {
  const Size size = transfer.resultSize(source.size);
  const Rect window = context.surface->writable();
  const pixel::Zoom zoom{{placement.x, placement.zoomX, size.width, window.x, window.width},
                         {placement.y, placement.zoomY, size.height, window.y, window.height}};
  if (zoom.covered().isEmpty()) return;
  const NeutralPixelState neutral(context);
  Framebuffer& framebuffer = *context.framebuffer;

  if (content == Content::Stencil) {
    const auto mask = static_cast<uint8_t>(getInteger(context.gl, GL_STENCIL_WRITEMASK));
    return feed(source, transfer, zoom, pixel::encodingOf(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE),
                [&](const Rect& band, const pixel::Image& values) {
                  framebuffer.writeStencil(band, values, mask);
                });
  }
  const bool isRgba = !context.config.indexMode;
  const bool changesColors = isRgba && changesFragmentColors(context);
  if (content == Content::Colors && isRgba && !changesColors && !hasFragmentOperations(context) &&
      pixel::tuning().fastPaths) {
    return feed(source, transfer, zoom, pixel::encodingOf(GL_RGBA, GL_UNSIGNED_BYTE),
                [&](const Rect& band, const pixel::Image& colors) {
                  framebuffer.writeColors(band, colors);
                });
  }
  Rasterizer rasterizer(context, content, changesColors);
  feed(source, transfer, zoom, rasterizer.encoding(),
       [&](const Rect& band, const pixel::Image& values) { rasterizer.draw(band, values); });
}

}  // namespace osmesa
