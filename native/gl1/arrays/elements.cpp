#include "gl1/arrays/elements.h"

#include "gl1/context/context.h"
#include "pixel/machine.h"

namespace osmesa::gl1 {
namespace {

template <class Index>
uint32_t largestOf(const uint8_t* indices, size_t count) {
  Index largest = 0;
  pixel::vectorised([&largest, indices, count] {
    Index most = 0;
    for (size_t i = 0; i < count; i++)
      most = std::max(most, load<Index>(indices + i * sizeof most));
    largest = most;
  });
  return largest;
}

uint32_t largestIndex(const uint8_t* indices, int count, GLenum type) {
  if (type == GL_UNSIGNED_BYTE) return largestOf<uint8_t>(indices, count);
  return (type == GL_UNSIGNED_SHORT ? largestOf<uint16_t> : largestOf<uint32_t>)(indices, count);
}

}  // namespace

Elements Elements::ofRange(int first, int count) {
  return {first, count, count == 0 ? -1 : int64_t{first} + count - 1, GL_NONE, nullptr, {}};
}

Elements Elements::ofIndices(Context& context, int count, GLenum type, const Pointer& indices) {
  BufferObject* buffer = context.client.arrays.elementBuffer.get();
  expectUsable(indices, buffer);
  Elements elements;
  elements.type = type;
  elements.count = count;
  if (count == 0) return elements;
  const int64_t bytes = int64_t{count} * sizeOfType(type);
  if (buffer == nullptr) {
    indices.span.require(bytes, indices.name);
    if (indices.span.isShared) elements.copy.assign(indices.span.data, indices.span.data + bytes);
    elements.indices = indices.span.isShared ? elements.copy.data() : indices.span.data;
    elements.largest = largestIndex(elements.indices, count, type);
    return elements;
  }
  const Span span{buffer->bytes.data(), static_cast<int64_t>(buffer->bytes.size())};
  span.require(indices.offset + bytes, "the element array buffer");
  elements.indices = span.data + indices.offset;
  auto& scan = buffer->lastScan;
  if (!scan || scan->offset != indices.offset || scan->count != count || scan->type != type) {
    scan = {indices.offset, count, type, largestIndex(elements.indices, count, type)};
  }
  elements.largest = scan->largest;
  return elements;
}

}  // namespace osmesa::gl1
