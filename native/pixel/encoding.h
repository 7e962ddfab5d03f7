#pragma once

#include <array>
#include <optional>

#include "generated/mesa/constants.h"

namespace osmesa::pixel {

// Packing and unpacking know only the first four. The last is worked as its two parts.
enum class Kind : uint8_t { Color, Index, Stencil, Depth, DepthStencil };

// Depths come first, since writing one clears the stencil value beside it.
template <class Visitor>
void forEachPart(Kind kind, Visitor&& visit) {
  if (kind == Kind::DepthStencil) visit(Kind::Depth);
  visit(kind == Kind::DepthStencil ? Kind::Stencil : kind);
}

constexpr bool hasDepths(Kind kind) { return kind == Kind::Depth || kind == Kind::DepthStencil; }

// Channels 0 to 3 are red, green, blue and alpha.
constexpr int kAlpha = 3;
constexpr int kLuminance = 4;

// The type of a depth buffer's texel: 32 bits, of which the top 24 count.
constexpr GLenum kDepth24 = GL_UNSIGNED_INT_24_8;
constexpr double kDepth24Steps = 0xffffff;

struct BitField {
  int shift = 0;
  int bits = 0;
};

// How one pixel lies in memory.
struct Encoding {
  Kind kind = Kind::Color;
  GLenum format = GL_RGBA;
  GLenum type = GL_UNSIGNED_BYTE;
  int components = 4;
  std::array<int, 4> channels = {0, 1, 2, 3};
  // The unit of byte swapping; 0 for GL_BITMAP.
  int elementBytes = 1;
  // From one pixel to the next. A buffer may keep other data in between.
  int pixelBytes = 4;
  // Where each component lies, for a packed type.
  std::array<BitField, 4> fields{};

  bool isPacked() const { return fields[0].bits != 0; }
  bool isBitmap() const { return type == GL_BITMAP; }
  bool hasLuminance() const { return channels[0] == kLuminance; }
  bool isTight() const { return isPacked() || pixelBytes == components * elementBytes; }
  // Only a read from the framebuffer sums a luminance. A query of a stored image takes red.
  Encoding withRedAsLuminance() const;
  bool operator==(const Encoding& other) const {
    return format == other.format && type == other.type && pixelBytes == other.pixelBytes;
  }
};

// The GL error for a format and a type that do not go together, or GL_NO_ERROR.
GLenum errorFor(GLenum format, GLenum type);

// The size of the C type that holds a value or a packed pixel; 1 for any other enum.
int elementBytesOf(GLenum type);

// The pair must be free of errors.
Encoding encodingOf(GLenum format, GLenum type);

}  // namespace osmesa::pixel
