#pragma once

#include "driver/state.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

// Until `state` ends, primitives get the colours and the coverage that the specification asks for.
// `kind` is GL_POINT, GL_LINE or, for polygons, GL_FILL.
void correctShading(Context& context, StateOverride& state, GLenum kind);

}  // namespace osmesa::gl1
