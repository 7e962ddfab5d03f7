// Polygons whose two faces have different modes. Mesa gives polygon offset and smooth points to a
// whole draw by the mode of its first triangle, which may even be a sliver that clipping left.
#pragma once

#include "generated/mesa/functions.h"
#include "gl1/arrays/elements.h"

namespace osmesa::gl1 {

// `mode` is one that makes polygons.
void drawEachPolygon(const Functions& gl, GLenum mode, const Elements& elements);

}  // namespace osmesa::gl1
