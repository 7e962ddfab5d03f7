#pragma once

#include "legacy/lists/display_lists.h"

namespace osmesa {

// Has Mesa compile those primitives of a list that are long, and that it draws just the same.
void compileRuns(Context& context, DisplayList& list);

}  // namespace osmesa
