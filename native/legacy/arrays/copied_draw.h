#pragma once

#include "legacy/arrays/driver_draws.h"

namespace osmesa {

// An array draw with a copy of its own of just the elements that it reads, in a form that Mesa
// reads rightly. A display list holds these.
class CopiedDraw {
 public:
  // What the copy would weigh.
  static int64_t bytesFor(const CheckedArrays& arrays, ElementLists lists);

  // One that draws nothing and raises `error`, if that is one.
  explicit CopiedDraw(GLenum error, bool isAllowedInPrimitive = false)
      : error_(error), isAllowedInPrimitive_(isAllowedInPrimitive) {}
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

}  // namespace osmesa
