// Without a buffer, Mesa would take an offset for an address.
#pragma once

#include "webgl/context.h"

namespace osmesa::webgl {

void attribFormat(Context& context, GLuint index, GLint size, GLenum type, GLboolean normalized,
                  GLboolean isInteger, GLsizei stride, GLintptr offset);
void drawVertices(Context& context, GLenum mode, GLint first, GLsizei count, GLsizei instances);
void drawIndexed(Context& context, GLenum mode, GLsizei count, GLenum type, GLintptr offset,
                 GLsizei instances);

// What Mesa takes for an offset into a bound buffer.
inline void* addressOf(int64_t offset) {
  return reinterpret_cast<void*>(offset);  // NOLINT(performance-no-int-to-ptr): GL's convention
}

}  // namespace osmesa::webgl
