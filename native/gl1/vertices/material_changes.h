#pragma once

#include "gl1/vertices/assembler.h"

namespace osmesa::gl1 {

// Arrays cannot carry materials, so a primitive that changes one goes through Mesa's immediate
// mode.
void drawWithMaterials(Context& context, GLenum mode, const Assembler::Vertices& vertices,
                       int64_t count, Slots varying, const std::vector<MaterialChange>& changes);

void material(Context& context, GLenum face, GLenum name, double value);
void material(Context& context, GLenum face, GLenum name, Pointer& values);

}  // namespace osmesa::gl1
