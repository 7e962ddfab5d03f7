#pragma once

#include "gl1/arrays/checked_arrays.h"
#include "gl1/arrays/elements.h"

namespace osmesa::gl1 {

// An array draw with a copy of its own of just the elements that it reads, in a form that Mesa
// reads rightly. A display list holds these.
class CopiedDraw {
 public:
  // One that draws nothing and raises `error`, if that is one.
  explicit CopiedDraw(GLenum error, bool isAllowedInPrimitive = false)
      : error_(error), isAllowedInPrimitive_(isAllowedInPrimitive) {}
  // It throws std::bad_alloc for a copy of more than an array may hold.
  CopiedDraw(GLenum mode, const CheckedArrays& arrays, ElementLists lists);

  int64_t bytes() const { return bytes_; }
  void run(Context& context) const;

 private:
  struct Array {
    int slot;
    ArrayFormat format;
    std::vector<uint8_t> bytes;
  };

  GLenum error_ = GL_NO_ERROR;
  bool isAllowedInPrimitive_ = false;
  GLenum mode_ = GL_POINTS;
  std::vector<Array> arrays_;
  std::vector<Elements> ranges_;
  int64_t bytes_ = sizeof(CopiedDraw);
};

}  // namespace osmesa::gl1
