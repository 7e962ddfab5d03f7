// The raster position and its data: section 2.13. Mesa lights it wrongly, and cannot be given one
// that was saved.
#pragma once

#include <optional>

#include "base/vectors.h"
#include "legacy/arrays/client_arrays.h"

namespace osmesa {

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

// These two turn the arguments of each form of a command into a point.
template <class T>
Vector pointOf(T x, T y, T z = 0, T w = 1) {
  return {static_cast<float>(x), static_cast<float>(y), static_cast<float>(z),
          static_cast<float>(w)};
}

template <class T, size_t Count>
Vector pointOf(const T (&coordinates)[Count]) {  // NOLINT(modernize-avoid-c-arrays): as generated
  Vector point = {0, 0, 0, 1};
  for (size_t i = 0; i < Count; i++) point[i] = static_cast<float>(coordinates[i]);
  return point;
}

template <class... Coordinates>
void rasterPos(Context& context, const Coordinates&... coordinates) {
  setRasterPosition(context, pointOf(coordinates...));
}

template <class... Coordinates>
void windowPos(Context& context, const Coordinates&... coordinates) {
  setWindowPosition(context, pointOf(coordinates...));
}

}  // namespace osmesa
