#include "gl1/textures/bordered_images.h"

#include "base/numbers.h"

namespace osmesa::gl1 {

using pixel::Kind;

pixel::Encoding texelEncoding(Kind kind) {
  if (kind == Kind::DepthStencil) return pixel::encodingOf(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
  return kind == Kind::Depth ? pixel::encodingOf(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT)
                             : pixel::encodingOf(GL_RGBA, GL_UNSIGNED_SHORT);
}

BorderedImage::BorderedImage(int dimensions, const Sides& sides, const Format& format,
                             bool hasTexels)
    : dimensions_(dimensions),
      sides_(sides),
      format_(format),
      texels_(texelEncoding(format.kind),
              hasTexels ? Size{sides[0], sides[1] * sides[2]} : Size{}) {
  const pixel::Image& image = texels();
  for (int64_t i = 0; i < image.size.area(); i++)
    store(image.data + i * image.encoding.pixelBytes, {});
}

Sides BorderedImage::interior() const {
  return {sides_[0] - 2 * borderOf(0), sides_[1] - 2 * borderOf(1), sides_[2] - 2 * borderOf(2)};
}

bool BorderedImage::holds(const Sides& offset, const Sides& sides) const {
  for (int axis = 0; axis < 3; axis++) {
    const int64_t first = int64_t{offset[axis]} + borderOf(axis);
    if (first < 0 || first + sides[axis] > sides_[axis]) return false;
  }
  return true;
}

uint8_t* BorderedImage::at(int x, int y, int z) const {
  return texels().part({x, z * sides_[1] + y, 1, 1}).data;
}

BorderedImage::Texel BorderedImage::read(const uint8_t* texel, Kind kind) {
  if (kind == Kind::DepthStencil) {
    return {(load<uint32_t>(texel) >> 8) / pixel::kDepth24Steps, normalised(*texel)};
  }
  if (kind == Kind::Depth) return {normalised(load<uint32_t>(texel))};
  const auto [r, g, b, a] = load<std::array<uint16_t, 4>>(texel);
  return {normalised(r), normalised(g), normalised(b), normalised(a)};
}

void BorderedImage::store(uint8_t* texel, const Texel& value) const {
  const auto rounded = [&](int c) {
    if (format_.bits[c] == 0) return c == pixel::kAlpha ? 1.0 : 0.0;
    const auto steps = static_cast<double>((int64_t{1} << format_.bits[c]) - 1);
    return std::floor(value[c] * steps + 0.5) / steps;
  };
  if (kind() == Kind::DepthStencil) {
    const auto depth = nearest<uint32_t>(value[0] * pixel::kDepth24Steps);
    return osmesa::store(texel, depth << 8 | denormalised<uint8_t>(value[1]));
  }
  if (kind() == Kind::Depth) return osmesa::store(texel, denormalised<uint32_t>(rounded(0)));
  for (int c = 0; c < 4; c++) osmesa::store(texel + 2 * c, denormalised<uint16_t>(rounded(c)));
}

void BorderedImage::write(const Sides& offset, const pixel::Image& source, int depth) {
  const int pixelBytes = source.encoding.pixelBytes;
  for (int row = 0; row < source.size.height; row++) {
    const int height = source.size.height / depth;
    uint8_t* to = at(offset[0] + borderOf(0), offset[1] + borderOf(1) + row % height,
                     offset[2] + borderOf(2) + row / height);
    for (int x = 0; x < source.size.width; x++) {
      store(to + x * pixelBytes, read(source.row(row) + x * pixelBytes, source.encoding.kind));
    }
  }
}

BorderedImage BorderedImage::halved() const {
  Sides sides = interior();
  for (int axis = 0; axis < 3; axis++)
    sides[axis] = std::max(sides[axis] / 2, 1) + 2 * borderOf(axis);
  BorderedImage half(dimensions_, sides, format_, /*hasTexels=*/true);
  // Along one axis, the first or the second of the two texels that make texel `i`.
  const auto sourceOf = [&](int axis, int i, int second) {
    const int border = borderOf(axis);
    if (i < border) return 0;
    if (i >= sides[axis] - border) return sides_[axis] - 1;
    return std::min(2 * i - border + second, sides_[axis] - border - 1);
  };
  for (int row = 0; row < sides[1] * sides[2]; row++) {
    const int y = row % sides[1];
    const int z = row / sides[1];
    for (int x = 0; x < sides[0]; x++) {
      Texel mean{};
      for (int corner = 0; corner < 8; corner++) {
        const Texel texel = read(at(sourceOf(0, x, corner & 1), sourceOf(1, y, corner >> 1 & 1),
                                    sourceOf(2, z, corner >> 2)),
                                 kind());
        for (int c = 0; c < 4; c++) mean[c] += texel[c] / 8;
      }
      store(half.at(x, y, z), mean);
    }
  }
  return half;
}

const BorderedImage* BorderedImages::find(const ImageKey& key) const {
  const auto found = images_.find(key);
  return found == images_.end() ? nullptr : &found->second;
}

BorderedImage* BorderedImages::edit(const Functions& gl, const ImageKey& key) {
  const auto found = images_.find(key);
  if (found == images_.end()) return nullptr;
  dropAtlas(gl);
  return &found->second;
}

void BorderedImages::replace(const Functions& gl, const ImageKey& key,
                             std::optional<BorderedImage> image) {
  dropAtlas(gl);
  images_.erase(key);
  if (image) images_.emplace(key, std::move(*image));
}

GLuint BorderedImages::atlasOf(const Functions& gl, const std::vector<ImageKey>& keys) {
  if (atlas_ != 0 && keys == keysInAtlas_) return atlas_;
  dropAtlas(gl);
  int64_t count = 0;
  for (const ImageKey& key : keys) count += images_.at(key).texels().size.area();
  const pixel::Encoding& encoding = images_.at(keys.front()).texels().encoding;
  const Size size{static_cast<int>(std::min<int64_t>(count, kAtlasWidth)),
                  static_cast<int>((count + kAtlasWidth - 1) / kAtlasWidth)};
  std::vector<uint8_t> bytes(size.area() * encoding.pixelBytes);
  uint8_t* to = bytes.data();
  for (const ImageKey& key : keys) {
    const pixel::Image& texels = images_.at(key).texels();
    to = std::copy_n(texels.data, texels.size.area() * encoding.pixelBytes, to);
  }
  keysInAtlas_ = keys;
  const bool isDepth = hasDepths(encoding.kind);
  gl.CreateTextures(GL_TEXTURE_2D, 1, &atlas_);
  gl.TextureStorage2D(atlas_, 1, isDepth ? GL_R32F : GL_RGBA16, size.width, size.height);
  gl.TextureSubImage2D(atlas_, 0, 0, 0, size.width, size.height, isDepth ? GL_RED : GL_RGBA,
                       isDepth ? GL_UNSIGNED_INT : encoding.type, bytes.data());
  return atlas_;
}

void BorderedImages::dropAtlas(const Functions& gl) {
  if (atlas_ != 0) gl.DeleteTextures(1, &atlas_);
  atlas_ = 0;
}

}  // namespace osmesa::gl1
