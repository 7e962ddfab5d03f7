#pragma once

#include "driver/state.h"
#include "legacy/pixels/fragments.h"

namespace osmesa {

// Has Mesa make one fragment for each value, and run the fragment operations on it. A rectangle
// with a fragment shader does that quickest. Only points with no such shader get fixed-function
// texturing and fog.
class Rasterizer {
 public:
  Rasterizer(Context& context, Content content, bool asPoints);

  const pixel::Encoding& encoding() const { return encoding_; }
  void draw(const Rect& window, const pixel::Image& values);

 private:
  void prepareRectangle(const std::string& fetch, float depth);
  void preparePoints(const std::string& fetch);

  Context& context_;
  bool asPoints_;
  pixel::Encoding encoding_;
  StateOverride state_;
};

}  // namespace osmesa
