// The raster position and its data: section 2.13. Mesa lights it wrongly, and cannot be given one
// that was saved.
#pragma once

#include <optional>

#include "base/vectors.h"
#include "gl1/arrays/client_arrays.h"

namespace osmesa::gl1 {

struct VertexColors {
  Vector primary = {1, 1, 1, 1};
  Vector secondary = {0, 0, 0, 1};
  float index = 1;
};

struct RasterPosition {
  RasterPosition() { texCoords.fill({0, 0, 0, 1}); }

  // In window coordinates, with the w of clip coordinates.
  Vector window = {0, 0, 0, 1};
  bool isValid = true;
  float distance = 0;
  VertexColors colors;
  std::array<Vector, kMostTextureUnits> texCoords{};
};

std::optional<Value> rasterPositionState(Context& context, GLenum name);

void setRasterPosition(Context& context, const Vector& object);
void setWindowPosition(Context& context, const Vector& window);

template <class... Coordinates>
void rasterPos(Context& context, const Coordinates&... coordinates) {
  setRasterPosition(context, pointOf(coordinates...));
}

template <class... Coordinates>
void windowPos(Context& context, const Coordinates&... coordinates) {
  setWindowPosition(context, pointOf(coordinates...));
}

}  // namespace osmesa::gl1
