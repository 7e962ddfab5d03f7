#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

void bitmap(Context& context, GLsizei width, GLsizei height, GLfloat xOrigin, GLfloat yOrigin,
            GLfloat xMove, GLfloat yMove, Pointer& bits);
// Mesa takes a first pattern of zeros for no change, unless a draw has shown it the one before.
// This makes a draw that leaves no trace, which is possible only in RENDER mode.
void showFirstStipple(Context& context);
void polygonStipple(Context& context, Pointer& mask);
void getPolygonStipple(Context& context, Pointer& mask);

}  // namespace osmesa::gl1
