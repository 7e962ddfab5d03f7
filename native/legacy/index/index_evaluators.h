#pragma once

#include "driver/state.h"

namespace osmesa {

// Mesa stores index maps but never evaluates them. Until `state` ends, each one that is enabled
// stands in for the colour map, with the index as red and an alpha that the vertex shader knows.
void evaluateIndicesAsColors(const Functions& gl, StateOverride& state);

}  // namespace osmesa
