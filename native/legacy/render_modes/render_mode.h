// In spec mode, Mesa is in selection or feedback mode only for a run of primitives.
#pragma once

#include "legacy/render_modes/feedback.h"
#include "legacy/render_modes/selection.h"

namespace osmesa {

struct RenderMode {
  GLenum mode = GL_RENDER;
  Selection selection;
  Feedback feedback;
};

std::optional<Value> renderModeState(Context& context, GLenum name);

void selectBuffer(Context& context, GLsizei size, Pointer& buffer);
void feedbackBuffer(Context& context, GLsizei size, GLenum type, Pointer& buffer);
GLint renderMode(Context& context, GLenum mode);

}  // namespace osmesa
