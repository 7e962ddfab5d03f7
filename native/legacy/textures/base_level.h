// Mesa indexes its array of levels by TEXTURE_BASE_LEVEL unchecked, so it never gets a value past
// the last level. Queries still give what the program set.
#pragma once

#include "context/command.h"

namespace osmesa {

bool setHighBaseLevel(Context& context, GLenum target, GLenum name, double value);
bool setHighBaseLevel(Context& context, GLenum target, GLenum name, Pointer& values);
bool getHighBaseLevel(Context& context, GLenum target, GLenum name, Pointer& values);

}  // namespace osmesa
