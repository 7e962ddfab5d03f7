// Mesa generates the mipmaps of every face of a cube map at the size of the first face, and crashes
// if that has no image yet.
#pragma once

#include "gl1/textures/destination.h"

namespace osmesa::gl1 {

// Whether this is a face whose size, once it has changed, is not that of the first.
bool isUnlikeFirstFace(const Context& context, const Destination& to);

// Makes the levels that follow `base`, up to `last`, with a box filter.
void generateFaceLevels(Context& context, const Destination& base, int last);

}  // namespace osmesa::gl1
