// The accumulation buffer, which Mesa gives only to a window.
#pragma once

#include "context/command.h"

namespace osmesa {

bool accum(Context& context, GLenum operation, GLfloat value);
void clearAccumulation(Context& context);

}  // namespace osmesa
