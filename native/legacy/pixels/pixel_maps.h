#pragma once

#include <optional>

#include "context/command.h"

namespace osmesa {

int pixelMapSize(const Context& context, GLenum map);
std::optional<Value> pixelMapState(Context& context, GLenum name);

bool pixelMap(Context& context, GLenum map, GLsizei size, Pointer& values);
void getPixelMap(Context& context, GLenum map, Pointer& values);

}  // namespace osmesa
