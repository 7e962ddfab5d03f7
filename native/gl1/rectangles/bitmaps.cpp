#include "gl1/rectangles/bitmaps.h"

#include "gl1/context/batches.h"
#include "gl1/context/context.h"
#include "gl1/rectangles/fragments.h"
#include "gl1/transfer/pixel_modes.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {
namespace {

constexpr Size kStippleSize{32, 32};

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
  const Vector& position = context.attributes.raster.window;
  // Rounding can leave the raster position just short of a pixel's edge.
  constexpr double kSlack = 1e-4;
  const double x = std::floor(double{position[0]} - xOrigin + kSlack);
  const double y = std::floor(double{position[1]} - yOrigin + kSlack);
  if (std::isnan(x + y)) return;
  const Rect place{nearest<int>(x), nearest<int>(y), bits.size.width, bits.size.height};
  if (place.clippedTo(context.drawTarget->bounds()).isEmpty()) return;
  if (GlyphBatch::takes(bits.size)) return context.glyphs.add(context, bits, place);
  endBatches(context, kGlyphBatch);
  drawFragments(context, Content::Coverage, bits, {}, {x, y, 1, 1});
}

// A third of a triangle leaves no trace in any render mode.
void drawNothing(Context& context) {
  const Functions& gl = context.gl;
  // The program's framebuffer object may be incomplete.
  StateOverride state(gl);
  state.onExit([&context] { restoreBindings(context); });
  context.framebuffer->bind(GL_DRAW_FRAMEBUFFER);
  gl.Begin(GL_TRIANGLES);
  gl.Vertex2f(0, 0);
  gl.End();
}

}  // namespace

void bitmap(Context& context, GLsizei width, GLsizei height, GLfloat xOrigin, GLfloat yOrigin,
            GLfloat xMove, GLfloat yMove, Pointer& bits) {
  const Size size{width, height};
  if (size.isNegative()) return context.raise(GL_INVALID_VALUE);
  RasterPosition& raster = context.attributes.raster;
  if (!raster.isValid) return;
  if (context.renderMode.mode == GL_RENDER && !size.isEmpty() && bits.kind != Pointer::Kind::Null) {
    drawBits(context, unpackedImage(context, GL_COLOR_INDEX, GL_BITMAP, size, bits), xOrigin,
             yOrigin);
  }
  feedRasterPositionBack(context, GL_BITMAP_TOKEN);
  raster.window[0] += xMove;
  raster.window[1] += yMove;
}

void polygonStipple(Context& context, Pointer& mask) {
  const TightBits tight(kStippleSize);
  pixel::convert({}, unpackedImage(context, GL_COLOR_INDEX, GL_BITMAP, kStippleSize, mask),
                 tight.image());
  const NeutralPixelState neutral(context);
  const uint8_t* bits = tight.image().data;
  const bool isBlank = std::all_of(bits, bits + kStippleSize.area() / 8, std::logical_not<>());
  // Mesa takes a first pattern of zeros for no change, unless a draw has shown it the one before.
  if (isBlank) drawNothing(context);
  context.gl.PolygonStipple(bits);
}

void getPolygonStipple(Context& context, Pointer& mask) {
  const pixel::Image target = packedImage(context, GL_COLOR_INDEX, GL_BITMAP, kStippleSize, mask);
  const TightBits tight(kStippleSize);
  const NeutralPixelState neutral(context);
  context.gl.GetPolygonStipple(tight.image().data);
  pixel::convert({}, tight.image(), target);
}

}  // namespace osmesa::gl1
