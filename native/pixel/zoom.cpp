#include "pixel/zoom.h"

namespace osmesa::pixel {
namespace {

template <class Pixel>
void gather(const ZoomAxis& columns, const Rect& window, int firstSource, const uint8_t* from,
            uint8_t* to) {
  for (int x = 0; x < window.width; x++) {
    const size_t source = columns.sourceOf(window.x + x) - firstSource;
    store(to + x * sizeof(Pixel), load<Pixel>(from + source * sizeof(Pixel)));
  }
}

}  // namespace

ZoomAxis::ZoomAxis(double origin, double zoom, int sourceCount, int visibleFirst, int visibleCount)
    : isShift_(zoom == 1) {
  const double far = origin + zoom * sourceCount;
  const double visibleEnd = static_cast<double>(visibleFirst) + visibleCount;
  const auto bounded = [&](double x) {
    return static_cast<int>(clampTo<double>(x, visibleFirst, visibleEnd));
  };
  const int end = bounded(std::max(origin, far) + 1);
  for (int pixel = bounded(std::min(origin, far) - 1); pixel < end; pixel++) {
    // A centre on an edge belongs to the source pixel whose left or bottom edge that is.
    const double position = (pixel + 0.5 - origin) / zoom;
    const double source = zoom > 0 ? std::floor(position) : std::ceil(position) - 1;
    if (!(source >= 0 && source < sourceCount)) continue;
    if (sources_.empty()) first_ = pixel;
    sources_.push_back(static_cast<int>(source));
  }
  if (!sources_.empty() && sources_.back() - sources_.front() != count() - 1) isShift_ = false;
}

Rect Zoom::shiftedFrom(const Rect& window) const {
  return {columns.sourceOf(window.x), rows.sourceOf(window.y), window.width, window.height};
}

void Zoom::fill(const Converter& converter, const Image& source, const Rect& window,
                const Image& target) const {
  if (isShift()) return converter.convert(source, shiftedFrom(window), target);
  const auto [left, right] =
      std::minmax({columns.sourceOf(window.x), columns.sourceOf(window.x + window.width - 1)});
  const Picture line(target.encoding, {right - left + 1, 1});
  const int pixelBytes = target.encoding.pixelBytes;
  const auto spread = pixelBytes == 1   ? gather<uint8_t>
                      : pixelBytes == 4 ? gather<uint32_t>
                                        : gather<Color>;
  for (int y = 0; y < window.height; y++) {
    const int sourceRow = rows.sourceOf(window.y + y);
    if (y > 0 && sourceRow == rows.sourceOf(window.y + y - 1)) {
      std::memcpy(target.row(y), target.row(y - 1), static_cast<size_t>(window.width) * pixelBytes);
      continue;
    }
    converter.convert(source, {left, sourceRow, right - left + 1, 1}, line.image());
    spread(columns, window, left, line.image().data, target.row(y));
  }
}

}  // namespace osmesa::pixel
