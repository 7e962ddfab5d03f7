#pragma once

#include "driver/state.h"

namespace osmesa::gl1 {

// In selection and feedback, where its size has no effect, Mesa turns a point of over 1000 pixels
// into triangles, and crashes if that is a sprite.
inline void shrinkHugePoints(const Functions& gl, StateOverride& state) {
  constexpr float kLargest = 1000;
  const float size = getFloats(gl, GL_POINT_SIZE)[0];
  const float least = getFloats(gl, GL_POINT_SIZE_MIN)[0];
  if (size <= kLargest && least <= kLargest) return;
  state.onExit([&gl, size, least] {
    gl.PointSize(size);
    gl.PointParameterf(GL_POINT_SIZE_MIN, least);
  });
  gl.PointSize(1);
  gl.PointParameterf(GL_POINT_SIZE_MIN, 0);
}

}  // namespace osmesa::gl1
