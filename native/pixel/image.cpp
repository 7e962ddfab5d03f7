#include "pixel/image.h"

#include "base/numbers.h"

namespace osmesa::pixel {

Image Image::part(const Rect& rect) const {
  Image part = *this;
  part.size = rect.size();
  part.data = row(rect.y);
  if (encoding.isBitmap()) {
    const int64_t bit = int64_t{firstBit} + rect.x;
    part.data += bit / 8;
    part.firstBit = static_cast<int>(bit % 8);
  } else {
    part.data += ptrdiff_t{rect.x} * encoding.pixelBytes;
  }
  return part;
}

Image Image::upsideDown() const {
  Image flipped = *this;
  flipped.data = row(size.height - 1);
  flipped.rowStride = -rowStride;
  return flipped;
}

Image Image::only(Kind part) const {
  if (encoding.kind != Kind::DepthStencil || part == Kind::DepthStencil) return *this;
  Image values = *this;
  if (part == Kind::Depth) {
    values.encoding = encodingOf(GL_DEPTH_COMPONENT, kDepth24);
    return values;
  }
  values.encoding = encodingOf(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
  values.encoding.pixelBytes = encoding.pixelBytes;
  values.swapBytes = false;
  if (swapBytes) values.data += 3;
  return values;
}

Image tightImage(const Encoding& encoding, Size size, void* data) {
  return {encoding, size, static_cast<uint8_t*>(data), ptrdiff_t{size.width} * encoding.pixelBytes};
}

Picture::Picture(const Encoding& encoding, Size size)
    : bytes_(new uint8_t[size.area() * encoding.pixelBytes]),
      image_(tightImage(encoding, size, bytes_.get())) {}

Image Picture::reshaped(Size size) const { return tightImage(image_.encoding, size, image_.data); }

void Picture::clear() { std::memset(bytes_.get(), 0, image_.rowStride * image_.size.height); }

Layout::Layout(const Shape& shape, const Store& store)
    : image_{encodingOf(shape.format, shape.type), shape.size} {
  const Encoding& encoding = image_.encoding;
  const Size size = shape.size;
  const std::optional<int> depth = shape.depth;
  if (size.isEmpty() || depth.value_or(1) <= 0) return;
  const int64_t pixelBits = encoding.isBitmap() ? 1 : encoding.pixelBytes * 8;
  const auto bytesFor = [&](int64_t pixels) { return (pixels * pixelBits + 7) / 8; };
  const int64_t rowBytes = bytesFor(store.rowLength > 0 ? store.rowLength : size.width);
  const int64_t rowStride = (rowBytes + store.alignment - 1) / store.alignment * store.alignment;
  const int64_t skippedBits = store.skipPixels * pixelBits;

  image_.rowStride = rowStride;
  image_.swapBytes = store.swapBytes != 0 && encoding.elementBytes > 1;
  image_.lsbFirst = store.lsbFirst != 0;
  image_.firstBit = static_cast<int>(skippedBits % 8);
  firstByte_ = sizeProduct(store.skipRows, rowStride) + skippedBits / 8;
  if (depth) {
    sliceStride_ = sizeProduct(store.imageHeight > 0 ? store.imageHeight : size.height, rowStride);
    firstByte_ += sizeProduct(store.skipImages, sliceStride_);
  }
  bytes_ = firstByte_ + sizeProduct(depth.value_or(1) - 1, sliceStride_) +
           sizeProduct(size.height - 1, rowStride) +
           bytesFor(int64_t{image_.firstBit} + size.width);
}

Image Layout::image(void* memory, int slice) const {
  Image image = image_;
  image.data = static_cast<uint8_t*>(memory) + firstByte_ + slice * sliceStride_;
  return image;
}

}  // namespace osmesa::pixel
