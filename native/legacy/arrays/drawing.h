#pragma once

#include "legacy/arrays/checked_arrays.h"

namespace osmesa {

void arrayElement(Context& context, GLint index);
void drawArrays(Context& context, GLenum mode, GLint first, GLsizei count);
void multiDrawArrays(Context& context, GLenum mode, Pointer& firsts, Pointer& counts,
                     GLsizei primitives);
void drawElements(Context& context, GLenum mode, GLsizei count, GLenum type, Pointer& indices);
void drawRangeElements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count,
                       GLenum type, Pointer& indices);
void multiDrawElements(Context& context, GLenum mode, Pointer& counts, GLenum type,
                       Pointer& indexLists, GLsizei primitives);

}  // namespace osmesa
