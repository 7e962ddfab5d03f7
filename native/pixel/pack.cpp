#include "base/numbers.h"
#include "pixel/indices.h"
#include "pixel/kernels.h"
#include "pixel/machine.h"
#include "pixel/rows.h"

namespace osmesa::pixel {
namespace {

// A float misses k/255 by up to 128 steps of a 32-bit integer, so such a value is recognised.
double widened(float component) {
  const int steps = toSteps(component, 255);
  return static_cast<float>(steps) / 255 == component ? steps / 255.0 : clampUnit(component);
}

template <class T>
T toElement(float component, bool clamp) {
  if constexpr (std::is_floating_point_v<T>) {
    return clamp ? clampUnit(component) : component;
  } else if constexpr (std::is_same_v<T, uint8_t>) {
    return static_cast<uint8_t>(toSteps(component, 255));
  } else {
    return denormalised<T>(widened(component));
  }
}

template <class T>
void packElements(const Color* colors, const Image& image, int y, bool clamp) {
  const Encoding& encoding = image.encoding;
  uint8_t* __restrict to = image.row(y);
  const int width = image.size.width;
  if (encoding.format == GL_RGBA && !image.swapBytes) {
    const auto* components = reinterpret_cast<const float*>(colors);
    if constexpr (std::is_same_v<T, uint8_t>)
      return roundToBytes(components, to, size_t{4} * width);
    return vectorised([=] {
      uint8_t* __restrict row = to;
      const float* __restrict from = components;
      const size_t count = static_cast<size_t>(width) * 4;
      for (size_t i = 0; i < count; i++) store(row + i * sizeof(T), toElement<T>(from[i], clamp));
    });
  }
  for (int x = 0; x < width; x++) {
    const Color& color = colors[x];
    for (int i = 0; i < encoding.components; i++, to += sizeof(T)) {
      const int channel = encoding.channels[i];
      const float value = channel == kLuminance ? color[0] + color[1] + color[2] : color[channel];
      store(to, inImageOrder(toElement<T>(value, clamp), image));
    }
  }
}

template <class T>
void packFields(const Color* colors, const Image& image, int y) {
  const Encoding& encoding = image.encoding;
  for (int x = 0; x < image.size.width; x++) {
    uint32_t word = 0;
    for (int i = 0; i < encoding.components; i++) {
      const auto steps = static_cast<float>((1U << encoding.fields[i].bits) - 1);
      const uint32_t field = toSteps(colors[x][encoding.channels[i]], steps);
      word |= field << encoding.fields[i].shift;
    }
    store(image.row(y) + x * sizeof(T), inImageOrder(static_cast<T>(word), image));
  }
}

template <class T>
T toIndexElement(double index) {
  if constexpr (std::is_floating_point_v<T>) {
    return static_cast<T>(std::floor(index));
  } else {
    return static_cast<T>(lowBitsOf(index) & static_cast<uint32_t>(std::numeric_limits<T>::max()));
  }
}

}  // namespace

void packColors(const Color* colors, const Image& image, int y, bool clamp) {
  const Encoding& encoding = image.encoding;
  if (!encoding.isPacked()) {
    return withType(encoding.type,
                    [&](auto zero) { packElements<decltype(zero)>(colors, image, y, clamp); });
  }
  if (encoding.elementBytes == 1) return packFields<uint8_t>(colors, image, y);
  if (encoding.elementBytes == 2) return packFields<uint16_t>(colors, image, y);
  packFields<uint32_t>(colors, image, y);
}

void packValues(const double* values, const Image& image, int y) {
  const Encoding& encoding = image.encoding;
  if (encoding.isBitmap()) {
    for (int x = 0; x < image.size.width; x++) {
      const auto [byte, bit] = bitAt(image, x, y);
      *byte = (lowBitsOf(values[x]) & 1) != 0 ? *byte | bit : *byte & ~bit;
    }
    return;
  }
  if (encoding.type == kDepth24) {
    for (int x = 0; x < image.size.width; x++) {
      const uint32_t word = nearest<uint32_t>(values[x] * kDepth24Steps) << 8;
      store(image.row(y) + x * sizeof word, inImageOrder(word, image));
    }
    return;
  }
  withType(encoding.type, [&](auto zero) {
    using T = decltype(zero);
    for (int x = 0; x < image.size.width; x++) {
      const T element =
          encoding.kind == Kind::Depth ? denormalised<T>(values[x]) : toIndexElement<T>(values[x]);
      store(image.row(y) + ptrdiff_t{x} * encoding.pixelBytes, inImageOrder(element, image));
    }
  });
}

}  // namespace osmesa::pixel
