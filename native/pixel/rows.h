// The first and the last stage: between a row in memory and the form that the others work on.
// A colour is four floats. An index or a depth is a double, which holds any 32-bit integer.
#pragma once

#include "pixel/image.h"

namespace osmesa::pixel {

using Color = std::array<float, 4>;

void unpackColors(const Image& image, int y, Color* colors);
void unpackValues(const Image& image, int y, double* values);

// Clamps to [0, 1], which `clamp` turns off for floats.
void packColors(const Color* colors, const Image& image, int y, bool clamp = true);
// Depths must lie in [0, 1]. Indices are masked as their type demands.
void packValues(const double* values, const Image& image, int y);

// Copies an element, reversing its bytes if the image says so.
template <class T>
T inImageOrder(T value, const Image& image) {
  if (!image.swapBytes) return value;
  auto* bytes = reinterpret_cast<uint8_t*>(&value);
  std::reverse(bytes, bytes + sizeof value);
  return value;
}

// The byte of a GL_BITMAP row that holds pixel `x`, and its bit there.
inline std::pair<uint8_t*, uint8_t> bitAt(const Image& image, int x, int y) {
  const int64_t bit = int64_t{image.firstBit} + x;
  return {image.row(y) + bit / 8, image.lsbFirst ? 1U << (bit % 8) : 0x80U >> (bit % 8)};
}

}  // namespace osmesa::pixel
