#include <utility>

#include "gl1/context/context.h"
#include "gl1/rectangles/fragments.h"

namespace osmesa::gl1 {
namespace {

constexpr Size kCanvasSize{1024, 128};

template <class Visitor>
void forEachSetBit(const pixel::Image& bits, const pixel::Image& canvas, Visitor&& visit) {
  for (int y = 0; y < bits.size.height; y++) {
    for (int x = 0; x < bits.size.width; x++) {
      const auto [byte, bit] = pixel::bitAt(bits, x, y);
      if ((*byte & bit) != 0) visit(canvas.row(y)[x]);
    }
  }
}

}  // namespace

bool GlyphBatch::takes(Size size) {
  return size.width <= kCanvasSize.width / 4 && size.height <= kCanvasSize.height / 2;
}

pixel::Image GlyphBatch::over(const Rect& place) const {
  return canvas_->image().part(
      {place.x - canvasPlace_.x, place.y - canvasPlace_.y, place.width, place.height});
}

// A pixel that two bitmaps cover must get two fragments.
bool GlyphBatch::hasRoomFor(const pixel::Image& bits, const Rect& place) const {
  if (!(place.clippedTo(canvasPlace_).size() == place.size())) return false;
  bool isFree = true;
  if (!place.clippedTo(used_).isEmpty()) {
    forEachSetBit(bits, over(place), [&](uint8_t covered) { isFree &= covered == 0; });
  }
  return isFree;
}

void GlyphBatch::add(Context& context, const pixel::Image& bits, const Rect& place) {
  if (!canvas_) {
    canvas_.emplace(pixel::encodingOf(GL_COLOR_INDEX, GL_UNSIGNED_BYTE), kCanvasSize).clear();
  }
  if (!used_.isEmpty() && !hasRoomFor(bits, place)) draw(context);
  if (used_.isEmpty()) {
    canvasPlace_ = {place.x - kCanvasSize.width / 16,
                    place.y - (kCanvasSize.height - place.height) / 2, kCanvasSize.width,
                    kCanvasSize.height};
    used_ = place;
  }
  used_ = used_.joinedWith(place);
  forEachSetBit(bits, over(place), [](uint8_t& covered) { covered = 1; });
  context.openBatches |= kGlyphBatch;
}

void GlyphBatch::draw(Context& context) {
  const Rect used = std::exchange(used_, {});
  const pixel::Image coverage = over(used);
  StateOverride state(context.gl);
  state.onExit([&coverage] {
    for (int y = 0; y < coverage.size.height; y++)
      std::fill_n(coverage.row(y), coverage.size.width, 0);
  });
  drawFragments(context, Content::Coverage, coverage, {}, {1.0 * used.x, 1.0 * used.y, 1, 1});
}

}  // namespace osmesa::gl1
