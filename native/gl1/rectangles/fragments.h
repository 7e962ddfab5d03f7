// From an image to fragments: transfer, zoom and clipping, then the cheapest write that is right.
#pragma once

#include "gl1/context/command.h"
#include "pixel/converter.h"

namespace osmesa::gl1 {

// What the pixels give their fragments. The rest comes from the raster position.
enum class Content : uint8_t { Colors, Depths, Coverage, Stencil };

// Where the image's first corner lands in the window, and how large a pixel is there.
struct Placement {
  double x;
  double y;
  double zoomX;
  double zoomY;
};

// Draws to the context's draw target.
void drawFragments(Context& context, Content content, const pixel::Image& source,
                   const pixel::Transfer& transfer, const Placement& placement);

}  // namespace osmesa::gl1
