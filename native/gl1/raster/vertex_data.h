// The colours and texture coordinates that the state gives a vertex, for the raster position.
#pragma once

#include "driver/state.h"
#include "gl1/raster/raster_position.h"

namespace osmesa::gl1 {

struct VertexPlace {
  Vector object;
  Vector eye;
  // In object coordinates.
  Vector normal;
};

// Sections 2.14.1 and 2.14.5, with the front material. Nothing is clamped yet.
VertexColors litColors(const Functions& gl, const VertexPlace& place);

// Section 2.11.4 and the texture matrix, for the active unit.
Vector texCoordsOf(const Functions& gl, const VertexPlace& place, Vector coordinates);

}  // namespace osmesa::gl1
