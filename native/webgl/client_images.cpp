#include "webgl/client_images.h"

#include "base/failure.h"
#include "base/quotas.h"
#include "webgl/draws.h"

namespace osmesa::webgl {
namespace {

// Alignment, row length, skipped pixels and rows; then image height and skipped images.
using Modes = std::array<GLenum, 6>;
constexpr Modes kUnpacking = {GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH,   GL_UNPACK_SKIP_PIXELS,
                              GL_UNPACK_SKIP_ROWS, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES};
constexpr Modes kPacking = {GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS,
                            GL_PACK_SKIP_ROWS};

int componentsOf(GLenum format) {
  switch (format) {
    case GL_RED:
    case GL_RED_INTEGER:
    case GL_ALPHA:
    case GL_LUMINANCE:
    case GL_DEPTH_COMPONENT:
      return 1;
    case GL_RG:
    case GL_RG_INTEGER:
    case GL_LUMINANCE_ALPHA:
    case GL_DEPTH_STENCIL:
      return 2;
    case GL_RGB:
    case GL_RGB_INTEGER:
      return 3;
    case GL_RGBA:
    case GL_RGBA_INTEGER:
      return 4;
    default:
      throw Refusal(GL_INVALID_ENUM);
  }
}

int64_t bytesOf(const Functions& gl, const Modes& modes, const Volume& volume, int pixelBytes) {
  if (volume.width <= 0 || volume.height <= 0 || volume.depth.value_or(1) <= 0) return 0;
  const auto mode = [&](size_t at) -> int64_t {
    return at < 4 || volume.depth ? getInteger(gl, modes.at(at)) : 0;
  };
  const int64_t alignment = mode(0);
  const int64_t rowBytes = (mode(1) > 0 ? mode(1) : volume.width) * pixelBytes;
  const int64_t stride = (rowBytes + alignment - 1) / alignment * alignment;
  const int64_t imageRows = mode(4) > 0 ? mode(4) : volume.height;
  const int64_t rows =
      sizeProduct(mode(5) + volume.depth.value_or(1) - 1, imageRows) + mode(3) + volume.height - 1;
  // Mesa keeps strides in 31 bits.
  if (sizeProduct(stride, volume.depth ? imageRows : 1) > quota::kArrayBytes)
    throw Refusal(GL_INVALID_OPERATION);
  return sizeProduct(rows, stride) + (mode(2) + volume.width) * pixelBytes;
}

void* memoryOf(const Functions& gl, GLenum target, GLenum binding, const Pointer& pointer,
               int64_t bytes) {
  const bool isInBuffer = getInteger(gl, binding) != 0;
  if (pointer.kind != (isInBuffer ? Pointer::Kind::Offset : Pointer::Kind::View))
    throw Refusal(GL_INVALID_OPERATION);
  if (pointer.offset < 0) throw Refusal(GL_INVALID_VALUE);
  const int64_t room =
      isInBuffer ? getInteger(gl.GetBufferParameteriv, target, GL_BUFFER_SIZE) - pointer.offset
                 : pointer.span.size;
  if (bytes > std::min(room, 2 * quota::kArrayBytes - 1)) throw Refusal(GL_INVALID_OPERATION);
  return isInBuffer ? addressOf(pointer.offset) : pointer.span.data;
}

}  // namespace

int pixelBytesOf(GLenum format, GLenum type) {
  const int components = componentsOf(format);
  switch (type) {
    case GL_BYTE:
    case GL_UNSIGNED_BYTE:
      return components;
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
    case GL_HALF_FLOAT:
    case GL_HALF_FLOAT_OES:
      return 2 * components;
    case GL_INT:
    case GL_UNSIGNED_INT:
    case GL_FLOAT:
      return 4 * components;
    case GL_UNSIGNED_SHORT_5_6_5:
    case GL_UNSIGNED_SHORT_4_4_4_4:
    case GL_UNSIGNED_SHORT_5_5_5_1:
      return 2;
    case GL_UNSIGNED_INT_2_10_10_10_REV:
    case GL_UNSIGNED_INT_10F_11F_11F_REV:
    case GL_UNSIGNED_INT_5_9_9_9_REV:
    case GL_UNSIGNED_INT_24_8:
      return 4;
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV:
      return 8;
    default:
      throw Refusal(GL_INVALID_ENUM);
  }
}

const void* unpacked(const Functions& gl, const Pointer& pixels, const Volume& volume,
                     GLenum format, GLenum type) {
  const int pixelBytes = pixelBytesOf(format, type);
  if (pixels.kind == Pointer::Kind::Null && getInteger(gl, GL_PIXEL_UNPACK_BUFFER_BINDING) == 0)
    return nullptr;
  return unpackedBytes(gl, pixels, bytesOf(gl, kUnpacking, volume, pixelBytes));
}

void* packed(const Functions& gl, const Pointer& pixels, const Volume& volume, GLenum format,
             GLenum type) {
  const int64_t bytes = bytesOf(gl, kPacking, volume, pixelBytesOf(format, type));
  return memoryOf(gl, GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING, pixels, bytes);
}

const void* unpackedBytes(const Functions& gl, const Pointer& data, int64_t bytes) {
  return memoryOf(gl, GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING, data, bytes);
}

std::vector<uint32_t> initialPixels(GLenum format, GLenum type, int64_t bytes) {
  constexpr uint32_t kFloatOne = 0x3f800000;
  constexpr uint32_t kDepth24 = 0xffffff00;
  uint32_t word = 0;
  // The stencil value beside a float is the low byte of the next word, and so 0.
  if (format == GL_DEPTH_STENCIL) word = type == GL_UNSIGNED_INT_24_8 ? kDepth24 : kFloatOne;
  if (format == GL_DEPTH_COMPONENT) word = type == GL_FLOAT ? kFloatOne : ~0U;
  std::vector<uint32_t> words((bytes + 3) / 4, word);
  return words;
}

TightUnpacking::TightUnpacking(const Functions& gl)
    : gl_(gl), buffer_(getInteger(gl, GL_PIXEL_UNPACK_BUFFER_BINDING)) {
  gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
  for (size_t i = 0; i < modes_.size(); i++) {
    modes_.at(i) = getInteger(gl, kUnpacking.at(i));
    gl.PixelStorei(kUnpacking.at(i), i == 0 ? 1 : 0);
  }
}

TightUnpacking::~TightUnpacking() {
  gl_.BindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer_);
  for (size_t i = 0; i < modes_.size(); i++) gl_.PixelStorei(kUnpacking[i], modes_[i]);
}

}  // namespace osmesa::webgl
