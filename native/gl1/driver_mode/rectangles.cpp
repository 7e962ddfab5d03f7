#include "gl1/driver_mode/rectangles.h"

#include "gl1/context/context.h"
#include "gl1/driver_mode/faults.h"
#include "gl1/rectangles/reading.h"
#include "gl1/transfer/pixel_modes.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {

namespace driver {

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels) {
  const Rect rect{x, y, width, height};
  if (rect.size().isNegative()) return context.raise(GL_INVALID_VALUE);
  pixels.require(packedBytes(context, format, type, rect.size()));
  ReadTarget& source = *context.readTarget;
  const pixel::Kind from = bufferForFormat(source, format);
  const Rect visible = rect.clippedTo(source.bounds());
  if (source.has(from) && !visible.isEmpty()) refuseStencilBitmap(format, type);
  refuseFarRectangle(rect);
  refuseUnevenRead(context, rect);
  if (source.gives(from)) source.resolve(from, visible);
  context.gl.ReadPixels(x, y, width, height, format, type, pixels.span.data);
}

void drawPixels(Context& context, GLsizei width, GLsizei height, GLenum format, GLenum type,
                Pointer& pixels) {
  const Size size{width, height};
  if (size.isNegative()) return context.raise(GL_INVALID_VALUE);
  if (context.drawTarget->has(pixel::Kind::Stencil) && !size.isEmpty())
    refuseStencilBitmap(format, type);
  refuseDrawLayout(context, format, type, size);
  if (!size.isEmpty()) refuseMappedDraw(context, format, type);
  context.gl.DrawPixels(width, height, format, type, pixels.span.data);
}

void copyPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum type) {
  const Rect rect{x, y, width, height};
  ReadTarget& source = *context.readTarget;
  const pixel::Kind kind = bufferForCopy(source, type);
  if (source.gives(kind)) {
    refuseUnevenRead(context, rect);
    refuseUnclippedCopy(context, rect, type);
    source.resolve(kind, rect.clippedTo(source.bounds()));
  }
  context.gl.CopyPixels(x, y, width, height, type);
}

void bitmap(Context& context, GLsizei width, GLsizei height, GLfloat xOrigin, GLfloat yOrigin,
            GLfloat xMove, GLfloat yMove, Pointer& bits) {
  context.gl.Bitmap(width, height, xOrigin, yOrigin, xMove, yMove, bits.as<GLubyte>());
  // Mesa holds small bitmaps back, and crashes if their texture is gone when it draws them.
  if (width > 0 && height > 0) context.gl.Flush();
}

// The addon's own transfers must undo it for a while.
void notePixelTransfer(Context& context, GLenum name, double value) {
  context.hasDriverTransferModes = true;
  pixelTransfer(context, name, value);
}

}  // namespace driver

namespace forwarding {

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels) {
  const Rect rect{x, y, width, height};
  if (rect.size().isNegative()) return context.raise(GL_INVALID_VALUE);
  pixels.require(packedBytes(context, format, type, rect.size()));
  refuseFarRectangle(rect);
  context.gl.ReadPixels(x, y, width, height, format, type, pixels.span.data);
}

}  // namespace forwarding

}  // namespace osmesa::gl1
