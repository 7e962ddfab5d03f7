// The front and back buffers, which to Mesa are attachments of a framebuffer object.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

void drawBuffer(Context& context, GLenum mode);
void readBuffer(Context& context, GLenum mode);
void clear(Context& context, GLbitfield mask);

// Tells Mesa which buffers the context's attributes name.
void selectColorBuffers(Context& context);

}  // namespace osmesa::gl1
