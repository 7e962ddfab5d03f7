// The modes of glPixelStore. The addon needs them for every size, and keeps Mesa's the same.
#pragma once

#include "driver/state.h"
#include "gl1/context/command.h"
#include "pixel/image.h"

namespace osmesa::gl1 {

void pixelStore(Context& context, GLenum name, double value);
void setPixelStore(Context& context, pixel::Store pack, pixel::Store unpack);
void overridePixelStore(Context& context, StateOverride& state, const pixel::Store& pack,
                        const pixel::Store& unpack);

// The bytes that an image takes in client memory; 0 if its description is a GL error.
Extent unpackedBytes(const Context& context, GLenum format, GLenum type, Size size,
                     std::optional<int> depth = {});
Extent packedBytes(const Context& context, GLenum format, GLenum type, Size size);

// Views of client memory, whose size must have been checked.
pixel::Image unpackedImage(const Context& context, GLenum format, GLenum type, Size size,
                           const Pointer& pixels);
pixel::Image packedImage(const Context& context, GLenum format, GLenum type, Size size,
                         const Pointer& pixels);

}  // namespace osmesa::gl1
