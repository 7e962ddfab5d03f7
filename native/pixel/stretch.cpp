#include "pixel/stretch.h"

#include <vector>

#include "base/numbers.h"
#include "pixel/rows.h"

namespace osmesa::pixel {
namespace {

// Two neighbours in the source, and the weight of the second.
struct Between {
  Between(int windowPixel, double origin, double zoom, int count) {
    const double place = clampTo((windowPixel + 0.5 - origin) / zoom - 0.5, 0.0, count - 1.0);
    first = static_cast<int>(place);
    second = std::min(first + 1, count - 1);
    weight = static_cast<float>(place - first);
  }

  float mix(float ofFirst, float ofSecond) const { return ofFirst + (ofSecond - ofFirst) * weight; }

  int first;
  int second;
  float weight;
};

}  // namespace

void stretchLinearly(const Image& source, const Placement& placement, const Rect& window,
                     const Image& target) {
  std::vector<Color> lower(source.size.width);
  std::vector<Color> upper(source.size.width);
  std::vector<Color> colors(window.width);
  for (int y = 0; y < window.height; y++) {
    const Between rows(window.y + y, placement.y, placement.zoomY, source.size.height);
    unpackColors(source, rows.first, lower.data());
    unpackColors(source, rows.second, upper.data());
    for (int x = 0; x < window.width; x++) {
      const Between columns(window.x + x, placement.x, placement.zoomX, source.size.width);
      for (int c = 0; c < 4; c++) {
        colors[x][c] = rows.mix(columns.mix(lower[columns.first][c], lower[columns.second][c]),
                                columns.mix(upper[columns.first][c], upper[columns.second][c]));
      }
    }
    packColors(colors.data(), target, y);
  }
}

}  // namespace osmesa::pixel
