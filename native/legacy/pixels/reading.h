#pragma once

#include "context/command.h"
#include "pixel/image.h"

namespace osmesa {

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels);

// For readImage: stored values, tightly packed, whatever the pixel state.
void readTopDown(Context& context, const Rect& rect, GLenum format, GLenum type, Pointer& pixels);

// Stored values, in the surface's own encoding. What lies outside the window is 0.
pixel::Picture readPicture(Context& context, pixel::Kind kind, const Rect& rect);

}  // namespace osmesa
