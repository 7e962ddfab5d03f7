#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

void drawPixels(Context& context, GLsizei width, GLsizei height, GLenum format, GLenum type,
                Pointer& pixels);
void copyPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum type);

}  // namespace osmesa::gl1
