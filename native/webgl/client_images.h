// Where pixels lie in an array or a pixel buffer, under Mesa's store modes.
#pragma once

#include "core/pointer.h"
#include "driver/state.h"

namespace osmesa::webgl {

struct Volume {
  GLsizei width;
  GLsizei height;
  std::optional<GLsizei> depth;
};

// It refuses a format or a type that it does not know.
int pixelBytesOf(GLenum format, GLenum type);

// These give what Mesa takes for the pointer, once they have checked its size.
const void* unpacked(const Functions& gl, const Pointer& pixels, const Volume& volume,
                     GLenum format, GLenum type);
void* packed(const Functions& gl, const Pointer& pixels, const Volume& volume, GLenum format,
             GLenum type);
const void* unpackedBytes(const Functions& gl, const Pointer& data, int64_t bytes);

// At least `bytes` of what a new image holds.
std::vector<uint32_t> initialPixels(GLenum format, GLenum type, int64_t bytes);

// While it lives, Mesa unpacks tight rows from an array.
class TightUnpacking {
 public:
  explicit TightUnpacking(const Functions& gl);
  TightUnpacking(const TightUnpacking&) = delete;
  TightUnpacking& operator=(const TightUnpacking&) = delete;
  ~TightUnpacking();

 private:
  const Functions& gl_;
  GLuint buffer_;
  std::array<GLint, 6> modes_{};
};

}  // namespace osmesa::webgl
