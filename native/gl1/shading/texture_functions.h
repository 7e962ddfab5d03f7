#pragma once

#include "gl1/shading/texture_stages.h"

namespace osmesa::gl1 {

// Section 3.8.13 for the active unit, as a GLSL expression. It reads `primary`, `previous`, and the
// texture source colours `source0` and so on of the units in the mask `unitsApplied`.
std::string textureFunction(const Functions& gl, const TextureStage& stage, unsigned unitsApplied);

}  // namespace osmesa::gl1
