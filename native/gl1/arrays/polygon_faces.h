// Polygons that Mesa must be given one at a time, and one face at a time. It gives polygon offset
// and smooth points to a whole draw by the mode of its first triangle, which may even be a sliver
// that clipping left. And where a material of the back varies by vertex, Mesa 22 takes the green
// and blue of its light from the front.
#pragma once

#include <functional>

#include "generated/mesa/functions.h"
#include "gl1/arrays/elements.h"

namespace osmesa::gl1 {

// `mode` is one that makes polygons, and each part is one polygon in that same mode.
void eachPolygon(GLenum mode, const Elements& elements,
                 const std::function<void(const Elements&)>& visit);

// Calls `draw` for each face that is not culled, with the other one culled.
void eachFace(const Functions& gl, const std::function<void(GLenum face)>& draw);

bool lightsBothFaces(const Functions& gl);
// Whether the back follows the current colour, and the front does not.
bool tracksBackAlone(const Functions& gl);

void drawEachPolygon(const Functions& gl, GLenum mode, const Elements& elements);

}  // namespace osmesa::gl1
