#pragma once

#include "legacy/arrays/checked_arrays.h"
#include "legacy/arrays/elements.h"

namespace osmesa {

// Draws from arrays that Mesa can read where they lie, with the current values for the rest.
void drawChecked(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);

// The same, once the primitives have been prepared and Mesa has the values for the rest.
void drawInDriver(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);

}  // namespace osmesa
