#include "gl1/textures/texture_changes.h"

#include <utility>

#include "base/headroom.h"
#include "gl1/context/context.h"
#include "gl1/shading/texture_stages.h"
#include "gl1/textures/face_mipmaps.h"
#include "gl1/textures/internal_formats.h"
#include "gl1/textures/texture_downloads.h"
#include "gl1/transfer/pixel_modes.h"

namespace osmesa::gl1 {
namespace {

using pixel::Kind;

// The addon's own copy of a bordered image, and the atlas.
constexpr int kBorderedTexelBytes = 16;

// Mesa makes room at once for the levels that it expects to follow, which is a third more.
void requireRoomFor(const Destination& to, bool isBordered) {
  if (!to.internalFormat || isProxy(to.target)) return;
  const int texelBytes =
      (texelBytesOf(*to.internalFormat) * 4 + 2) / 3 + (isBordered ? kBorderedTexelBytes : 0);
  requireHeadroom(to.size.area() * to.depth * texelBytes);
}

// The last level of a mipmap whose base has these sides.
int lastLevel(const Texture& texture, const Sides& interior) {
  const auto [shortest, longest] = std::minmax_element(interior.begin(), interior.end());
  const int base = texture.baseLevel;
  if (*shortest == 0 || texture.target == GL_TEXTURE_RECTANGLE) return base;
  return std::clamp(texture.maxLevel, base, base + std::ilogb(*longest));
}

// The last level that GENERATE_MIPMAP makes from this one; the level itself if it makes none.
int lastGeneratedLevel(Context& context, const Destination& to, const Sides& interior) {
  const Texture& texture = boundTexture(context, to.target);
  const bool generates =
      !isProxy(to.target) && texture.baseLevel == to.level &&
      getInteger(context.gl.GetTexParameteriv, texture.target, GL_GENERATE_MIPMAP) != 0;
  return generates ? lastLevel(texture, interior) : to.level;
}

void noteImage(Context& context, GLenum target, int level, std::optional<BorderedImage> bordered) {
  Texture& texture = boundTexture(context, target);
  if (!isProxy(target)) {
    TextureImage image{driverSidesOf(context, target, level)};
    image.internalFormat = levelParameter(context, target, level, GL_TEXTURE_INTERNAL_FORMAT);
    image.bytes = int64_t{image.sides[0]} * image.sides[1] * image.sides[2] *
                  (texelBytesOf(image.internalFormat) + (bordered ? kBorderedTexelBytes : 0));
    context.textures.bytes +=
        image.bytes - std::exchange(texture.images[{target, level}], image).bytes;
    context.framebuffers.changes++;
  }
  context.textures.hasHadOddTexture |= bordered.has_value();
  texture.bordered.replace(context.gl, {target, level}, std::move(bordered));
}

// When Mesa generates the levels of one face, it gives the others images of the same shape.
void noteOtherFaces(Context& context, GLenum target, int level) {
  if (wholeTarget(target) != GL_TEXTURE_CUBE_MAP) return;
  const Texture& texture = boundTexture(context, GL_TEXTURE_CUBE_MAP);
  for (GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X; face <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
       face++) {
    const auto known = texture.images.find({face, level});
    const GLenum format = levelParameter(context, face, level, GL_TEXTURE_INTERNAL_FORMAT);
    const bool isAsKnown = known != texture.images.end() &&
                           known->second.internalFormat == format &&
                           known->second.sides == driverSidesOf(context, face, level);
    if (!isAsKnown) noteImage(context, face, level, {});
  }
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
  if (bits(GL_TEXTURE_STENCIL_SIZE) > 0) return {{24, 8}, Kind::DepthStencil};
  return {
      {first, bits(GL_TEXTURE_GREEN_SIZE), bits(GL_TEXTURE_BLUE_SIZE), bits(GL_TEXTURE_ALPHA_SIZE)},
      kind};
}

void generateBorderedLevels(Context& context, Destination to, int last) {
  const BorderedImages& images = boundTexture(context, to.target).bordered;
  to.internalFormat = levelParameter(context, to.target, to.level, GL_TEXTURE_INTERNAL_FORMAT);
  while (to.level < last) {
    BorderedImage half = images.find({to.target, to.level++})->halved();
    if (!defineInterior(context, to, half.interior(), half.kind())) return;
    noteImage(context, to.target, to.level, std::move(half));
    noteOtherFaces(context, to.target, to.level);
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
  if (to.target == GL_TEXTURE_RECTANGLE || to.target == GL_PROXY_TEXTURE_RECTANGLE) {
    return fail(context, GL_INVALID_VALUE);
  }
  to.internalFormat = uncompressed(*to.internalFormat);
  if (baseFormatOf(*to.internalFormat) == GL_NONE) {
    // The specific compressed formats have no borders.
    return fail(context, GL_INVALID_OPERATION);
  }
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
  generateBorderedLevels(context, to, lastGeneratedLevel(context, to, interior));
  return true;
}

bool changeBordered(Context& context, const Destination& to, const pixel::Image& texels) {
  BorderedImage& image =
      *boundTexture(context, to.target).bordered.edit(context.gl, {to.target, to.level});
  if (!image.holds(to.offset, {to.size.width, to.size.height, to.depth})) {
    return fail(context, GL_INVALID_VALUE);
  }
  if (hasDepths(image.kind()) != hasDepths(texels.encoding.kind))
    return fail(context, GL_INVALID_OPERATION);
  if (texels.data == nullptr) return true;
  image.write(to.offset, texels, to.depth);
  generateBorderedLevels(context, to, lastGeneratedLevel(context, to, image.interior()));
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
  for (int level = to.level + 1; level <= last; level++) {
    noteImage(context, to.target, level, {});
    noteOtherFaces(context, to.target, level);
  }
  return true;
}

void generateMipmap(Context& context, GLenum target) {
  const Texture& texture = boundTexture(context, target);
  const std::vector<ImageKey> bases = baseImages(context, target);
  if (bases.empty() && target == GL_TEXTURE_CUBE_MAP) context.raise(GL_INVALID_OPERATION);
  if (bases.empty()) return;
  const TextureImage image = texture.images.at(bases.front());
  const int last = lastLevel(texture, image.sides);
  // Mesa moves the base level too, if it had made no room for the others.
  requireHeadroom(2 * image.bytes * static_cast<int64_t>(bases.size()));
  const NeutralPixelState neutral(context);
  const bool isBordered = texture.bordered.find(bases.front()) != nullptr;
  if (!isBordered && !context.succeeds([&] { context.gl.GenerateMipmap(target); })) return;
  for (const auto& [face, base] : bases) {
    if (isBordered)
      generateBorderedLevels(context, {dimensionsOf(target), face, base, {}, 1, {}}, last);
    for (int level = base + 1; !isBordered && level <= last; level++)
      noteImage(context, face, level, {});
  }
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
