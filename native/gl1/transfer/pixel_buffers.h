// ARB_pixel_buffer_object. Buffer objects are the addon's own memory, so an offset becomes a
// pointer like any other before a command starts, and Mesa never has a pixel buffer bound.
#pragma once

#include <optional>

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// `type` is that of the image's values; without one, the pointer's own counts.
void pointIntoBuffer(Context& context, GLenum target, Pointer& pointer,
                     std::optional<GLenum> type = {});

std::optional<Value> pixelBufferState(Context& context, GLenum name);

}  // namespace osmesa::gl1
