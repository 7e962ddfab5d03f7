#pragma once

#include "gl1/arrays/client_arrays.h"

namespace osmesa::gl1 {

struct ArrayMemory {
  // Null for an array that is disabled.
  const uint8_t* data = nullptr;
  ArrayFormat format;

  const uint8_t* element(int64_t index) const { return data + index * format.step(); }
  bool operator==(const ArrayMemory& other) const {
    return data == other.data && format.size == other.format.size &&
           format.type == other.format.type && format.stride == other.format.stride;
  }
};

// Arrays that are known to hold every element that will be read. Mesa keeps the pointers that it
// was last given, but follows them only in a draw, and each draw renews them.
using CheckedArrays = std::array<ArrayMemory, kArraySlots>;

// The enabled arrays, for as long as the present call lasts. Throws if one is too short.
CheckedArrays checkArrays(const Context& context, int64_t largestIndex);

// Whether the integers of an array stand for values from 0 or -1 to 1.
constexpr bool isNormalised(int slot) { return slot <= kSecondaryColorArray; }

// Mesa refuses a longer one, and would go on using the previous pointer.
constexpr int kLongestDriverStride = 2048;

// Mesa converts signed values by the rule of OpenGL 4.2. Only bytes are coarse enough to show it.
constexpr bool isConvertedWrongly(int slot, GLenum type) {
  return isNormalised(slot) && type == GL_BYTE;
}

void giveToDriver(Context& context, const CheckedArrays& arrays);

// Submits the commands that glArrayElement stands for.
void sendElement(Context& context, const CheckedArrays& arrays, int64_t index);

}  // namespace osmesa::gl1
