#include "legacy/textures/texture_downloads.h"

#include "context/context.h"
#include "legacy/pixels/pixel_modes.h"
#include "pixel/converter.h"

namespace osmesa {
namespace {

// Bytes where they lose nothing, as floats take four times the memory.
pixel::Encoding exactEncoding(const Context& context, GLenum target, GLint level, GLenum format) {
  if (format == GL_DEPTH_COMPONENT) return pixel::encodingOf(format, GL_UNSIGNED_INT);
  for (GLenum name = GL_TEXTURE_RED_SIZE; name <= GL_TEXTURE_INTENSITY_SIZE; name++) {
    const GLint bits = levelParameter(context, target, level, name);
    if (bits != 0 && bits != 8) return pixel::encodingOf(GL_RGBA, GL_FLOAT);
  }
  return pixel::encodingOf(GL_RGBA, GL_UNSIGNED_BYTE);
}

}  // namespace

GLint levelParameter(const Context& context, GLenum target, GLint level, GLenum name) {
  GLint value = 0;
  context.gl.GetTexLevelParameteriv(target, level, name, &value);
  return value;
}

void getTexImage(Context& context, GLenum target, GLint level, GLenum format, GLenum type,
                 Pointer& pixels) {
  const auto side = [&](GLenum name) { return levelParameter(context, target, level, name); };
  const Size size{side(GL_TEXTURE_WIDTH), side(GL_TEXTURE_HEIGHT)};
  const auto depth = target == GL_TEXTURE_3D ? std::optional(side(GL_TEXTURE_DEPTH)) : std::nullopt;
  const pixel::Layout layout(pixel::encodingOf(format, type), context.client.pack, size, depth);
  if (layout.bytes() == 0) return;
  pixels.require(layout.bytes());
  if (!context.followsSpec) {
    return context.gl.GetTexImage(target, level, format, type, pixels.span.data);
  }

  const pixel::Encoding exact = exactEncoding(context, target, level, format);
  const pixel::Picture volume(exact, {size.width, size.height * depth.value_or(1)});
  context.absorbError();
  const NeutralPixelState neutral(context);
  context.gl.GetTexImage(target, level, exact.format, exact.type, volume.image().data);
  if (context.raiseIfError(context.gl.GetError())) return;
  for (int z = 0; z < depth.value_or(1); z++) {
    pixel::convert({}, volume.image().part({0, z * size.height, size.width, size.height}),
                   layout.image(pixels.span.data, z));
  }
}

void getCompressedTexImage(Context& context, GLenum target, GLint level, Pointer& image) {
  if (levelParameter(context, target, level, GL_TEXTURE_COMPRESSED) == 0) {
    return context.raise(GL_INVALID_OPERATION);
  }
  image.require(levelParameter(context, target, level, GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
  const NeutralPixelState neutral(context);
  context.gl.GetCompressedTexImage(target, level, image.span.data);
}

}  // namespace osmesa
