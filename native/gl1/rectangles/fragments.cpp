#include "gl1/rectangles/fragments.h"

#include "gl1/context/context.h"
#include "gl1/rectangles/rasterizer.h"
#include "gl1/transfer/pixel_modes.h"
#include "pixel/machine.h"

namespace osmesa::gl1 {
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

// Whether a test, blending, a mask or a query, other than the scissor test, is in force.
bool hasFragmentOperations(const Functions& gl) {
  return std::any_of(kFragmentOperations.begin(), kFragmentOperations.end(),
                     [&](GLenum operation) { return isOn(gl, operation); }) ||
         isQueryActive(gl) || masksColors(gl);
}

pixel::Encoding encodingFor(const DrawTarget& target, Content content, bool needsFloats) {
  if (content == Content::Depths || content == Content::BareDepths) {
    return pixel::encodingOf(GL_DEPTH_COMPONENT, GL_FLOAT);
  }
  if (content == Content::Stencil) return pixel::encodingOf(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
  if (content == Content::Coverage || target.colorKind() == pixel::Kind::Index) {
    return pixel::encodingOf(GL_COLOR_INDEX, GL_UNSIGNED_BYTE);
  }
  return needsFloats ? pixel::encodingOf(GL_RGBA, GL_FLOAT) : target.colorEncoding();
}

}  // namespace

pixel::Zoom zoomOf(const Placement& placement, Size size, const Rect& window) {
  return {{placement.x, placement.zoomX, size.width, window.x, window.width},
          {placement.y, placement.zoomY, size.height, window.y, window.height}};
}

void drawFragments(Context& context, Content content, const pixel::Image& source,
                   const pixel::Transfer& transfer, const Placement& placement) {
  const DrawTarget& target = *context.drawTarget;
  const pixel::Zoom zoom =
      zoomOf(placement, transfer.resultSize(source.size), writablePart(context.gl, target));
  if (zoom.covered().isEmpty()) return;
  const NeutralPixelState neutral(context);
  const bool isRgba = target.colorKind() == pixel::Kind::Color;

  std::optional<FragmentStages> stages;
  if (content < Content::Stencil && isRgba) {
    stages.emplace(context, FragmentStages::Origin::RasterPosition);
    if (!stages->changeColors()) stages.reset();
  }
  // A texture environment can magnify the rounding to bytes.
  const bool isExactAsBytes = source.encoding.type == GL_UNSIGNED_BYTE && transfer.isIdentity();
  const pixel::Encoding encoding = encodingFor(target, content, stages && !isExactAsBytes);
  const auto feedTo = [&](const Write& write) { feed(source, transfer, zoom, encoding, write); };

  // Only the context's own textures can be written to directly.
  Framebuffer* own = context.framebuffers.drawn == nullptr ? context.framebuffer : nullptr;
  // With multisampling, the bits that the mask protects differ from sample to sample.
  if (own != nullptr && content == Content::Stencil && !target.isMultisampled()) {
    const auto mask = static_cast<uint8_t>(getInteger(context.gl, GL_STENCIL_WRITEMASK));
    return feedTo([&](const Rect& band, const pixel::Image& values) {
      own->writeStencil(band, values, mask);
    });
  }
  if (own != nullptr && content == Content::Colors && isRgba && !stages &&
      !hasFragmentOperations(context.gl) && pixel::tuning().fastPaths) {
    return feedTo(
        [&](const Rect& band, const pixel::Image& colors) { own->writeColors(band, colors); });
  }
  Rasterizer rasterizer(context, content, stages ? &*stages : nullptr);
  feedTo([&](const Rect& band, const pixel::Image& values) { rasterizer.draw(band, values); });
}

}  // namespace osmesa::gl1
