// From a read target to memory. Mesa's pixel state must be neutral.
#pragma once

#include "core/pointer.h"
#include "driver/targets.h"
#include "pixel/transfer.h"

namespace osmesa {

// Stored values, in the target's own encoding. What lies outside it is 0.
pixel::Picture readStored(ReadTarget& source, pixel::Kind kind, const Rect& rect);

// `rect` lies in the source, and `image` has the size of the transfer's result.
void readConverted(ReadTarget& source, pixel::Kind from, const Rect& rect,
                   const pixel::Transfer& transfer, const pixel::Image& image);

// For CoreContext::readImage.
void readTopDown(ReadTarget& source, const Rect& rect, GLenum format, GLenum type, Pointer& pixels);

}  // namespace osmesa
