#include "context/context.h"
#include "pixel/machine.h"

namespace osmesa {
namespace {

// The elements of one primitive: `count` from `first` on, or those that `indices` lists.
struct Batch {
  int first = 0;
  int count = 0;
  int64_t largest = -1;
  const uint8_t* indices = nullptr;
  // Indices in shared memory are copied, or another thread could change them after the check.
  std::vector<uint8_t> copy;
};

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

Batch rangeBatch(int first, int count) {
  return {first, count, count == 0 ? -1 : int64_t{first} + count - 1, nullptr, {}};
}

Batch indexBatch(Context& context, int count, GLenum type, const Pointer& indices) {
  BufferObject* buffer = context.client.arrays.elementBuffer.get();
  expectUsable(indices, buffer);
  Batch batch;
  batch.count = count;
  if (count == 0) return batch;
  const int64_t bytes = int64_t{count} * sizeOfType(type);
  if (buffer == nullptr) {
    indices.span.require(bytes, indices.name);
    if (indices.span.isShared) batch.copy.assign(indices.span.data, indices.span.data + bytes);
    batch.indices = indices.span.isShared ? batch.copy.data() : indices.span.data;
    batch.largest = largestIndex(batch.indices, count, type);
    return batch;
  }
  const Span span{buffer->bytes.data(), static_cast<int64_t>(buffer->bytes.size())};
  span.require(indices.offset + bytes, "the element array buffer");
  batch.indices = span.data + indices.offset;
  auto& scan = buffer->lastScan;
  if (!scan || scan->offset != indices.offset || scan->count != count || scan->type != type) {
    scan = {indices.offset, count, type, largestIndex(batch.indices, count, type)};
  }
  batch.largest = scan->largest;
  return batch;
}

// Raises the error if a buffer that the draw would read is mapped.
bool canRead(Context& context, bool readsIndices) {
  const ClientArrays& arrays = context.client.arrays;
  const auto isMapped = [](const auto& buffer) { return buffer && buffer->mapping; };
  bool mapped = readsIndices && isMapped(arrays.elementBuffer);
  for (const ClientArray& array : arrays.slots) mapped |= array.enabled && isMapped(array.buffer);
  if (mapped) context.raise(GL_INVALID_OPERATION);
  return !mapped;
}

void sendElements(Context& context, const CheckedArrays& arrays, GLenum mode, GLenum type,
                  const Batch& batch) {
  Call call;
  submit(context, call, Opcode::Begin, mode);
  for (int64_t i = 0; i < batch.count; i++) {
    const auto listed = [&] {
      return loadNumber(type, batch.indices + i * sizeOfType(type), false);
    };
    arrays.sendElement(batch.indices == nullptr ? batch.first + i : static_cast<int64_t>(listed()),
                       call);
  }
  submit(context, call, Opcode::End);
}

// Checks all batches before it draws any.
template <class Batches>
void draw(Context& context, GLenum mode, GLenum type, const Batches& batches) {
  int64_t largest = -1;
  for (const Batch& batch : batches) largest = std::max(largest, batch.largest);
  if (largest < 0 || !context.client.arrays.slots[kVertexArray].enabled) return;
  const CheckedArrays arrays(context, largest);
  const bool suitDriver = arrays.suitDriver();
  if (suitDriver) arrays.giveToDriver();
  for (const Batch& batch : batches) {
    if (batch.count == 0) continue;
    if (!suitDriver) {
      sendElements(context, arrays, mode, type, batch);
    } else if (batch.indices == nullptr) {
      context.gl.DrawArrays(mode, batch.first, batch.count);
    } else if (context.framebuffer == nullptr) {
      context.gl.DrawElements(mode, batch.count, type, batch.indices);
    } else {
      // With the range, Mesa need not scan the indices again.
      context.gl.DrawRangeElements(mode, 0, batch.largest, batch.count, type, batch.indices);
    }
  }
}

}  // namespace

void arrayElement(Context& context, GLint index) {
  if (index < 0) return context.raise(GL_INVALID_VALUE);
  if (!canRead(context, false)) return;
  Call call;
  CheckedArrays(context, index).sendElement(index, call);
}

void drawArrays(Context& context, GLenum mode, GLint first, GLsizei count) {
  if (first < 0 || count < 0) return context.raise(GL_INVALID_VALUE);
  if (canRead(context, false)) draw(context, mode, GL_NONE, std::array{rangeBatch(first, count)});
}

void multiDrawArrays(Context& context, GLenum mode, Pointer& firsts, Pointer& counts,
                     GLsizei primitives) {
  if (primitives < 0) return context.raise(GL_INVALID_VALUE);
  std::vector<Batch> batches;
  for (int i = 0; i < primitives; i++) {
    const auto first = static_cast<int>(firsts.number(i));
    const auto count = static_cast<int>(counts.number(i));
    if (first < 0 || count < 0) return context.raise(GL_INVALID_VALUE);
    if (count > 0) batches.push_back(rangeBatch(first, count));
  }
  if (canRead(context, false)) draw(context, mode, GL_NONE, batches);
}

void drawElements(Context& context, GLenum mode, GLsizei count, GLenum type, Pointer& indices) {
  if (count < 0) return context.raise(GL_INVALID_VALUE);
  if (!canRead(context, true)) return;
  draw(context, mode, type, std::array{indexBatch(context, count, type, indices)});
}

// The range is only the program's word, so the indices are checked all the same.
void drawRangeElements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count,
                       GLenum type, Pointer& indices) {
  if (end < start) return context.raise(GL_INVALID_VALUE);
  drawElements(context, mode, count, type, indices);
}

void multiDrawElements(Context& context, GLenum mode, Pointer& counts, GLenum type,
                       Pointer& indexLists, GLsizei primitives) {
  if (primitives < 0) return context.raise(GL_INVALID_VALUE);
  if (indexLists.items.size() < static_cast<size_t>(primitives)) {
    throw Failure(Failure::kTooShort,
                  "indices must hold " + std::to_string(primitives) + " arrays or offsets");
  }
  if (!canRead(context, true)) return;
  std::vector<Batch> batches;
  for (int i = 0; i < primitives; i++) {
    const auto count = static_cast<int>(counts.number(i));
    if (count < 0) return context.raise(GL_INVALID_VALUE);
    const Pointer& indices = indexLists.items[i].describe("an element of indices", type);
    batches.push_back(indexBatch(context, count, type, indices));
  }
  draw(context, mode, type, batches);
}

}  // namespace osmesa
