#include "gl1/framebuffer/accumulation.h"

#include "base/headroom.h"
#include "gl1/context/context.h"
#include "gl1/rectangles/rasterizer.h"
#include "gl1/rectangles/reading.h"
#include "gl1/transfer/pixel_modes.h"

namespace osmesa::gl1 {
namespace {

using pixel::Color;

// Only the context's own RGBA8 surface can have such a buffer.
bool drawsWithAccumulation(const Context& context) {
  return context.config.accumBits > 0 && context.framebuffers.drawn == nullptr;
}

// The buffer is made when it is first used.
Color* rowOf(Context& context, const Rect& rect, int y) {
  const Size size = context.surface->bounds().size();
  if (context.accumulation.empty()) {
    requireHeadroom(size.area() * int64_t{sizeof(Color)});
    context.accumulation.resize(size.area());
  }
  return &context.accumulation[int64_t{rect.y + y} * size.width + rect.x];
}

template <class Change>
void changeEach(Context& context, const Rect& rect, Change change) {
  for (int y = 0; y < rect.height; y++) {
    Color* row = rowOf(context, rect, y);
    for (int x = 0; x < rect.width; x++) {
      for (int c = 0; c < 4; c++) row[x][c] = change(row[x][c], x, y, c);
    }
  }
}

void gather(Context& context, const Rect& rect, float weight, bool replaces) {
  const pixel::Picture picture = readPicture(context, pixel::Kind::Color, rect);
  changeEach(context, rect, [&, image = picture.image()](float sum, int x, int y, int c) {
    return (replaces ? 0 : sum) + weight * (static_cast<float>(image.row(y)[x * 4 + c]) / 255);
  });
}

void giveBack(Context& context, const Rect& rect, float weight) {
  constexpr int64_t kBandPixels = 1 << 20;
  // A channel that the mask protects must keep each of its samples, which only a draw can do.
  std::optional<Rasterizer> rasterizer;
  if (masksColors(context.gl)) rasterizer.emplace(context, Content::BareColors, nullptr);
  rect.forEachBand(kBandPixels, [&](const Rect& band) {
    const pixel::Picture picture(pixel::encodingOf(GL_RGBA, GL_UNSIGNED_BYTE), band.size());
    const pixel::Image& colors = picture.image();
    for (int y = 0; y < band.height; y++) {
      const Color* sums = rowOf(context, band, y);
      for (int i = 0; i < band.width * 4; i++) {
        colors.row(y)[i] = static_cast<uint8_t>(toSteps(sums[i / 4][i % 4] * weight, 255));
      }
    }
    if (rasterizer) return rasterizer->draw(band, colors);
    context.framebuffer->writeColors(band, colors);
  });
}

}  // namespace

void accum(Context& context, GLenum operation, GLfloat value) {
  const bool reads = operation == GL_ACCUM || operation == GL_LOAD;
  if (!drawsWithAccumulation(context) || context.framebuffers.read != nullptr ||
      (reads && !context.readTarget->gives(pixel::Kind::Color))) {
    return context.raise(GL_INVALID_OPERATION);
  }
  const Rect rect = writablePart(context.gl, *context.surface);
  if (context.renderMode.mode != GL_RENDER || rect.isEmpty()) return;
  const NeutralPixelState neutral(context);
  if (operation == GL_RETURN) {
    giveBack(context, rect, value);
  } else if (reads) {
    gather(context, rect, value, operation == GL_LOAD);
  } else {
    changeEach(context, rect, [&](float sum, auto... /*position*/) {
      return operation == GL_ADD ? sum + value : sum * value;
    });
  }
}

void clearAccumulation(Context& context) {
  if (!drawsWithAccumulation(context)) return;
  const Color color = getFloats(context.gl, GL_ACCUM_CLEAR_VALUE);
  changeEach(context, writablePart(context.gl, *context.surface),
             [&](float /*sum*/, int /*x*/, int /*y*/, int c) { return color[c]; });
}

}  // namespace osmesa::gl1
