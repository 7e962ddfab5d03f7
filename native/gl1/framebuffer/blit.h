#pragma once

#include "driver/state.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

void blitFramebuffer(Context& context, GLint sourceX0, GLint sourceY0, GLint sourceX1,
                     GLint sourceY1, GLint x0, GLint y0, GLint x1, GLint y1, GLbitfield mask,
                     GLenum filter);

// Until `state` ends, Mesa reads one buffer of the multisampled read framebuffer object from a copy
// that has one sample in each pixel.
void readResolvedCopy(Context& context, StateOverride& state, pixel::Kind kind);

}  // namespace osmesa::gl1
