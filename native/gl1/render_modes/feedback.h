// Feedback: section 5.3. Mesa reports primitives, and the addon corrects that and adds the rest.
#pragma once

#include "driver/state.h"
#include "gl1/render_modes/report.h"

namespace osmesa::gl1 {

struct Feedback {
  Report report;
  GLenum type = GL_2D;
};

// Until `state` ends, primitives are reported.
void feedPrimitivesBack(Context& context, StateOverride& state);

// In feedback mode, reports a bitmap or a pixel rectangle at the raster position.
void feedRasterPositionBack(Context& context, GLenum token);

void passThrough(Context& context, GLfloat value);

}  // namespace osmesa::gl1
