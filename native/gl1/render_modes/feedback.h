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

// Lives while Mesa draws one primitive. Mesa does not report where the stipple of a line restarts.
class LineResets {
 public:
  LineResets(Context& context, GLenum mode);
  LineResets(const LineResets&) = delete;
  LineResets& operator=(const LineResets&) = delete;
  ~LineResets();

 private:
  Context& context_;
  // Given only for lines in feedback mode.
  std::optional<GLenum> mode_;
};

// In feedback mode, reports a bitmap or a pixel rectangle at the raster position.
void feedRasterPositionBack(Context& context, GLenum token);

void passThrough(Context& context, GLfloat value);

}  // namespace osmesa::gl1
