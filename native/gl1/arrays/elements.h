#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// The elements of one primitive: `count` from `first` on, or those that `indices` lists.
struct Elements {
  static Elements ofRange(int first, int count);
  // Throws if `indices`, or the bound buffer, is too short.
  static Elements ofIndices(Context& context, int count, GLenum type, const Pointer& indices);

  int64_t at(int64_t position) const {
    if (indices == nullptr) return first + position;
    return static_cast<int64_t>(loadNumber(type, indices + position * sizeOfType(type), false));
  }

  int first = 0;
  int count = 0;
  int64_t largest = -1;
  GLenum type = GL_NONE;
  const uint8_t* indices = nullptr;
  // Indices in shared memory are copied, or another thread could change them after the check.
  std::vector<uint8_t> copy;
};

// The primitives of one command, which lie side by side.
struct ElementLists {
  const Elements* begin() const { return data; }
  const Elements* end() const { return data + size; }

  const Elements* data;
  size_t size;
};

}  // namespace osmesa::gl1
