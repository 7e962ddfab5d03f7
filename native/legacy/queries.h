// Answers for the state that the addon keeps in Mesa's place.
#pragma once

#include "context/command.h"

namespace osmesa {

int stateValueCount(const Context& context, GLenum name);
bool getOwnState(Context& context, GLenum name, Pointer& values);

bool enable(Context& context, GLenum capability);
bool disable(Context& context, GLenum capability);
bool isEnabled(Context& context, GLenum capability);

Result getString(Context& context, GLenum name);
GLenum getError(Context& context);

}  // namespace osmesa
