// The choice of colour buffers. To Mesa, front and back are attachments of a framebuffer object.
#pragma once

#include "gl1/attributes/attribute_stacks.h"

namespace osmesa::gl1 {

void drawBuffer(Context& context, GLenum mode);
void readBuffer(Context& context, GLenum mode);
void clear(Context& context, GLbitfield mask);

// A choice that does not suit the framebuffer which is bound by now is left out.
void restoreColorBuffers(Context& context, const PushedAttributes& pushed);
// Tells Mesa which buffers are chosen.
void selectColorBuffers(Context& context);

}  // namespace osmesa::gl1
