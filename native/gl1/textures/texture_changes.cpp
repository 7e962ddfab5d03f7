#include "gl1/textures/texture_changes.h"

#include <utility>

#include "base/headroom.h"
#include "generated/gl1/groups.h"
#include "gl1/context/context.h"
#include "gl1/textures/face_mipmaps.h"
#include "gl1/textures/texture_downloads.h"
#include "gl1/transfer/pixel_modes.h"

namespace osmesa::gl1 {
namespace {

using pixel::Kind;

// The addon's own copy of a bordered image, and the atlas.
constexpr int kBorderedTexelBytes = 16;

bool hasWideTexels(GLenum format) {
  return format == GL_RGB12 || format == GL_RGB16 || format == GL_RGBA12 || format == GL_RGBA16;
}

// Mesa makes room at once for the levels that it expects to follow, which is a third more.
void requireRoomFor(const Destination& to, bool isBordered) {
  if (!to.internalFormat || isProxy(to.target)) return;
  const int texelBytes =
      (hasWideTexels(*to.internalFormat) ? 11 : 6) + (isBordered ? kBorderedTexelBytes : 0);
  requireHeadroom(to.size.area() * to.depth * texelBytes);
}

// The last level that GENERATE_MIPMAP makes from this one; the level itself if it makes none.
int lastGeneratedLevel(Context& context, const Destination& to, const Sides& interior) {
  const Texture& texture = boundTexture(context, to.target);
  const auto [shortest, longest] = std::minmax_element(interior.begin(), interior.end());
  if (isProxy(to.target) || *shortest == 0 || texture.baseLevel != to.level ||
      getInteger(context.gl.GetTexParameteriv, texture.target, GL_GENERATE_MIPMAP) == 0) {
    return to.level;
  }
  return std::clamp(texture.maxLevel, to.level, to.level + std::ilogb(*longest));
}

void noteImage(Context& context, GLenum target, int level, std::optional<BorderedImage> bordered) {
  Texture& texture = boundTexture(context, target);
  int64_t bytes = 0;
  if (!isProxy(target)) {
    const Sides sides = driverSidesOf(context, target, level);
    const GLenum format = levelParameter(context, target, level, GL_TEXTURE_INTERNAL_FORMAT);
    bytes = int64_t{sides[0]} * sides[1] * sides[2] *
            ((hasWideTexels(format) ? 8 : 4) + (bordered ? kBorderedTexelBytes : 0));
  }
  context.textures.bytes += bytes - std::exchange(texture.imageBytes[{target, level}], bytes);
  context.textures.hasHadOddTexture |= bordered.has_value();
  texture.bordered.replace(context.gl, {target, level}, std::move(bordered));
}

// Section 3.8.1 lets an image with a border stay uncompressed.
GLenum uncompressed(GLenum internalFormat) {
  constexpr std::array kFromCompressedAlpha = {GL_ALPHA,     GL_LUMINANCE, GL_LUMINANCE_ALPHA,
                                               GL_INTENSITY, GL_RGB,       GL_RGBA};
  const GLenum index = internalFormat - GL_COMPRESSED_ALPHA;
  return index < kFromCompressedAlpha.size() ? kFromCompressedAlpha[index] : internalFormat;
}

bool wouldCrashOnMipmaps(const Context& context, const Destination& to) {
  return isUnlikeFirstFace(context, to) &&
         getInteger(context.gl.GetTexParameteriv, GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP) != 0;
}

bool sendWithoutMipmaps(Context& context, const std::function<void()>& send) {
  const Functions& gl = context.gl;
  StateOverride state(gl);
  state.onExit([&gl] { gl.TexParameteri(GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP, GL_TRUE); });
  gl.TexParameteri(GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP, GL_FALSE);
  return context.succeeds(send);
}

// Mesa checks the level and the format, chooses the resolution, and answers queries for them.
bool defineInterior(Context& context, Destination to, const Sides& interior, Kind kind) {
  to.size = {interior[0], interior[1]};
  to.depth = interior[2];
  to.border = 0;
  const pixel::Encoding encoding = texelEncoding(kind);
  const auto send = [&] { to.send(context.gl, encoding.format, encoding.type, nullptr); };
  return wouldCrashOnMipmaps(context, to) ? sendWithoutMipmaps(context, send)
                                          : context.succeeds(send);
}

BorderedImage::Format formatOf(const Context& context, const Destination& to, Kind kind) {
  const auto bits = [&](GLenum name) { return levelParameter(context, to.target, to.level, name); };
  const int first = std::max({bits(GL_TEXTURE_RED_SIZE), bits(GL_TEXTURE_LUMINANCE_SIZE),
                              bits(GL_TEXTURE_INTENSITY_SIZE), bits(GL_TEXTURE_DEPTH_SIZE)});
  return {
      {first, bits(GL_TEXTURE_GREEN_SIZE), bits(GL_TEXTURE_BLUE_SIZE), bits(GL_TEXTURE_ALPHA_SIZE)},
      kind};
}

void generateBorderedLevels(Context& context, Destination to) {
  const BorderedImages& images = boundTexture(context, to.target).bordered;
  const int last = lastGeneratedLevel(context, to, images.find({to.target, to.level})->interior());
  to.internalFormat = levelParameter(context, to.target, to.level, GL_TEXTURE_INTERNAL_FORMAT);
  while (to.level < last) {
    BorderedImage half = images.find({to.target, to.level++})->halved();
    if (!defineInterior(context, to, half.interior(), half.kind())) return;
    noteImage(context, to.target, to.level, std::move(half));
  }
}

bool fail(Context& context, GLenum error) {
  context.raise(error);
  return false;
}

bool defineBordered(Context& context, Destination to, const pixel::Image& texels) {
  const Kind kind = texels.encoding.kind;
  const Sides sides = {to.size.width, to.size.height, to.depth};
  const Sides borders = {-1, to.dimensions > 1 ? -1 : 0, to.dimensions > 2 ? -1 : 0};
  Sides interior{};
  for (int axis = 0; axis < 3; axis++) interior[axis] = sides[axis] + 2 * borders[axis];
  if (!to.countsComponents() && !groups::isTextureFormat(*to.internalFormat)) {
    // The specific compressed formats have no borders.
    return fail(context, GL_INVALID_OPERATION);
  }
  to.internalFormat = uncompressed(*to.internalFormat);
  requireRoomFor(to, true);
  if (!defineInterior(context, to, interior, kind)) return false;
  // Should memory run out below, Mesa's image stands alone.
  noteImage(context, to.target, to.level, {});
  const bool isRefusedProxy =
      isProxy(to.target) && driverSidesOf(context, to.target, to.level)[0] == 0;
  if (isRefusedProxy) return true;
  BorderedImage image(to.dimensions, sides, formatOf(context, to, kind), !isProxy(to.target));
  if (texels.data != nullptr) image.write(borders, texels, to.depth);
  noteImage(context, to.target, to.level, std::move(image));
  generateBorderedLevels(context, to);
  return true;
}

bool changeBordered(Context& context, const Destination& to, const pixel::Image& texels) {
  BorderedImage& image =
      *boundTexture(context, to.target).bordered.edit(context.gl, {to.target, to.level});
  if (!image.holds(to.offset, {to.size.width, to.size.height, to.depth})) {
    return fail(context, GL_INVALID_VALUE);
  }
  if (image.kind() != texels.encoding.kind) return fail(context, GL_INVALID_OPERATION);
  if (texels.data == nullptr) return true;
  image.write(to.offset, texels, to.depth);
  generateBorderedLevels(context, to);
  return true;
}

}  // namespace

bool hasOwnTexels(Context& context, const Destination& to) {
  if (to.internalFormat) return to.border == 1;
  return borderedImage(context, to.target, to.level) != nullptr;
}

bool changeInDriver(Context& context, const Destination& to, const std::function<void()>& send) {
  requireRoomFor(to, false);
  const bool generatesHere = wouldCrashOnMipmaps(context, to);
  if (!(generatesHere ? sendWithoutMipmaps(context, send) : context.succeeds(send))) return false;
  if (to.internalFormat) noteImage(context, to.target, to.level, {});
  if (!to.internalFormat && (to.size.isEmpty() || to.depth == 0)) return true;
  const int last = lastGeneratedLevel(context, to, driverSidesOf(context, to.target, to.level));
  if (generatesHere) generateFaceLevels(context, to, last);
  for (int level = to.level + 1; level <= last; level++) noteImage(context, to.target, level, {});
  return true;
}

bool storeTexels(Context& context, const Destination& to, const pixel::Image& texels) {
  const NeutralPixelState neutral(context);
  if (hasOwnTexels(context, to)) {
    return to.internalFormat ? defineBordered(context, to, texels)
                             : changeBordered(context, to, texels);
  }
  return changeInDriver(context, to, [&] {
    to.send(context.gl, texels.encoding.format, texels.encoding.type, texels.data);
  });
}

}  // namespace osmesa::gl1
