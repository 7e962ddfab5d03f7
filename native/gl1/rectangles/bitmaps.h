#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

void bitmap(Context& context, GLsizei width, GLsizei height, GLfloat xOrigin, GLfloat yOrigin,
            GLfloat xMove, GLfloat yMove, Pointer& bits);
void polygonStipple(Context& context, Pointer& mask);
void getPolygonStipple(Context& context, Pointer& mask);

}  // namespace osmesa::gl1
