#include "webgl/buffers.h"

#include <cstring>

#include "base/headroom.h"
#include "base/quotas.h"

namespace osmesa::webgl {
namespace {

// Mesa checks the range, and has raised its error if there is no memory.
class Mapping {
 public:
  Mapping(const Functions& gl, GLenum target, GLintptr offset, GLsizeiptr size)
      : data(static_cast<const uint8_t*>(gl.MapBufferRange(target, offset, size, GL_MAP_READ_BIT))),
        gl_(gl),
        target_(target) {}
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping() {
    if (data != nullptr) gl_.UnmapBuffer(target_);
  }

  const uint8_t* const data;

 private:
  const Functions& gl_;
  GLenum target_;
};

template <class Index>
double largestOf(const uint8_t* indices, GLsizei count, bool restarts) {
  // One more than the index that restarts wraps round to 0.
  const Index shift = restarts ? 1 : 0;
  Index largest = 0;
  for (GLsizei i = 0; i < count; i++) {
    largest = std::max<Index>(largest, load<Index>(indices + i * sizeof(Index)) + shift);
  }
  return static_cast<double>(largest) - shift;
}

}  // namespace

void bufferData(Context& context, GLenum target, GLsizeiptr size, Pointer& data, GLenum usage) {
  if (size < 0) throw Refusal(GL_INVALID_VALUE);
  if (size > quota::kArrayBytes) throw Refusal(GL_OUT_OF_MEMORY);
  requireHeadroom(size);
  if (data.kind == Pointer::Kind::Null) {
    // Mesa keeps the old contents if the size stays.
    context.gl.BufferData(target, 0, nullptr, usage);
    return context.gl.BufferData(target, size, nullptr, usage);
  }
  expectMemory(data);
  data.require(size);
  context.gl.BufferData(target, size, data.span.data, usage);
}

void readBufferData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                    Pointer& data) {
  const Mapping mapping(context.gl, target, offset, size);
  if (mapping.data != nullptr) std::memcpy(data.span.data, mapping.data, size);
}

double largestIndex(Context& context, GLsizei count, GLenum type, GLintptr offset,
                    GLboolean restarts) {
  const int bytes = type == GL_UNSIGNED_INT ? 4 : type == GL_UNSIGNED_SHORT ? 2 : 1;
  const Mapping mapping(context.gl, GL_ELEMENT_ARRAY_BUFFER, offset, GLsizeiptr{count} * bytes);
  if (mapping.data == nullptr) return -1;
  if (bytes == 4) return largestOf<uint32_t>(mapping.data, count, restarts != 0);
  return (bytes == 2 ? largestOf<uint16_t> : largestOf<uint8_t>)(mapping.data, count,
                                                                 restarts != 0);
}

}  // namespace osmesa::webgl
