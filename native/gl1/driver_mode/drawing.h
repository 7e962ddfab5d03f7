// Primitives in driver mode and in forwarding mode, where the library assembles them.
#pragma once

#include "gl1/arrays/checked_arrays.h"
#include "gl1/arrays/elements.h"

namespace osmesa::gl1 {

namespace driver {

void begin(Context& context, GLenum mode);
void end(Context& context);
void drawArrays(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);
GLint renderMode(Context& context, GLenum mode);

}  // namespace driver

namespace forwarding {

void drawArrays(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);

}  // namespace forwarding

}  // namespace osmesa::gl1
