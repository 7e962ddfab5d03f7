// The state tables of section 6.2, as far as Mesa holds that state and it is not a texture unit's.
#pragma once

#include "gl1/attributes/state_walk.h"

namespace osmesa::gl1 {

// It leaves out whether COLOR_MATERIAL is on, which must be off while the rest is restored.
void walkGroups(StateWalk& walk, GLbitfield mask);

}  // namespace osmesa::gl1
