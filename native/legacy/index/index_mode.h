// Colour-index mode. The index lives in the red byte of an RGBA buffer, and shaders do to it what
// the specification asks.
#pragma once

#include <optional>

#include "context/command.h"
#include "driver/program.h"

namespace osmesa {

// Uses a program whose fragment shader may call `writeIndex(float index, float distance)`, which
// applies fog, the logic op and the index mask. It also suspends what only RGBA mode has.
void useIndexProgram(Context& context, StateOverride& state, const std::string& name,
                     const std::function<Programs::Source()>& source);

// Until `state` ends, primitives are drawn with indices.
void drawWithIndices(Context& context, StateOverride& state);

void sendIndex(Context& context, double index);
template <class T>
void sendIndex(Context& context, const T* index) {
  sendIndex(context, *index);
}
void sendColorIndexes(Context& context, GLenum face, GLenum name, Pointer& values);

void clearIndex(Context& context, GLfloat index);
void clearIndexBuffer(Context& context);
std::optional<Value> indexModeState(Context& context, GLenum name);

}  // namespace osmesa
