#include "gl1/rectangles/reading.h"

#include "core/reading.h"
#include "gl1/context/context.h"
#include "gl1/transfer/pixel_modes.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {

using pixel::Kind;

Kind bufferForFormat(const Target& target, GLenum format) {
  const Kind kind = pixel::encodingOf(format, GL_UNSIGNED_BYTE).kind;
  return kind == Kind::Color ? target.colorKind() : kind;
}

Kind bufferForCopy(const Target& target, GLenum type) {
  if (type == GL_COLOR) return target.colorKind();
  if (type == GL_DEPTH_STENCIL) return Kind::DepthStencil;
  return type == GL_DEPTH ? Kind::Depth : Kind::Stencil;
}

void readPixels(Context& context, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                GLenum type, Pointer& pixels) {
  const Rect rect{x, y, width, height};
  if (rect.size().isNegative()) return context.raise(GL_INVALID_VALUE);
  ReadTarget& source = *context.readTarget;
  const Kind from = bufferForFormat(source, format);
  if (!source.gives(from)) return context.raise(GL_INVALID_OPERATION);
  const pixel::Transfer transfer = transferFor(context, from, pixel::encodingOf(format, type).kind);
  const Size size = transfer.resultSize(rect.size());
  pixels.require(packedBytes(context, format, type, size));
  // Pixels outside the window have no defined value, and their place in the array is left alone.
  const Rect visible = rect.clippedTo(source.boundsOf(from));
  const Size filled = transfer.resultSize(visible.size());
  if (filled.isEmpty()) return;
  const pixel::Image image = packedImage(context, format, type, size, pixels)
                                 .part({visible.x - x, visible.y - y, filled.width, filled.height});
  const NeutralPixelState neutral(context);
  pixel::forEachPart(
      from, [&](Kind part) { readConverted(source, part, visible, transfer, image.only(part)); });
}

pixel::Picture readPicture(Context& context, Kind kind, const Rect& rect) {
  const NeutralPixelState neutral(context);
  return readStored(*context.readTarget, kind, rect);
}

}  // namespace osmesa::gl1
