// A batch is work that outlasts a command: glyphs that wait to be drawn together, or the changes
// to Mesa's state that a run of primitives needs. It ends before any command that could tell.
#pragma once

#include "context/command.h"

namespace osmesa {

// It does nothing between glBegin and glEnd, where any such command is an error.
void endBatch(Context& context);

}  // namespace osmesa
