#include "legacy/textures/texture_uploads.h"

#include "context/context.h"
#include "generated/groups.h"
#include "legacy/driver_faults.h"
#include "legacy/pixels/pixel_modes.h"
#include "legacy/pixels/reading.h"
#include "legacy/textures/compressed_formats.h"
#include "legacy/textures/texture_changes.h"
#include "legacy/textures/texture_downloads.h"
#include "pixel/converter.h"

namespace osmesa {
namespace {

using pixel::Kind;

bool isInternalFormat(const Context& context, GLint format) {
  if ((format >= 1 && format <= 4) || countForTextureFormat(format) > 0) return true;
  const std::vector<GLint> compressed = compressedFormats(context.gl);
  return std::find(compressed.begin(), compressed.end(), format) != compressed.end();
}

bool holdsDepth(const Context& context, const Destination& to) {
  if (!to.internalFormat)
    return levelParameter(context, to.target, to.level, GL_TEXTURE_DEPTH_SIZE) > 0;
  const auto format = static_cast<GLenum>(*to.internalFormat);
  return format == GL_DEPTH_COMPONENT ||
         (format >= GL_DEPTH_COMPONENT16 && format <= GL_DEPTH_COMPONENT32);
}

bool isRefused(Context& context, const Destination& to) {
  if (context.followsSpec && to.internalFormat && !isInternalFormat(context, *to.internalFormat)) {
    return context.raiseIfError(GL_INVALID_VALUE);
  }
  return to.isRefused(context);
}

// Mesa would compress luminance to a format of no extension that spec mode names, and takes
// uninitialised memory for the rest of a block that is not full.
void keepLuminanceUncompressed(Destination& to) {
  if (to.internalFormat == GL_COMPRESSED_LUMINANCE) to.internalFormat = GL_LUMINANCE;
  if (to.internalFormat == GL_COMPRESSED_LUMINANCE_ALPHA) to.internalFormat = GL_LUMINANCE_ALPHA;
}

bool isPlain(Context& context, const Destination& to, const pixel::Transfer& transfer) {
  return transfer.isIdentity() && !transfer.gathersStatistics() && !hasOwnTexels(context, to);
}

void transferSlices(Context& context, Destination to, const pixel::Transfer& transfer, Kind kind,
                    const std::function<pixel::Image(int)>& sliceAt) {
  const Size size = to.size = transfer.resultSize(to.size);
  const bool hasPixels = sliceAt && !size.isEmpty() && to.depth > 0;
  if (!hasPixels) {
    storeTexels(context, to, {texelEncoding(kind), {}});
    return;
  }
  if (!transfer.sinks()) {
    const pixel::Picture volume(texelEncoding(kind), {size.width, size.height * to.depth});
    for (int z = 0; z < to.depth; z++) {
      convert(transfer, sliceAt(z),
              volume.image().part({0, z * size.height, size.width, size.height}));
    }
    if (!storeTexels(context, to, volume.image())) return;
  }
  for (int z = 0; z < to.depth; z++) transfer.gatherStatistics(sliceAt(z));
}

void upload(Context& context, Destination to, GLenum format, GLenum type, const Pointer& pixels) {
  if (isRefused(context, to)) return;
  const bool readsPixels = pixels.kind != Pointer::Kind::Null && !isProxy(to.target);
  const auto leaveToDriver = [&] {
    changeInDriver(context, to, [&] { to.send(context.gl, format, type, pixels.span.data); });
  };
  if (!context.followsSpec) {
    if (readsPixels) refuseSwappedLayout(context, format, type, to.size, to.dimensions == 3);
    return leaveToDriver();
  }
  keepLuminanceUncompressed(to);
  const Kind from = pixel::encodingOf(format, type).kind;
  const Kind kind = from == Kind::Depth ? Kind::Depth : Kind::Color;
  const pixel::Transfer transfer = transferFor(context, from, kind, to.dimensions);
  if (isPlain(context, to, transfer) && type == GL_UNSIGNED_BYTE && kind == Kind::Color) {
    return leaveToDriver();
  }
  const auto depth = to.dimensions == 3 ? std::optional(to.depth) : std::nullopt;
  const pixel::Layout layout({format, type, to.size, depth}, context.client.unpack);
  std::function<pixel::Image(int)> sliceAt;
  if (readsPixels) {
    sliceAt = [&](int z) { return layout.image(pixels.span.data, z); };
  }
  transferSlices(context, to, transfer, kind, sliceAt);
}

void copy(Context& context, Destination to, GLint x, GLint y) {
  const bool isComponentCount = to.internalFormat >= 1 && to.internalFormat <= 4;
  if (isComponentCount) return context.raise(GL_INVALID_ENUM);
  if (isRefused(context, to)) return;
  const Rect source{x, y, to.size.width, to.size.height};
  const Rect visible = source.clippedTo(context.surface->bounds());
  const bool isDepth = holdsDepth(context, to);
  const Kind from = isDepth ? Kind::Depth : context.surface->colorKind();
  if (!context.surface->has(from)) return context.raise(GL_INVALID_OPERATION);
  const auto leaveToDriver = [&] {
    context.surface->resolve(from, visible);
    changeInDriver(context, to, [&] { to.sendCopy(context.gl, x, y); });
  };
  if (!context.followsSpec) {
    refuseFarRectangle(source);
    return leaveToDriver();
  }
  keepLuminanceUncompressed(to);
  const Kind kind = isDepth ? Kind::Depth : Kind::Color;
  const pixel::Transfer transfer = transferFor(context, from, kind, std::min(to.dimensions, 2));
  if (isPlain(context, to, transfer) && !visible.isEmpty() && visible.size() == source.size()) {
    return leaveToDriver();
  }
  const pixel::Picture picture = readPicture(context, from, source);
  transferSlices(context, to, transfer, kind, [&](int /*z*/) { return picture.image(); });
}

}  // namespace

void texImage1D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLint border, GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {1, target, level, {width, 1}, 1, internalFormat, border}, format, type, pixels);
}

