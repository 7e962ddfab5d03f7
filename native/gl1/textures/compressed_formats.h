// OpenGL 1.5 has no compressed format of its own. Spec mode lists those of the extensions that it
// names, where Mesa also lists some that it cannot compress to.
#pragma once

#include <vector>

#include "generated/mesa/functions.h"

namespace osmesa::gl1 {

std::vector<GLint> compressedFormats(const Functions& gl);
// This also holds for the one that the list leaves out, as unfit for general use.
bool isCompressedFormat(const Functions& gl, GLenum format);

}  // namespace osmesa::gl1
