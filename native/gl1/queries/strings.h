// A context claims only the version and the extensions that can be called through it.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

Result getString(Context& context, GLenum name);
// Outside spec mode, the library must claim each as well.
Result getDriverString(Context& context, GLenum name);

}  // namespace osmesa::gl1
