#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// A copy of the memory that one command of a list reads, and the modes to read it with. Of an
// image it holds only the pixels, and none of what the unpack modes skip.
class Capture {
 public:
  // What a capture of this call would weigh.
  static int64_t bytesFor(const Call& call, const pixel::Store& unpack);

  Capture(const Call& call, const pixel::Store& unpack);

  const pixel::Store& unpack() const { return unpack_; }
  Call call();

 private:
  std::array<std::optional<std::vector<uint8_t>>, 2> inputs_;
  pixel::Store unpack_;
};

}  // namespace osmesa::gl1
