// In spec mode, Mesa is in selection or feedback mode only for a run of primitives.
#pragma once

#include "gl1/render_modes/feedback.h"
#include "gl1/render_modes/selection.h"

namespace osmesa::gl1 {

struct RenderMode {
  Report& reportOf(GLenum which) { return which == GL_SELECT ? selection.report : feedback.report; }

  GLenum mode = GL_RENDER;
  Selection selection;
  Feedback feedback;
};

std::optional<Value> renderModeState(Context& context, GLenum name);

// The two steps of glRenderMode. The first raises the error; the second gives the result.
bool canEnter(Context& context, GLenum mode);
GLint enter(RenderMode& state, GLenum mode);

void selectBuffer(Context& context, GLsizei size, Pointer& buffer);
void feedbackBuffer(Context& context, GLsizei size, GLenum type, Pointer& buffer);
GLint renderMode(Context& context, GLenum mode);

}  // namespace osmesa::gl1
