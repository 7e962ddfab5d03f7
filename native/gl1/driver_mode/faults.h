// The calls that would hang or crash Mesa, which driver mode therefore refuses.
#pragma once

#include "base/rect.h"
#include "gl1/context/command.h"
#include "pixel/image.h"

namespace osmesa::gl1 {

void refuseStencilBitmap(GLenum format, GLenum type);
void refuseUnpackLayout(const pixel::Store& store, GLenum format, GLenum type, Size size,
                        bool isVolume);
void refuseBorderLayout(pixel::Store store, GLenum format, GLenum type, Size size);
void refuseDrawLayout(const Context& context, GLenum format, GLenum type, Size size);
void refuseMappedDraw(const Context& context, GLenum format, GLenum type);
Outcome refuseShiftedStipple(Context& context, Pointer& mask);
void refuseFarRectangle(const Rect& rect);
void refuseUnevenRead(const Context& context, const Rect& rect);
void refuseUnclippedCopy(const Context& context, const Rect& source, GLenum type);

}  // namespace osmesa::gl1
