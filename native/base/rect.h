#pragma once

#include <algorithm>
#include <cstdint>

namespace osmesa {

struct Size {
  int width = 0;
  int height = 0;

  int64_t area() const { return int64_t{width} * height; }
  bool isEmpty() const { return width <= 0 || height <= 0; }
  bool isNegative() const { return width < 0 || height < 0; }
  bool operator==(const Size& other) const {
    return width == other.width && height == other.height;
  }
};

struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  Size size() const { return {width, height}; }
  bool isEmpty() const { return size().isEmpty(); }

  Rect clippedTo(const Rect& other) const {
    const int left = std::max(x, other.x);
    const int bottom = std::max(y, other.y);
    const int64_t right = std::min(int64_t{x} + width, int64_t{other.x} + other.width);
    const int64_t top = std::min(int64_t{y} + height, int64_t{other.y} + other.height);
    if (right <= left || top <= bottom) return {};
    return {left, bottom, static_cast<int>(right - left), static_cast<int>(top - bottom)};
  }

  // The smallest rectangle that holds both. They must be near enough for its sides to be integers.
  Rect joinedWith(const Rect& other) const {
    const int left = std::min(x, other.x);
    const int bottom = std::min(y, other.y);
    return {left, bottom, std::max(x + width, other.x + other.width) - left,
            std::max(y + height, other.y + other.height) - bottom};
  }

  // Calls `visit` for bands of whole rows, from the bottom up, each of about `pixels`.
  template <class Visitor>
  void forEachBand(int64_t pixels, Visitor&& visit) const {
    if (isEmpty()) return;
    const auto rows = static_cast<int>(std::clamp<int64_t>(pixels / width, 1, height));
    for (int row = 0; row < height; row += rows) {
      visit(Rect{x, y + row, width, std::min(rows, height - row)});
    }
  }
};

}  // namespace osmesa
