#pragma once

#include "context/command.h"

namespace osmesa {

void begin(Context& context, GLenum mode);
void end(Context& context);

}  // namespace osmesa
