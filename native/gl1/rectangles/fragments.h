// From an image to fragments: transfer, zoom and clipping, then the cheapest write that is right.
#pragma once

#include "gl1/context/command.h"
#include "pixel/stretch.h"
#include "pixel/zoom.h"

namespace osmesa::gl1 {

// What the pixels give their fragments. The rest comes from the raster position. The last three
// meet nothing but the scissor test and their buffer's write mask.
enum class Content : uint8_t { Colors, Depths, Coverage, Stencil, BareColors, BareDepths };

using pixel::Placement;

pixel::Zoom zoomOf(const Placement& placement, Size size, const Rect& window);

// Draws to the context's draw target.
void drawFragments(Context& context, Content content, const pixel::Image& source,
                   const pixel::Transfer& transfer, const Placement& placement);

}  // namespace osmesa::gl1
