#pragma once

#include "legacy/arrays/client_arrays.h"

namespace osmesa {

struct ArrayMemory {
  // Null for an array that is disabled.
  const uint8_t* data = nullptr;
  ArrayFormat format;

  bool operator==(const ArrayMemory& other) const {
    return data == other.data && format.size == other.format.size &&
           format.type == other.format.type && format.stride == other.format.stride;
  }
};

// What Mesa was last told. It follows those pointers only in a draw, and each draw renews them.
using DriverArrays = std::array<ArrayMemory, kArraySlots>;

// The enabled arrays, known to hold all elements up to some index while the present call lasts.
class CheckedArrays {
 public:
  // Throws if an array is too short.
  CheckedArrays(Context& context, int64_t largestIndex);

  // Whether Mesa can draw from the arrays. If not, each element must be sent.
  bool suitDriver() const;
  void giveToDriver() const;
  // Issues the commands that glArrayElement stands for.
  void sendElement(int64_t index, Call& call) const;

 private:
  Context& context_;
  DriverArrays arrays_;
};

}  // namespace osmesa
