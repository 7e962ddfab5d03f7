// Queries and attribute stacks in driver mode and in forwarding mode, where the library holds most
// state.
#pragma once

#include "base/rect.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

namespace driver {

Outcome getOwnState(Context& context, GLenum name, Pointer& values);
int stateValueCount(const Context& context, GLenum name);
int pixelMapSize(const Context& context, GLenum map);
Size colorTableSize(const Context& context, GLenum target);
Size filterSize(const Context& context, GLenum target);
Size histogramSize(const Context& context);
void pushAttrib(Context& context, GLbitfield mask);
void popAttrib(Context& context);

}  // namespace driver

namespace forwarding {

Outcome getOwnState(Context& context, GLenum name, Pointer& values);
void pushAttrib(Context& context, GLbitfield mask);
void popAttrib(Context& context);

}  // namespace forwarding

}  // namespace osmesa::gl1