void texImage2D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLint border, GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {2, target, level, {width, height}, 1, internalFormat, border}, format, type,
         pixels);
}

void texImage3D(Context& context, GLenum target, GLint level, GLint internalFormat, GLsizei width,
                GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                Pointer& pixels) {
  upload(context, {3, target, level, {width, height}, depth, internalFormat, border}, format, type,
         pixels);
}

void texSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                   GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {1, target, level, {width, 1}, 1, {}, 0, {x}}, format, type, pixels);
}

void texSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                   GLsizei height, GLenum format, GLenum type, Pointer& pixels) {
  upload(context, {2, target, level, {width, height}, 1, {}, 0, {x, y}}, format, type, pixels);
}

void texSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y, GLint z,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   Pointer& pixels) {
  upload(context, {3, target, level, {width, height}, depth, {}, 0, {x, y, z}}, format, type,
         pixels);
}

void copyTexImage1D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLint border) {
  copy(context, {1, target, level, {width, 1}, 1, internalFormat, border}, x, y);
}

void copyTexImage2D(Context& context, GLenum target, GLint level, GLenum internalFormat, GLint x,
                    GLint y, GLsizei width, GLsizei height, GLint border) {
  copy(context, {2, target, level, {width, height}, 1, internalFormat, border}, x, y);
}

void copyTexSubImage1D(Context& context, GLenum target, GLint level, GLint xOffset, GLint x,
                       GLint y, GLsizei width) {
  copy(context, {1, target, level, {width, 1}, 1, {}, 0, {xOffset}}, x, y);
}

void copyTexSubImage2D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint x, GLint y, GLsizei width, GLsizei height) {
  copy(context, {2, target, level, {width, height}, 1, {}, 0, {xOffset, yOffset}}, x, y);
}

void copyTexSubImage3D(Context& context, GLenum target, GLint level, GLint xOffset, GLint yOffset,
                       GLint zOffset, GLint x, GLint y, GLsizei width, GLsizei height) {
  copy(context, {3, target, level, {width, height}, 1, {}, 0, {xOffset, yOffset, zOffset}}, x, y);
}

}  // namespace osmesa
