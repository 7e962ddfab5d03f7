// The commands that read the arrays. A display list holds what they read, or the error that they
// met, which it raises when it is called. So they check their own enums.
#pragma once

#include "gl1/arrays/copied_draw.h"

namespace osmesa::gl1 {

void arrayElement(Context& context, GLint index);
void drawArrays(Context& context, GLenum mode, GLint first, GLsizei count);
void multiDrawArrays(Context& context, GLenum mode, Pointer& firsts, Pointer& counts,
                     GLsizei primitives);
void drawElements(Context& context, GLenum mode, GLsizei count, GLenum type, Pointer& indices);
void drawRangeElements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count,
                       GLenum type, Pointer& indices);
void multiDrawElements(Context& context, GLenum mode, Pointer& counts, GLenum type,
                       Pointer& indexLists, GLsizei primitives);

}  // namespace osmesa::gl1
