#pragma once

#include "pixel/image.h"

namespace osmesa::pixel {

// Where an image's first corner lands in the window, and how large a pixel is there.
struct Placement {
  double x;
  double y;
  double zoomX;
  double zoomY;
};

// Fills `target` with the colours at `window`, each weighed from the four nearest in `source`.
// Past the source, its edge repeats.
void stretchLinearly(const Image& source, const Placement& placement, const Rect& window,
                     const Image& target);

}  // namespace osmesa::pixel
