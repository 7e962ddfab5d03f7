#pragma once

#include <vector>

#include "pixel/converter.h"

namespace osmesa::pixel {

// Which source pixel each window pixel gets, along one axis: the one whose zoomed extent holds the
// window pixel's centre.
class ZoomAxis {
 public:
  // Source pixel 0 starts at `origin`. Only window pixels in the given range are considered.
  ZoomAxis(double origin, double zoom, int sourceCount, int visibleFirst, int visibleCount);

  int first() const { return first_; }
  int count() const { return static_cast<int>(sources_.size()); }
  int sourceOf(int windowPixel) const { return sources_[windowPixel - first_]; }
  // Whether neighbours in the window are neighbours in the source, in the same order.
  bool isShift() const { return isShift_; }

 private:
  int first_ = 0;
  std::vector<int> sources_;
  bool isShift_;
};

struct Zoom {
  ZoomAxis columns;
  ZoomAxis rows;

  Rect covered() const { return {columns.first(), rows.first(), columns.count(), rows.count()}; }
  bool isShift() const { return columns.isShift() && rows.isShift(); }
  // The part of the source that a shift puts at `window`.
  Rect shiftedFrom(const Rect& window) const;
  // Fills `target` with what lands at `window`, converting only the source rows that are seen.
  void fill(const Converter& converter, const Image& source, const Rect& window,
            const Image& target) const;
};

}  // namespace osmesa::pixel
