#pragma once

#include <optional>

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// From the name of a map to that of its size.
constexpr GLenum kMapToSize = GL_PIXEL_MAP_I_TO_I_SIZE - GL_PIXEL_MAP_I_TO_I;

int pixelMapSize(const Context& context, GLenum map);
std::optional<Value> pixelMapState(Context& context, GLenum name);

Outcome refuseMapSize(Context& context, GLenum map, GLsizei size, Pointer& values);
void pixelMap(Context& context, GLenum map, GLsizei size, Pointer& values);
void getPixelMap(Context& context, GLenum map, Pointer& values);

}  // namespace osmesa::gl1
