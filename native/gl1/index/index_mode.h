// Colour-index mode. The index lives in the red byte of an RGBA buffer, and shaders do to it what
// the specification asks.
#pragma once

#include <optional>

#include "driver/program.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

// The generic attribute in which the vertex shader gets the index.
constexpr GLuint kIndexAttribute = 1;

// Uses a program whose fragment shader may call `writeIndex(float index, float distance)`, which
// applies fog, the logic op and the index mask. It also suspends what only RGBA mode has.
void useIndexProgram(Context& context, StateOverride& state, const std::string& name,
                     const std::function<Programs::Source()>& source);

// Until `state` ends, primitives are drawn with indices.
void drawWithIndices(Context& context, StateOverride& state);
// The same for feedback mode, where Mesa reports only what the fragment shader reads.
void reportWithIndices(Context& context, StateOverride& state, const char* fragmentShader);

void sendColorIndexes(const Functions& gl, GLenum face, const Vector& indexes);

void clearIndex(Context& context, GLfloat index);
void clearIndexBuffer(Context& context);
std::optional<Value> indexModeState(Context& context, GLenum name);

}  // namespace osmesa::gl1
