#include "base/numbers.h"
#include "pixel/machine.h"
#include "pixel/rows.h"

namespace osmesa::pixel {
namespace {

void setChannel(Color& color, int channel, float value) {
  if (channel == kLuminance) {
    color[0] = color[1] = color[2] = value;
  } else {
    color[channel] = value;
  }
}

// The same as a division by 255, which takes three times as long.
constexpr float fromByte(int byte) {
  const auto value = static_cast<float>(byte);
  return value * (257.F / 65536) + value * (1.F / 255 / 65536);
}

static_assert([] {
  int byte = 0;
  while (byte < 256 && fromByte(byte) == static_cast<float>(byte) / 255) byte++;
  return byte == 256;
}());

template <class T>
float toComponent(T value) {
  if constexpr (std::is_same_v<T, uint8_t>) return fromByte(value);
  return static_cast<float>(normalised(value));
}

template <class T>
void unpackElements(const Image& image, int y, Color* colors) {
  const Encoding& encoding = image.encoding;
  const uint8_t* from = image.row(y);
  const int width = image.size.width;
  if (encoding.format == GL_RGBA && !image.swapBytes) {
    auto* __restrict components = reinterpret_cast<float*>(colors);
    return vectorised([=] {
      for (size_t i = 0; i < static_cast<size_t>(width) * 4; i++) {
        components[i] = toComponent(load<T>(from + i * sizeof(T)));
      }
    });
  }
  for (int x = 0; x < width; x++) {
    colors[x] = {0, 0, 0, 1};
    for (int i = 0; i < encoding.components; i++, from += sizeof(T)) {
      setChannel(colors[x], encoding.channels[i], toComponent(inImageOrder(load<T>(from), image)));
    }
  }
}

template <class T>
void unpackFields(const Image& image, int y, Color* colors) {
  const Encoding& encoding = image.encoding;
  for (int x = 0; x < image.size.width; x++) {
    const uint32_t word = inImageOrder(load<T>(image.row(y) + x * sizeof(T)), image);
    colors[x][kAlpha] = 1;
    for (int i = 0; i < encoding.components; i++) {
      const uint32_t most = (1U << encoding.fields[i].bits) - 1;
      colors[x][encoding.channels[i]] =
          static_cast<float>((word >> encoding.fields[i].shift) & most) / static_cast<float>(most);
    }
  }
}

}  // namespace

void unpackColors(const Image& image, int y, Color* colors) {
  const Encoding& encoding = image.encoding;
  if (!encoding.isPacked()) {
    return withType(encoding.type,
                    [&](auto zero) { unpackElements<decltype(zero)>(image, y, colors); });
  }
  if (encoding.elementBytes == 1) return unpackFields<uint8_t>(image, y, colors);
  if (encoding.elementBytes == 2) return unpackFields<uint16_t>(image, y, colors);
  unpackFields<uint32_t>(image, y, colors);
}

void unpackValues(const Image& image, int y, double* values) {
  const Encoding& encoding = image.encoding;
  const int width = image.size.width;
  const auto address = [&](int x) { return image.row(y) + ptrdiff_t{x} * encoding.pixelBytes; };
  if (encoding.isBitmap()) {
    for (int x = 0; x < width; x++) {
      const auto [byte, bit] = bitAt(image, x, y);
      values[x] = (*byte & bit) != 0 ? 1 : 0;
    }
  } else if (encoding.type == kDepth24) {
    for (int x = 0; x < width; x++) {
      values[x] = (inImageOrder(load<uint32_t>(address(x)), image) >> 8) / kDepth24Steps;
    }
  } else {
    withType(encoding.type, [&](auto zero) {
      for (int x = 0; x < width; x++) {
        const auto value = inImageOrder(load<decltype(zero)>(address(x)), image);
        values[x] = encoding.kind == Kind::Depth ? normalised(value) : static_cast<double>(value);
      }
    });
  }
}

}  // namespace osmesa::pixel
