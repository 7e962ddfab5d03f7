#include "gl1/textures/texture_transfer.h"

#include "generated/gl1/groups.h"
#include "gl1/context/context.h"
#include "gl1/rectangles/reading.h"
#include "gl1/textures/compressed_formats.h"
#include "gl1/textures/internal_formats.h"
#include "gl1/textures/texture_changes.h"
#include "gl1/textures/texture_downloads.h"
#include "gl1/transfer/pixel_modes.h"
#include "pixel/converter.h"

namespace osmesa::gl1 {
namespace {

using pixel::Kind;

bool hasKnownFormat(const Context& context, const Destination& to) {
  const GLint format = to.internalFormat.value_or(GL_RGBA);
  if (to.countsComponents() || groups::isTextureFormat(format)) return true;
  return isCompressedFormat(context.gl, format);
}

// What the texture keeps, or is to keep.
Kind kindOf(const Context& context, const Destination& to) {
  const GLenum base = baseFormatOf(
      to.internalFormat ? *to.internalFormat
                        : levelParameter(context, to.target, to.level, GL_TEXTURE_INTERNAL_FORMAT));
  if (base == GL_DEPTH_STENCIL) return Kind::DepthStencil;
  return base == GL_DEPTH_COMPONENT ? Kind::Depth : Kind::Color;
}

// What pixel transfer makes of a source. A texture may keep no stencil values.
Kind texelKindFor(const Context& context, const Destination& to, Kind from) {
  if (from == Kind::DepthStencil && kindOf(context, to) != from) return Kind::Depth;
  return hasDepths(from) ? from : Kind::Color;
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

// A part of a compressed image must be whole blocks.
bool holdsSingleTexels(GLenum internalFormat) {
  return groups::isTextureFormat(internalFormat) && !groups::isCompressedFormat(internalFormat);
}

// Texels from outside the window are undefined, so a huge copy costs only its storage.
void defineFromVisiblePart(Context& context, const Destination& to, Kind from, const Rect& source) {
  const Kind kind = texelKindFor(context, to, from);
  const Rect visible = source.clippedTo(context.readTarget->boundsOf(from));
  if (!storeTexels(context, to, {texelEncoding(kind), {}}) || visible.isEmpty()) return;
  Destination part = to;
  part.internalFormat.reset();
  part.size = visible.size();
  part.offset = {visible.x - source.x, visible.y - source.y, 0};
  copyInDriver(context, part, from, visible.x, visible.y);
}

// Raises the error of a size that is too large, before gigabytes are read in vain.
bool fitsImage(Context& context, Destination to, Size size, Kind kind) {
  to.size = size;
  if (!to.internalFormat) return storeTexels(context, to, {texelEncoding(kind), {}});
  const int most = context.limits.textureSize + (to.border == 1 ? 2 : 0);
  if (std::max(size.width, size.height) <= most) return true;
  context.raise(GL_INVALID_VALUE);
  return false;
}

}  // namespace

void uploadWithTransfer(Context& context, Destination to, GLenum format, GLenum type,
                        const Pointer& pixels) {
  if (!hasKnownFormat(context, to)) return context.raise(GL_INVALID_VALUE);
  keepLuminanceUncompressed(to);
  const Kind from = pixel::encodingOf(format, type).kind;
  const Kind kind = texelKindFor(context, to, from);
  const pixel::Transfer transfer = transferFor(context, from, kind, to.dimensions);
  if (isPlain(context, to, transfer) && type == GL_UNSIGNED_BYTE && kind == Kind::Color) {
    changeInDriver(context, to, [&] { to.send(context.gl, format, type, pixels.span.data); });
    return;
  }
  const auto depth = to.dimensions == 3 ? std::optional(to.depth) : std::nullopt;
  const pixel::Layout layout({format, type, to.size, depth}, context.client.unpack);
  std::function<pixel::Image(int)> sliceAt;
  if (pixels.kind != Pointer::Kind::Null && !isProxy(to.target)) {
    sliceAt = [&](int z) { return layout.image(pixels.span.data, z); };
  }
  transferSlices(context, to, transfer, kind, sliceAt);
}

std::optional<Kind> bufferToCopy(Context& context, const Destination& to) {
  const Kind kept = kindOf(context, to);
  const Kind kind = hasDepths(kept) ? kept : context.readTarget->colorKind();
  if (context.readTarget->gives(kind)) return kind;
  context.raise(GL_INVALID_OPERATION);
  return {};
}

void copyInDriver(Context& context, const Destination& to, Kind from, GLint x, GLint y) {
  ReadTarget& source = *context.readTarget;
  source.resolve(from, Rect{x, y, to.size.width, to.size.height}.clippedTo(source.bounds()));
  context.mode.changeTexture(context, to, [&] { to.sendCopy(context.gl, x, y); });
}

void copyWithTransfer(Context& context, Destination to, GLint x, GLint y) {
  // Section 3.8.2; the reference pages say INVALID_VALUE.
  if (to.countsComponents() || !hasKnownFormat(context, to)) return context.raise(GL_INVALID_ENUM);
  keepLuminanceUncompressed(to);
  const std::optional<Kind> from = bufferToCopy(context, to);
  if (!from) return;
  const Rect rect{x, y, to.size.width, to.size.height};
  const bool isInside =
      !rect.isEmpty() && rect.clippedTo(context.readTarget->boundsOf(*from)).size() == rect.size();
  const Kind kind = texelKindFor(context, to, *from);
  const pixel::Transfer transfer = transferFor(context, *from, kind, std::min(to.dimensions, 2));
  const ReadTarget& source = *context.readTarget;
  const bool isInMesasReach =
      !hasDepths(*from) || source.boundsOf(*from).size() == source.bounds().size();
  const bool isAsIs = isInMesasReach && isPlain(context, to, transfer);
  if (isInside && isAsIs) return copyInDriver(context, to, *from, x, y);
  if (isAsIs && to.internalFormat && holdsSingleTexels(*to.internalFormat))
    return defineFromVisiblePart(context, to, *from, rect);
  if (!isInside && !fitsImage(context, to, transfer.resultSize(to.size), kind)) return;
  const pixel::Picture picture = readPicture(context, *from, rect);
  transferSlices(context, to, transfer, kind, [&](int /*z*/) { return picture.image(); });
}

}  // namespace osmesa::gl1
