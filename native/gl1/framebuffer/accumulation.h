// The accumulation buffer, which Mesa gives only to a window.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

void accum(Context& context, GLenum operation, GLfloat value);
void clearAccumulation(Context& context);

}  // namespace osmesa::gl1
