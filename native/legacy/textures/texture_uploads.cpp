#include "legacy/textures/texture_uploads.h"

#include "context/context.h"
#include "legacy/driver_faults.h"
#include "legacy/pixels/pixel_modes.h"
#include "legacy/pixels/reading.h"
#include "legacy/textures/texture_downloads.h"
#include "pixel/converter.h"

namespace osmesa {
namespace {

using pixel::Kind;

// The last stage is Mesa's, from a form with enough bits for any format of OpenGL 1.5.
void transferSlices(Context& context, const Destination& to, const pixel::Transfer& transfer,
                    Kind kind, const std::function<pixel::Image(int)>& sliceAt) {
  const Size size = transfer.resultSize(to.size);
  const pixel::Encoding encoding = kind == Kind::Depth
                                       ? pixel::encodingOf(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT)
                                       : pixel::encodingOf(GL_RGBA, GL_UNSIGNED_SHORT);
  const bool hasPixels = sliceAt && !size.isEmpty() && to.depth > 0;
  const pixel::Picture volume(encoding,
                              hasPixels ? Size{size.width, size.height * to.depth} : Size{});
  for (int z = 0; hasPixels && z < to.depth && !transfer.sinks(); z++) {
    convert(transfer, sliceAt(z),
            volume.image().part({0, z * size.height, size.width, size.height}));
  }
  context.absorbError();
  if (!hasPixels || !transfer.sinks()) {
    const NeutralPixelState neutral(context);
    to.send(context.gl, size, encoding.format, encoding.type,
            hasPixels ? volume.image().data : nullptr);
  }
  if (context.raiseIfError(context.gl.GetError())) return;
  for (int z = 0; hasPixels && z < to.depth; z++) transfer.gatherStatistics(sliceAt(z));
}

bool upload(Context& context, const Destination& to, GLenum format, GLenum type,
            const Pointer& pixels) {
  if (to.isRefused(context)) return true;
  const bool readsPixels = pixels.kind != Pointer::Kind::Null && !isProxy(to.target);
  if (!context.followsSpec) {
    if (readsPixels) refuseSwappedLayout(context, format, type, to.size, to.dimensions == 3);
    return false;
  }
  const pixel::Encoding encoding = pixel::encodingOf(format, type);
  const Kind kind = encoding.kind == Kind::Depth ? Kind::Depth : Kind::Color;
  const pixel::Transfer transfer = transferFor(context, encoding.kind, kind, to.dimensions);
  const bool isPlain = transfer.isIdentity() && !transfer.gathersStatistics();
  if (isPlain && type == GL_UNSIGNED_BYTE && kind == Kind::Color) return false;

  const auto depth = to.dimensions == 3 ? std::optional(to.depth) : std::nullopt;
  const pixel::Layout layout(encoding, context.client.unpack, to.size, depth);
  std::function<pixel::Image(int)> sliceAt;
  if (readsPixels) {
    sliceAt = [&](int z) { return layout.image(pixels.span.data, z); };
  }
  transferSlices(context, to, transfer, kind, sliceAt);
  return true;
}

bool holdsDepth(const Context& context, const Destination& to) {
  if (!to.internalFormat)
    return levelParameter(context, to.target, to.level, GL_TEXTURE_DEPTH_SIZE) > 0;
  const auto format = static_cast<GLenum>(*to.internalFormat);
  return format == GL_DEPTH_COMPONENT ||
         (format >= GL_DEPTH_COMPONENT16 && format <= GL_DEPTH_COMPONENT32);
}

bool copy(Context& context, const Destination& to, GLint x, GLint y) {
  const bool isComponentCount = to.internalFormat >= 1 && to.internalFormat <= 4;
  if (isComponentCount) return context.raiseIfError(GL_INVALID_ENUM);
  if (to.isRefused(context)) return true;
  const Rect source{x, y, to.size.width, to.size.height};
  const Rect visible = source.clippedTo(context.surface->bounds());
  const bool isDepth = holdsDepth(context, to);
  const Kind from = isDepth ? Kind::Depth : context.surface->colorKind();
  if (!context.surface->has(from)) return context.raiseIfError(GL_INVALID_OPERATION);
  if (!context.followsSpec) {
    refuseFarRectangle(source);
    context.surface->resolve(from, visible);
    return false;
  }
  const Kind kind = isDepth ? Kind::Depth : Kind::Color;
  const pixel::Transfer transfer = transferFor(context, from, kind, std::min(to.dimensions, 2));
  const bool isPlain = transfer.isIdentity() && !transfer.gathersStatistics();
  if (isPlain && !visible.isEmpty() && visible.size() == source.size()) {
    context.surface->resolve(from, visible);
    return false;
  }
  const pixel::Picture picture = readPicture(context, from, source);
  transferSlices(context, to, transfer, kind, [&](int /*z*/) { return picture.image(); });
  return true;
}

}  // namespace

bool texImage1D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLint border, GLenum format, GLenum type, Pointer& pixels) {
  return upload(context, {1, target, level, {width, 1}, 1, internalFormat, border}, format, type,
                pixels);
}

bool texImage2D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLint border, GLenum format, GLenum type, Pointer& pixels) {
  return upload(context, {2, target, level, {width, height}, 1, internalFormat, border}, format,
                type, pixels);
}

bool texImage3D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                Pointer& pixels) {
  return upload(context, {3, target, level, {width, height}, depth, internalFormat, border}, format,
                type, pixels);
}

bool texSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                   GLenum format, GLenum type, Pointer& pixels) {
  return upload(context, {1, target, level, {width, 1}, 1, {}, 0, {x}}, format, type, pixels);
}

bool texSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                   GLsizei height, GLenum format, GLenum type, Pointer& pixels) {
  return upload(context, {2, target, level, {width, height}, 1, {}, 0, {x, y}}, format, type,
                pixels);
}

bool texSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLint z,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   Pointer& pixels) {
  return upload(context, {3, target, level, {width, height}, depth, {}, 0, {x, y, z}}, format, type,
                pixels);
}

bool copyTexImage1D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLint border) {
  return copy(context, {1, target, level, {width, 1}, 1, internalFormat, border}, x, y);
}

bool copyTexImage2D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLsizei height, GLint border) {
  return copy(context, {2, target, level, {width, height}, 1, internalFormat, border}, x, y);
}

bool copyTexSubImage1D(Context& context, GLenum target, GLint level, GLint xOffset, GLint x,
                       GLint y, GLsizei width) {
  return copy(context, {1, target, level, {width, 1}, 1, {}, 0, {xOffset}}, x, y);
}

bool copyTexSubImage2D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint x, GLint y, GLsizei width, GLsizei height) {
  return copy(context, {2, target, level, {width, height}, 1, {}, 0, {xOffset, yOffset}}, x, y);
}

bool copyTexSubImage3D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint zOffset, GLint x, GLint y, GLsizei width, GLsizei height) {
  return copy(context, {3, target, level, {width, height}, 1, {}, 0, {xOffset, yOffset, zOffset}},
              x, y);
}

}  // namespace osmesa
