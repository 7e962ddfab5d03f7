// A batch is work that outlasts a command, and ends before any command that could tell:
// - glyphs, or the vertices of finished primitives, that wait to be drawn together;
// - the changes to Mesa's state that a run of primitives needs;
// - a current colour that Mesa has not been told of, though a material may track it.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// It does nothing between glBegin and glEnd, where a command that could tell is an error.
void endBatches(Context& context, Batches batches = kAllBatches);

}  // namespace osmesa::gl1
