// The state that governs pixel transfer, and the stages that need nothing more than it.
#pragma once

#include <vector>

#include "base/numbers.h"
#include "pixel/rows.h"

namespace osmesa::pixel {

struct ScaleBias {
  Color scale = {1, 1, 1, 1};
  Color bias = {0, 0, 0, 0};

  bool isIdentity() const { return scale == Color{1, 1, 1, 1} && bias == Color{}; }
  void apply(Color* colors, int count) const;
};

// What glPixelTransfer sets, but for the imaging subset.
struct Modes {
  ScaleBias color;
  float depthScale = 1;
  float depthBias = 0;
  int indexShift = 0;
  int indexOffset = 0;
  bool mapColor = false;
  bool mapStencil = false;
};

// What glPixelMap sets.
class Maps {
 public:
  std::vector<double>& operator[](GLenum map) { return maps_.at(map - GL_PIXEL_MAP_I_TO_I); }
  const std::vector<double>& operator[](GLenum map) const {
    return maps_.at(map - GL_PIXEL_MAP_I_TO_I);
  }

  void mapColors(Color* colors, int count) const;
  void mapIndices(GLenum map, double* indices, int count) const;
  void indicesToColors(const double* indices, Color* colors, int count) const;

 private:
  std::vector<std::vector<double>> maps_{10, std::vector<double>{0}};
};

void shiftIndices(const Modes& modes, double* indices, int count);
void scaleDepths(const Modes& modes, double* depths, int count);

// The entry of a table that a component in [0, 1] selects.
inline size_t entryFor(float component, size_t tableSize) {
  return toSteps(component, static_cast<float>(tableSize - 1));
}

}  // namespace osmesa::pixel
