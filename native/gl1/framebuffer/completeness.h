// Section 4.4.4 of ARB_framebuffer_object. The images of a framebuffer object are described only by
// these checks, so one of them comes before any use of the context's targets.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

GLenum checkFramebufferStatus(Context& context, GLenum target);

// Each raises the error if it says no.
bool isComplete(Context& context, GLenum target);
inline bool canDraw(Context& context) { return isComplete(context, GL_DRAW_FRAMEBUFFER); }
bool canRead(Context& context);

// Throws unless the read framebuffer is complete.
void expectCompleteSource(Context& context);
// Whether that is a framebuffer object, and multisampled.
bool readsSamples(const Context& context);

}  // namespace osmesa::gl1
