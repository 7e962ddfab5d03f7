// Pixel rectangles in driver mode and in forwarding mode: sizes are checked, and the library does
// the rest.
#pragma once

#include "base/rect.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

namespace driver {

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels);
void drawPixels(Context& context, GLsizei width, GLsizei height, GLenum format, GLenum type,
                Pointer& pixels);
void copyPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum type);
void bitmap(Context& context, GLsizei width, GLsizei height, GLfloat xOrigin, GLfloat yOrigin,
            GLfloat xMove, GLfloat yMove, Pointer& bits);
void notePixelTransfer(Context& context, GLenum name, double value);

}  // namespace driver

namespace forwarding {

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels);

}  // namespace forwarding

}  // namespace osmesa::gl1
