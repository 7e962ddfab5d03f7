#include "gl1/textures/texture_downloads.h"

#include "gl1/context/context.h"
#include "gl1/transfer/pixel_modes.h"
#include "pixel/converter.h"

namespace osmesa::gl1 {
namespace {

// Bytes where they lose nothing, as floats take four times the memory.
pixel::Encoding exactEncoding(const Context& context, GLenum target, GLint level, GLenum format) {
  const pixel::Kind kind = pixel::encodingOf(format, GL_UNSIGNED_BYTE).kind;
  if (hasDepths(kind)) return texelEncoding(kind);
  for (GLenum name = GL_TEXTURE_RED_SIZE; name <= GL_TEXTURE_INTENSITY_SIZE; name++) {
    const GLint bits = levelParameter(context, target, level, name);
    if (bits != 0 && bits != 8) return pixel::encodingOf(GL_RGBA, GL_FLOAT);
  }
  return pixel::encodingOf(GL_RGBA, GL_UNSIGNED_BYTE);
}

// `volume` holds the slices one above the other.
void packSlices(const pixel::Image& volume, const pixel::Layout& layout, const Sides& sides,
                const Pointer& pixels) {
  for (int z = 0; z < sides[2]; z++) {
    pixel::Image target = layout.image(pixels.span.data, z);
    target.encoding = target.encoding.withRedAsLuminance();
    pixel::convert({}, volume.part({0, z * sides[1], sides[0], sides[1]}), target);
  }
}

}  // namespace

GLint levelParameter(const Context& context, GLenum target, GLint level, GLenum name) {
  GLint value = 0;
  context.gl.GetTexLevelParameteriv(target, level, name, &value);
  return value;
}

Sides driverSidesOf(const Context& context, GLenum target, GLint level) {
  const auto side = [&](GLenum name) { return levelParameter(context, target, level, name); };
  return {side(GL_TEXTURE_WIDTH), side(GL_TEXTURE_HEIGHT),
          target == GL_TEXTURE_3D ? side(GL_TEXTURE_DEPTH) : 1};
}

pixel::Layout packLayoutOf(const Context& context, GLenum target, const Sides& sides, GLenum format,
                           GLenum type) {
  const auto depth = target == GL_TEXTURE_3D ? std::optional(sides[2]) : std::nullopt;
  return {{format, type, {sides[0], sides[1]}, depth}, context.client.pack};
}

const BorderedImage* borderedImage(Context& context, GLenum target, GLint level) {
  if (!context.textures.hasHadOddTexture) return nullptr;
  return boundTexture(context, target).bordered.find({target, level});
}

// On an error, Mesa's query for floats gives out what its stack held.
void getTexLevelParameter(Context& context, GLenum target, GLint level, GLenum name,
                          Pointer& values) {
  GLint value = 0;
  if (!context.succeeds([&] { value = levelParameter(context, target, level, name); })) return;
  if (const BorderedImage* image = borderedImage(context, target, level)) {
    if (name == GL_TEXTURE_WIDTH) value = image->sides()[0];
    if (name == GL_TEXTURE_HEIGHT) value = image->sides()[1];
    if (name == GL_TEXTURE_DEPTH) value = image->sides()[2];
    if (name == GL_TEXTURE_BORDER) value = 1;
  }
  values.write(value);
}

void getTexImage(Context& context, GLenum target, GLint level, GLenum format, GLenum type,
                 Pointer& pixels) {
  const BorderedImage* bordered = borderedImage(context, target, level);
  const Sides sides =
      bordered != nullptr ? bordered->sides() : driverSidesOf(context, target, level);
  const pixel::Layout layout = packLayoutOf(context, target, sides, format, type);
  if (layout.bytes() == 0) return;
  pixels.require(layout.bytes());
  if (bordered != nullptr) {
    const pixel::Kind wanted = pixel::encodingOf(format, type).kind;
    const bool isPart = wanted == pixel::Kind::Depth && hasDepths(bordered->kind());
    if (wanted != bordered->kind() && !isPart) return context.raise(GL_INVALID_OPERATION);
    return packSlices(bordered->texels(), layout, sides, pixels);
  }
  const pixel::Encoding exact = exactEncoding(context, target, level, format);
  const pixel::Picture volume(exact, {sides[0], sides[1] * sides[2]});
  const NeutralPixelState neutral(context);
  const auto download = [&] {
    context.gl.GetTexImage(target, level, exact.format, exact.type, volume.image().data);
  };
  if (!context.succeeds(download)) return;
  packSlices(volume.image(), layout, sides, pixels);
}

void getCompressedTexImage(Context& context, GLenum target, GLint level, Pointer& image) {
  if (levelParameter(context, target, level, GL_TEXTURE_COMPRESSED) == 0) {
    return context.raise(GL_INVALID_OPERATION);
  }
  image.require(levelParameter(context, target, level, GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
  const NeutralPixelState neutral(context);
  context.gl.GetCompressedTexImage(target, level, image.span.data);
}

}  // namespace osmesa::gl1
