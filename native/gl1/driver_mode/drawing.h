// Primitives in driver mode and in forwarding mode, where the library assembles them.
#pragma once

#include "gl1/arrays/checked_arrays.h"
#include "gl1/arrays/elements.h"
#include "gl1/context/command.h"
#include "gl1/vertices/evaluators.h"

namespace osmesa::gl1 {

namespace driver {

// Keeps Mesa from crashing on the primitives that follow. It leaves another library alone.
void preparePrimitives(Context& context);

template <class... Corners>
Outcome prepareRect(Context& context, const Corners&... /*corners*/) {
  preparePrimitives(context);
  return Outcome::Forward;
}

template <class... Bounds>
Outcome prepareMesh(Context& context, GLenum mode, Bounds... bounds) {
  preparePrimitives(context);
  return refuseHugeMesh(context, mode, bounds...);
}

void begin(Context& context, GLenum mode);
void end(Context& context);
void drawArrays(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);
GLint renderMode(Context& context, GLenum mode);

Outcome outcomeOfVertex(const Context& context);

// Mesa stores a vertex from outside a primitive, and may deadlock when it flushes that later.
template <class... Coordinates>
Outcome dropStrayVertex(const Context& context, const Coordinates&... /*coordinates*/) {
  return outcomeOfVertex(context);
}

}  // namespace driver

namespace forwarding {

void drawArrays(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists);

}  // namespace forwarding

}  // namespace osmesa::gl1
