#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// Gathers small bitmaps, such as the letters of a text, into one draw. Mesa does so too, but draws
// them under whatever state holds later, and merges those that overlap.
class GlyphBatch {
 public:
  static bool takes(Size size);

  // `place` must touch the window.
  void add(Context& context, const pixel::Image& bits, const Rect& place);
  void draw(Context& context);

 private:
  bool hasRoomFor(const pixel::Image& bits, const Rect& place) const;
  // The part of the canvas that lies over `place`.
  pixel::Image over(const Rect& place) const;

  // One byte for each pixel of `canvasPlace_`, all 0 outside `used_`.
  std::optional<pixel::Picture> canvas_;
  Rect canvasPlace_;
  Rect used_;
};

}  // namespace osmesa::gl1
