#include "legacy/pixels/bitmaps.h"

#include "context/context.h"
#include "legacy/index/index_feedback.h"
#include "legacy/pixels/fragment_state.h"
#include "legacy/pixels/fragments.h"
#include "legacy/pixels/pixel_modes.h"
#include "legacy/pixels/pixel_store.h"

namespace osmesa {
namespace {

constexpr Size kStippleSize{32, 32};
// Mesa gathers bitmaps up to this size, such as the letters of a text, into one draw.
constexpr Size kLargestGlyph{256, 32};

// Room for a bitmap in the form that Mesa reads without fault: no padding, first bit highest.
class TightBits {
 public:
  explicit TightBits(Size size)
      : image_{pixel::encodingOf(GL_COLOR_INDEX, GL_BITMAP), size, nullptr, (size.width + 7) / 8},
        bytes_(image_.rowStride * size.height) {
    image_.data = bytes_.data();
  }
  TightBits(const TightBits&) = delete;
  TightBits& operator=(const TightBits&) = delete;

  const pixel::Image& image() const { return image_; }

 private:
  pixel::Image image_;
  std::vector<uint8_t> bytes_;
};

void drawBits(Context& context, const pixel::Image& bits, GLfloat xOrigin, GLfloat yOrigin) {
  const auto position = getFloats(context.gl, GL_CURRENT_RASTER_POSITION);
  // Mesa's own allowance for a raster position that rounding left just short of a pixel's edge.
  constexpr double kSlack = 1e-4;
  const double x = std::floor(double{position[0]} - xOrigin + kSlack);
  const double y = std::floor(double{position[1]} - yOrigin + kSlack);
  const auto [width, height] = bits.size;
  const Rect window = context.surface->bounds();
  const bool isGlyph = width <= kLargestGlyph.width && height <= kLargestGlyph.height && x >= 0 &&
                       y >= 0 && x < window.width && y < window.height;
  if (!isGlyph || context.config.indexMode || changesFragmentColors(context)) {
    return drawFragments(context, Content::Coverage, bits, {}, {x, y, 1, 1});
  }
  const TightBits tight(bits.size);
  pixel::convert({}, bits, tight.image());
  const NeutralPixelState neutral(context);
  context.gl.Bitmap(width, height, xOrigin, yOrigin, 0, 0, tight.image().data);
}

}  // namespace

void bitmap(Context& context, GLsizei width, GLsizei height, GLfloat xOrigin, GLfloat yOrigin,
            GLfloat xMove, GLfloat yMove, Pointer& bits) {
  const Size size{width, height};
  if (size.isNegative()) return context.raise(GL_INVALID_VALUE);
  if (getInteger(context.gl, GL_CURRENT_RASTER_POSITION_VALID) == 0) return;
  if (context.renderMode.mode == GL_RENDER && !size.isEmpty() && bits.kind != Pointer::Kind::Null) {
    drawBits(context, unpackedImage(context, GL_COLOR_INDEX, GL_BITMAP, size, bits), xOrigin,
             yOrigin);
  }
  // This moves the raster position, and gives feedback its token.
  noteRasterIndex(context);
  context.gl.Bitmap(0, 0, 0, 0, xMove, yMove, nullptr);
}

void polygonStipple(Context& context, Pointer& mask) {
  const TightBits tight(kStippleSize);
  pixel::convert({}, unpackedImage(context, GL_COLOR_INDEX, GL_BITMAP, kStippleSize, mask),
                 tight.image());
  const NeutralPixelState neutral(context);
  context.gl.PolygonStipple(tight.image().data);
}

void getPolygonStipple(Context& context, Pointer& mask) {
  const pixel::Image target = packedImage(context, GL_COLOR_INDEX, GL_BITMAP, kStippleSize, mask);
  const TightBits tight(kStippleSize);
  const NeutralPixelState neutral(context);
  context.gl.GetPolygonStipple(tight.image().data);
  pixel::convert({}, tight.image(), target);
}

}  // namespace osmesa
