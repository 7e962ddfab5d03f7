// What the state would do to a fragment, which decides how cheaply pixels can be written.
#pragma once

#include <functional>

#include "context/command.h"

namespace osmesa {

// Visits the units that may have texturing on, each of them as the active one.
void forEachTextureUnit(Context& context, const std::function<void(int unit)>& visit);

// Whether texturing, the colour sum or fog is on.
bool changesFragmentColors(Context& context);

// Whether a test, blending, a mask or a query, other than the scissor test, is in force.
bool hasFragmentOperations(const Context& context);

}  // namespace osmesa
