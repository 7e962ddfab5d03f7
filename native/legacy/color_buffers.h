// The front and back buffers, which to Mesa are attachments of a framebuffer object.
#pragma once

#include "context/command.h"

namespace osmesa {

bool drawBuffer(Context& context, GLenum mode);
bool readBuffer(Context& context, GLenum mode);
void clear(Context& context, GLbitfield mask);

// Tells Mesa which buffers the context's attributes name.
void selectColorBuffers(Context& context);

}  // namespace osmesa
