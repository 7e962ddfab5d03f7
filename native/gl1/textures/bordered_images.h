// Mesa strips the border from a texture image, so the addon keeps such images whole, and samples
// them with a shader. Mesa's texture has the size of the interior, and texels that are never read.
#pragma once

#include <map>
#include <vector>

#include "generated/mesa/functions.h"
#include "pixel/image.h"

namespace osmesa::gl1 {

// The target of an image, which tells the faces of a cube apart, and its level.
using ImageKey = std::pair<GLenum, int>;
// Width, height and depth.
using Sides = std::array<int, 3>;

// The form in which texels pass from pixel transfer to a texture. It has enough bits for any
// format.
pixel::Encoding texelEncoding(pixel::Kind kind);

class BorderedImage {
 public:
  // What the internal format keeps.
  struct Format {
    // Of red, green, blue and alpha, or of depth and stencil; 0 for a component that it lacks.
    // Luminance and intensity count as red.
    std::array<int, 4> bits;
    pixel::Kind kind;
  };

  // `sides` count the border, which only the first `dimensions` of them have. A proxy has no
  // texels.
  BorderedImage(int dimensions, const Sides& sides, const Format& format, bool hasTexels);

  const Sides& sides() const { return sides_; }
  Sides interior() const;
  pixel::Kind kind() const { return format_.kind; }
  // Its slices lie one above the other. Texels are as a query returns them: table 6.1.
  const pixel::Image& texels() const { return texels_.image(); }

  // Offsets count from the first texel of the interior.
  bool holds(const Sides& offset, const Sides& sides) const;
  // `source` holds `depth` slices, in a texel encoding.
  void write(const Sides& offset, const pixel::Image& source, int depth);
  // The next level of a mipmap, by a box filter that keeps the border apart from the interior.
  BorderedImage halved() const;

 private:
  using Texel = std::array<double, 4>;

  static Texel read(const uint8_t* texel, pixel::Kind kind);
  void store(uint8_t* texel, const Texel& value) const;
  uint8_t* at(int x, int y, int z) const;
  int borderOf(int axis) const { return axis < dimensions_ ? 1 : 0; }

  int dimensions_;
  Sides sides_;
  Format format_;
  pixel::Picture texels_;
};

// The images of one texture that have a border.
class BorderedImages {
 public:
  // The atlas is this wide. Its texels are those of the levels, each with all its faces, in a row.
  static constexpr int kAtlasWidth = 8192;

  bool isEmpty() const { return images_.empty(); }
  const BorderedImage* find(const ImageKey& key) const;
  // Null if there is none.
  BorderedImage* edit(const Functions& gl, const ImageKey& key);
  void replace(const Functions& gl, const ImageKey& key, std::optional<BorderedImage> image);

  // A texture of Mesa's that holds the images, all of which must exist. Mesa's pixel state must be
  // neutral.
  GLuint atlasOf(const Functions& gl, const std::vector<ImageKey>& keys);
  void dropAtlas(const Functions& gl);

 private:
  std::map<ImageKey, BorderedImage> images_;
  GLuint atlas_ = 0;
  std::vector<ImageKey> keysInAtlas_;
};

}  // namespace osmesa::gl1
