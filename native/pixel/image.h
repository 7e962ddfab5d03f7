#pragma once

#include <cstddef>
#include <memory>

#include "base/rect.h"
#include "pixel/encoding.h"

namespace osmesa::pixel {

// A view of pixels in memory that belongs to someone else. Row 0 is the lowest.
struct Image {
  Encoding encoding;
  Size size;
  uint8_t* data = nullptr;
  ptrdiff_t rowStride = 0;
  bool swapBytes = false;
  // For GL_BITMAP: the order of bits in a byte, and where in its first byte a row starts.
  bool lsbFirst = false;
  int firstBit = 0;

  uint8_t* row(int y) const { return data + y * rowStride; }
  Rect bounds() const { return {0, 0, size.width, size.height}; }
  Image part(const Rect& rect) const;
  Image upsideDown() const;
  // Of depth and stencil values, those of one kind. Any other image is its own only part.
  Image only(Kind part) const;
};

// A tightly packed image with memory of its own, which starts with no defined contents.
class Picture {
 public:
  Picture(const Encoding& encoding, Size size);

  const Image& image() const { return image_; }
  // The same memory, tightly packed for a size that is no larger.
  Image reshaped(Size size) const;
  void clear();

 private:
  std::unique_ptr<uint8_t[]> bytes_;  // NOLINT(modernize-avoid-c-arrays): a vector would zero it
  Image image_;
};

Image tightImage(const Encoding& encoding, Size size, void* data);

// The modes of glPixelStore, for packing or for unpacking.
struct Store {
  int swapBytes = 0;
  int lsbFirst = 0;
  int rowLength = 0;
  int imageHeight = 0;
  int skipRows = 0;
  int skipPixels = 0;
  int skipImages = 0;
  int alignment = 4;
};

// An image as a command describes it. A `depth` makes it a volume.
struct Shape {
  GLenum format;
  GLenum type;
  Size size;
  std::optional<int> depth;
};

// Where an image lies in client memory: section 3.6.4 of the specification.
class Layout {
 public:
  // The shape's format and type must go together.
  Layout(const Shape& shape, const Store& store);

  // Up to the last byte that holds part of a pixel.
  int64_t bytes() const { return bytes_; }
  // `memory` must hold `bytes()`.
  Image image(void* memory, int slice = 0) const;

 private:
  Image image_;
  int64_t firstByte_ = 0;
  int64_t sliceStride_ = 0;
  int64_t bytes_ = 0;
};

}  // namespace osmesa::pixel
