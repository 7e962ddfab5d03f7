// What the internal format of a texture or a renderbuffer says.
#pragma once

#include "generated/mesa/constants.h"

namespace osmesa::gl1 {

// Such as GL_RGB or GL_DEPTH_STENCIL. It is GL_NONE for a compressed format, and for one that is
// not ours.
GLenum baseFormatOf(GLenum internalFormat);

// About what Mesa takes for a texel.
int texelBytesOf(GLenum internalFormat);

}  // namespace osmesa::gl1
