// What Mesa cannot be given, or would wrongly take, of the parameters of textures and their units.
#pragma once

#include "context/command.h"

namespace osmesa {

void setLevels(Context& context, GLenum target, int base, int max);

bool texParameter(Context& context, GLenum target, GLenum name, double value);
bool texParameter(Context& context, GLenum target, GLenum name, Pointer& values);
bool getTexParameter(Context& context, GLenum target, GLenum name, Pointer& values);

bool texEnv(Context& context, GLenum target, GLenum name, double value);
bool texEnv(Context& context, GLenum target, GLenum name, Pointer& values);

}  // namespace osmesa
