// The colour matrix is one of Mesa's spare program matrices, so every matrix command works on it.
#pragma once

#include "gl1/context/command.h"
#include "pixel/imaging.h"

namespace osmesa::gl1 {

void matrixMode(Context& context, GLenum mode);
Matrix colorMatrix(const Context& context);
std::optional<Value> colorMatrixState(Context& context, GLenum name);

}  // namespace osmesa::gl1
