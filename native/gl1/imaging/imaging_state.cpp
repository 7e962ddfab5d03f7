#include "gl1/imaging/imaging_state.h"

#include "gl1/context/context.h"
#include "gl1/rectangles/reading.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {
namespace {

using pixel::Color;

std::vector<Color> entriesOf(const pixel::Image& image, const pixel::ScaleBias& onLoad) {
  if (image.size.isEmpty()) return {};
  std::vector<Color> entries(image.size.area());
  for (int y = 0; y < image.size.height; y++) {
    pixel::unpackColors(image, y, &entries[int64_t{y} * image.size.width]);
  }
  onLoad.apply(entries.data(), static_cast<int>(entries.size()));
  return entries;
}

}  // namespace

bool* imagingSwitch(pixel::ImagingModes& modes, GLenum capability) {
  if (const GLenum i = capability - GL_COLOR_TABLE; i < 3) return &modes.tables[i].enabled;
  if (const GLenum i = capability - GL_CONVOLUTION_1D; i < 3) return &modes.filters[i].enabled;
  if (capability == GL_HISTOGRAM) return &modes.histogram;
  return capability == GL_MINMAX ? &modes.minmax : nullptr;
}

std::vector<Color> unpackEntries(const Context& context, GLenum format, GLenum type, Size size,
                                 const Pointer& pixels, const pixel::ScaleBias& onLoad) {
  if (pixels.kind == Pointer::Kind::Null) return std::vector<Color>(size.area());
  return entriesOf(unpackedImage(context, format, type, size, pixels), onLoad);
}

std::vector<Color> readEntries(Context& context, const Rect& rect, const pixel::ScaleBias& onLoad) {
  return entriesOf(readPicture(context, pixel::Kind::Color, rect).image(), onLoad);
}

void packEntries(const Context& context, GLenum format, GLenum type, Size size,
                 GLenum internalFormat, const Color* entries, const Pointer& pixels) {
  if (size.isEmpty()) return;
  const auto base = pixel::BaseFormat::of(internalFormat);
  pixel::Image target = packedImage(context, format, type, size, pixels);
  target.encoding = target.encoding.withRedAsLuminance();
  std::vector<Color> row(size.width);
  for (int y = 0; y < size.height; y++) {
    for (Color& color : row) color = base.queried(*entries++);
    pixel::packColors(row.data(), target, y, false);
  }
}

Color colorFrom(const Pointer& values, bool isColor) {
  Color color{};
  for (int c = 0; c < 4; c++) color[c] = static_cast<float>(values.number(c, isColor));
  return color;
}

int componentBits(GLenum internalFormat, GLenum index) {
  constexpr std::array kComponents = {GL_RED,   GL_GREEN,     GL_BLUE,
                                      GL_ALPHA, GL_LUMINANCE, GL_INTENSITY};
  return pixel::BaseFormat::of(internalFormat).hasComponent(kComponents.at(index)) ? 32 : 0;
}

}  // namespace osmesa::gl1
