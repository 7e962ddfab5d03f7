// How a context treats the calls that it gets. It is chosen once, and no command tests which it is:
// - spec: the specification holds, whatever Mesa does;
// - driver: Mesa as it is, but for what would crash it;
// - forwarding: a library that lacks what `Framebuffer` needs, and is there to be tested.
#pragma once

#include "core/context.h"
#include "gl1/arrays/checked_arrays.h"
#include "gl1/arrays/elements.h"
#include "gl1/textures/destination.h"

namespace osmesa::gl1 {

struct Mode {
  const CommandTable& commands;

  // The last steps of the commands whose first steps all modes share.
  void (*drawArrays)(Context&, GLenum mode, const CheckedArrays&, ElementLists);
  void (*uploadTexture)(Context&, Destination, GLenum format, GLenum type, const Pointer& pixels);
  void (*copyToTexture)(Context&, Destination, GLint x, GLint y);
  // `send` makes the change in the library. It returns whether that raised no error.
  bool (*changeTexture)(Context&, const Destination&, const std::function<void()>& send);
};

const Mode& chooseMode(const CoreContext& context);

}  // namespace osmesa::gl1
