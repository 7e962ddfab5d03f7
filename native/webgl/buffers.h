#pragma once

#include "webgl/context.h"

namespace osmesa::webgl {

// Without data, the buffer holds zeros.
void bufferData(Context& context, GLenum target, GLsizeiptr size, Pointer& data, GLenum usage);
void readBufferData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                    Pointer& data);
// Among indices in the bound element buffer; -1 if there is none but the one that restarts.
double largestIndex(Context& context, GLsizei count, GLenum type, GLintptr offset,
                    GLboolean restarts);

}  // namespace osmesa::webgl
