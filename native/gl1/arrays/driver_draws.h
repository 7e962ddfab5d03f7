#pragma once

#include "generated/mesa/functions.h"
#include "gl1/arrays/checked_arrays.h"
#include "gl1/arrays/elements.h"

namespace osmesa::gl1 {

// Draws as the specification says, from the arrays and with the current values for the rest.
void drawChecked(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);

// The same, once the primitives have been prepared and Mesa has the values for the rest.
void drawPrepared(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);

// One call of Mesa's, which must have the arrays.
void drawAsGiven(const Functions& gl, GLenum mode, const Elements& elements);

}  // namespace osmesa::gl1
