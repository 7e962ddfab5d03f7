#pragma once

#include <functional>

#include "pixel/imaging.h"

namespace osmesa::pixel {

class Convolution {
 public:
  // Fills in the colours of a part of one source row.
  using ReadRow = std::function<void(const Rect& span, Color* colors)>;
  using WriteRow = std::function<void(int y, Color* colors)>;

  Convolution(const Table& filter, const FilterModes& modes, bool isSeparable);

  Size resultSize(Size source) const;
  // Makes the rows of a part of the result, keeping no more source rows than the filter spans.
  void run(Size source, const Rect& part, const ReadRow& read, const WriteRow& write) const;

 private:
  void readPadded(Size source, const Rect& span, const ReadRow& read, Color* colors) const;

  Size size_;
  std::vector<Color> weights_;
  GLenum borderMode_;
  Color borderColor_;
};

}  // namespace osmesa::pixel
