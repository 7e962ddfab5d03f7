// From an image to fragments: transfer, zoom and clipping, then the cheapest write that is right.
#pragma once

#include "context/command.h"
#include "pixel/converter.h"

namespace osmesa {

// What the pixels give their fragments. The rest comes from the raster position.
enum class Content : uint8_t { Colors, Depths, Coverage, Stencil };

// Where the image's first corner lands in the window, and how large a pixel is there.
struct Placement {
  double x;
  double y;
  double zoomX;
  double zoomY;
};

void drawFragments(Context& context, Content content, const pixel::Image& source,
                   const pixel::Transfer& transfer, const Placement& placement);

}  // namespace osmesa
