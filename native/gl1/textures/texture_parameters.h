// What Mesa cannot be given, or would wrongly take, of the parameters of textures and their units.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

void setLevels(Context& context, GLenum target, int base, int max);

// The addon keeps the base level, the greatest and the anisotropy, also in driver mode.
Outcome setOwnParameter(Context& context, GLenum target, GLenum name, double value);
Outcome setOwnParameter(Context& context, GLenum target, GLenum name, Pointer& values);
Outcome getOwnParameter(Context& context, GLenum target, GLenum name, Pointer& values);

Outcome getTexParameter(Context& context, GLenum target, GLenum name, Pointer& values);
Outcome texParameter(Context& context, GLenum target, GLenum name, double value);
Outcome texParameter(Context& context, GLenum target, GLenum name, Pointer& values);
Outcome texEnv(Context& context, GLenum target, GLenum name, double value);
Outcome texEnv(Context& context, GLenum target, GLenum name, Pointer& values);

}  // namespace osmesa::gl1
