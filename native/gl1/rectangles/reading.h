#pragma once

#include "driver/targets.h"
#include "gl1/context/command.h"
#include "pixel/image.h"

namespace osmesa::gl1 {

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels);

// The kind of the buffer that gives pixels of this format, or that glCopyPixels names by `type`.
pixel::Kind bufferForFormat(const Target& target, GLenum format);
pixel::Kind bufferForCopy(const Target& target, GLenum type);

// Stored values of the read target, in its own encoding. What lies outside it is 0.
pixel::Picture readPicture(Context& context, pixel::Kind kind, const Rect& rect);

}  // namespace osmesa::gl1
