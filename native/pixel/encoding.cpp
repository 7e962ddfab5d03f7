#include "pixel/encoding.h"

#include <algorithm>

#include "base/numbers.h"

namespace osmesa::pixel {
namespace {

struct Format {
  GLenum name;
  Kind kind;
  int components;
  std::array<int, 4> channels;
};

constexpr std::array<Format, 14> kFormats = {{
    {GL_RGBA, Kind::Color, 4, {0, 1, 2, 3}},
    {GL_BGRA, Kind::Color, 4, {2, 1, 0, 3}},
    {GL_RGB, Kind::Color, 3, {0, 1, 2}},
    {GL_BGR, Kind::Color, 3, {2, 1, 0}},
    {GL_RED, Kind::Color, 1, {0}},
    {GL_GREEN, Kind::Color, 1, {1}},
    {GL_BLUE, Kind::Color, 1, {2}},
    {GL_ALPHA, Kind::Color, 1, {kAlpha}},
    {GL_LUMINANCE, Kind::Color, 1, {kLuminance}},
    {GL_LUMINANCE_ALPHA, Kind::Color, 2, {kLuminance, kAlpha}},
    {GL_COLOR_INDEX, Kind::Index, 1, {}},
    {GL_STENCIL_INDEX, Kind::Stencil, 1, {}},
    {GL_DEPTH_COMPONENT, Kind::Depth, 1, {}},
    {GL_DEPTH_STENCIL, Kind::DepthStencil, 1, {}},
}};

struct PackedType {
  int totalBits() const { return bits[0] + bits[1] + bits[2] + bits[3]; }

  GLenum name;
  // In the order of the format's components.
  std::array<int, 4> bits;
  bool firstIsLowest;
};

constexpr std::array<PackedType, 12> kPackedTypes = {{
    {GL_UNSIGNED_BYTE_3_3_2, {3, 3, 2, 0}, false},
    {GL_UNSIGNED_BYTE_2_3_3_REV, {3, 3, 2, 0}, true},
    {GL_UNSIGNED_SHORT_5_6_5, {5, 6, 5, 0}, false},
    {GL_UNSIGNED_SHORT_5_6_5_REV, {5, 6, 5, 0}, true},
    {GL_UNSIGNED_SHORT_4_4_4_4, {4, 4, 4, 4}, false},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, {4, 4, 4, 4}, true},
    {GL_UNSIGNED_SHORT_5_5_5_1, {5, 5, 5, 1}, false},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, {5, 5, 5, 1}, true},
    {GL_UNSIGNED_INT_8_8_8_8, {8, 8, 8, 8}, false},
    {GL_UNSIGNED_INT_8_8_8_8_REV, {8, 8, 8, 8}, true},
    {GL_UNSIGNED_INT_10_10_10_2, {10, 10, 10, 2}, false},
    {GL_UNSIGNED_INT_2_10_10_10_REV, {10, 10, 10, 2}, true},
}};

template <class Table>
const typename Table::value_type* find(const Table& table, GLenum name) {
  const auto found =
      std::find_if(table.begin(), table.end(), [&](const auto& row) { return row.name == name; });
  return found == table.end() ? nullptr : &*found;
}

void describeFields(const PackedType& packed, Encoding& encoding) {
  const int total = packed.totalBits();
  int used = 0;
  for (int i = 0; i < encoding.components; i++) {
    const int bits = packed.bits[i];
    encoding.fields[i] = {packed.firstIsLowest ? used : total - used - bits, bits};
    used += bits;
  }
  encoding.pixelBytes = encoding.elementBytes;
}

}  // namespace

Encoding Encoding::withRedAsLuminance() const {
  Encoding encoding = *this;
  if (hasLuminance()) encoding.channels[0] = 0;
  return encoding;
}

GLenum errorFor(GLenum format, GLenum type) {
  const PackedType* packed = find(kPackedTypes, type);
  const bool isPlain =
      (type >= GL_BYTE && type <= GL_FLOAT) || type == GL_BITMAP || type == kDepth24;
  if (find(kFormats, format) == nullptr || (!isPlain && packed == nullptr)) return GL_INVALID_ENUM;
  if (type == GL_BITMAP && format != GL_COLOR_INDEX && format != GL_STENCIL_INDEX) {
    return GL_INVALID_ENUM;
  }
  if (format == GL_DEPTH_STENCIL) return type == kDepth24 ? GL_NO_ERROR : GL_INVALID_ENUM;
  if (type == kDepth24) return GL_INVALID_OPERATION;
  if (packed == nullptr) return GL_NO_ERROR;
  const bool fits =
      packed->bits[3] == 0 ? format == GL_RGB : format == GL_RGBA || format == GL_BGRA;
  return fits ? GL_NO_ERROR : GL_INVALID_OPERATION;
}

int elementBytesOf(GLenum type) {
  if (const PackedType* packed = find(kPackedTypes, type)) return packed->totalBits() / 8;
  return sizeOfType(type == kDepth24 ? GL_INT : type);
}

Encoding encodingOf(GLenum format, GLenum type) {
  const Format& row = *find(kFormats, format);
  Encoding encoding{row.kind, format, type, row.components, row.channels};
  encoding.elementBytes = type == GL_BITMAP ? 0 : elementBytesOf(type);
  encoding.pixelBytes = encoding.elementBytes * row.components;
  if (const PackedType* packed = find(kPackedTypes, type)) describeFields(*packed, encoding);
  return encoding;
}

}  // namespace osmesa::pixel
