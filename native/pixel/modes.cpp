#include "pixel/modes.h"

#include "pixel/indices.h"
#include "pixel/machine.h"

namespace osmesa::pixel {

void ScaleBias::apply(Color* colors, int count) const {
  if (isIdentity()) return;
  vectorised([colors, count, scale = scale, bias = bias] {
    for (int x = 0; x < count; x++) {
      for (int c = 0; c < 4; c++) colors[x][c] = colors[x][c] * scale[c] + bias[c];
    }
  });
}

void Maps::mapColors(Color* colors, int count) const {
  for (int c = 0; c < 4; c++) {
    const std::vector<double>& map = (*this)[GL_PIXEL_MAP_R_TO_R + c];
    for (int x = 0; x < count; x++) {
      colors[x][c] = static_cast<float>(map[entryFor(colors[x][c], map.size())]);
    }
  }
}

void Maps::mapIndices(GLenum map, double* indices, int count) const {
  const std::vector<double>& entries = (*this)[map];
  for (int x = 0; x < count; x++) {
    indices[x] = entries[lowBitsOf(indices[x]) & (entries.size() - 1)];
  }
}

void Maps::indicesToColors(const double* indices, Color* colors, int count) const {
  for (int c = 0; c < 4; c++) {
    const std::vector<double>& map = (*this)[GL_PIXEL_MAP_I_TO_R + c];
    for (int x = 0; x < count; x++) {
      colors[x][c] = static_cast<float>(map[lowBitsOf(indices[x]) & (map.size() - 1)]);
    }
  }
}

void shiftIndices(const Modes& modes, double* indices, int count) {
  if (modes.indexShift == 0 && modes.indexOffset == 0) return;
  const double factor = std::ldexp(1.0, std::clamp(modes.indexShift, -256, 256));
  // Bits shifted this far up can never be seen, and would push the offset out of a double.
  constexpr double kBeyondAnyMask = 0x1p48;
  for (int x = 0; x < count; x++) {
    double shifted = std::floor(indices[x] * factor);
    if (std::fabs(shifted) >= kBeyondAnyMask) shifted = lowBitsOf(shifted);
    indices[x] = shifted + modes.indexOffset;
  }
}

void scaleDepths(const Modes& modes, double* depths, int count) {
  for (int x = 0; x < count; x++) {
    depths[x] = clampUnit(depths[x] * modes.depthScale + modes.depthBias);
  }
}

}  // namespace osmesa::pixel
