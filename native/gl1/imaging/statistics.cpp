#include "gl1/imaging/statistics.h"

#include "gl1/context/context.h"
#include "gl1/imaging/color_tables.h"
#include "gl1/imaging/imaging_state.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {
namespace {

using pixel::BaseFormat;

// Whether a table of this internal format counts the channel. Luminance counts red.
bool counts(GLenum internalFormat, int channel) {
  return BaseFormat::of(internalFormat).sourceOf(channel) == channel;
}

// Counts are not colours: they are packed as they are, and stop at the largest value of the type.
void packCounts(const std::array<uint32_t, 4>& entry, const pixel::Image& pixel) {
  const pixel::Encoding encoding = pixel.encoding.withRedAsLuminance();
  uint32_t word = 0;
  for (int i = 0; i < encoding.components; i++) {
    const uint32_t count = entry[encoding.channels[i]];
    if (encoding.isPacked()) {
      word |= std::min(count, (1U << encoding.fields[i].bits) - 1) << encoding.fields[i].shift;
      continue;
    }
    withType(encoding.type, [&](auto zero) {
      using T = decltype(zero);
      const auto value = static_cast<T>(std::min<double>(count, std::numeric_limits<T>::max()));
      store(pixel.data + i * sizeof(T), inImageOrder(value, pixel));
    });
  }
  if (!encoding.isPacked()) return;
  std::memcpy(pixel.data, &word, encoding.pixelBytes);
  if (pixel.swapBytes) std::reverse(pixel.data, pixel.data + encoding.pixelBytes);
}

}  // namespace

Size histogramSize(const Context& context) { return {context.imaging.histogram.width, 1}; }

void histogram(Context& context, GLenum target, GLsizei width, GLenum internalFormat,
               GLboolean sink) {
  if (width != 0 && !isPowerOfTwo(width)) return context.raise(GL_INVALID_VALUE);
  pixel::Histogram defined{internalFormat, width, sink != 0, {}};
  const bool fits = width <= kLargestTable;
  if (isProxy(target)) {
    context.imaging.proxyHistogram = fits ? defined : pixel::Histogram{0, 0, false, {}};
    return;
  }
  if (!fits) return context.raise(GL_TABLE_TOO_LARGE);
  defined.counts.resize(width);
  context.imaging.histogram = std::move(defined);
}

void resetHistogram(Context& context, GLenum /*target*/) {
  for (auto& entry : context.imaging.histogram.counts) entry = {};
}

void getHistogram(Context& context, GLenum /*target*/, GLboolean reset, GLenum format, GLenum type,
                  Pointer& values) {
  pixel::Histogram& table = context.imaging.histogram;
  const pixel::Image image = packedImage(context, format, type, {table.width, 1}, values);
  for (int x = 0; x < table.width; x++) {
    std::array<uint32_t, 4> entry = table.counts[x];
    for (int c = 0; c < 4; c++) entry[c] = counts(table.internalFormat, c) ? entry[c] : 0;
    packCounts(entry, image.part({x, 0, 1, 1}));
    if (reset != 0) table.counts[x] = {};
  }
}

void getHistogramParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  const pixel::Histogram& table =
      isProxy(target) ? context.imaging.proxyHistogram : context.imaging.histogram;
  if (name == GL_HISTOGRAM_WIDTH) return values.write(table.width);
  if (name == GL_HISTOGRAM_FORMAT) return values.write(table.internalFormat);
  if (name == GL_HISTOGRAM_SINK) return values.write(table.sink);
  const int bits = componentBits(table.internalFormat, name - GL_HISTOGRAM_RED_SIZE);
  values.write(table.width == 0 ? 0 : bits);
}

void minmax(Context& context, GLenum /*target*/, GLenum internalFormat, GLboolean sink) {
  context.imaging.minmax = {internalFormat, sink != 0};
}

void resetMinmax(Context& context, GLenum /*target*/) {
  pixel::Minmax& table = context.imaging.minmax;
  table = {table.internalFormat, table.sink};
}

void getMinmax(Context& context, GLenum /*target*/, GLboolean reset, GLenum format, GLenum type,
               Pointer& values) {
  pixel::Minmax& table = context.imaging.minmax;
  std::array<pixel::Color, 2> extremes = {table.least, table.most};
  for (int c = 0; c < 4; c++) {
    if (!counts(table.internalFormat, c)) extremes[0][c] = extremes[1][c] = 0;
  }
  packEntries(context, format, type, {2, 1}, GL_RGBA, extremes.data(), values);
  if (reset != 0) resetMinmax(context, GL_MINMAX);
}

void getMinmaxParameter(Context& context, GLenum /*target*/, GLenum name, Pointer& values) {
  const pixel::Minmax& table = context.imaging.minmax;
  values.write(name == GL_MINMAX_SINK ? Value(table.sink) : Value(table.internalFormat));
}

}  // namespace osmesa::gl1
