#include "gl1/framebuffer/blit.h"

#include "base/headroom.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/completeness.h"
#include "gl1/rectangles/fragments.h"
#include "gl1/rectangles/reading.h"
#include "gl1/textures/internal_formats.h"
#include "pixel/zoom.h"

namespace osmesa::gl1 {
namespace {

using pixel::Kind;

// The ends of the source and of the destination along x or y. Those of the source are in order.
struct Axis {
  Axis(int64_t source0, int64_t source1, int64_t target0, int64_t target1)
      : from0(source0), from1(source1), to0(target0), to1(target1) {
    if (from0 <= from1) return;
    std::swap(from0, from1);
    std::swap(to0, to1);
  }

  bool isEmpty() const { return from0 >= from1 || to0 == to1; }
  bool isScaled() const { return from1 - from0 != std::abs(to1 - to0); }
  double zoom() const {
    return static_cast<double>(to1 - to0) / static_cast<double>(from1 - from0);
  }
  // Where the edge before a source pixel lands.
  double placeOf(int64_t source) const {
    return static_cast<double>(to0) + static_cast<double>(source - from0) * zoom();
  }
  bool liesWithin(int sourceCount, int targetCount) const {
    return from0 >= 0 && from1 <= sourceCount && std::min(to0, to1) >= 0 &&
           std::max(to0, to1) <= targetCount;
  }
  bool overlapsItself() const { return from0 < std::max(to0, to1) && std::min(to0, to1) < from1; }

  // It must not be scaled.
  void clip(int sourceCount, int targetCount) {
    const int step = to1 > to0 ? 1 : -1;
    const auto skipped = std::max<int64_t>({0, -from0, step > 0 ? -to0 : to0 - targetCount});
    const auto cut =
        std::max<int64_t>({0, from1 - sourceCount, step > 0 ? to1 - targetCount : -to1});
    from0 += skipped;
    to0 += step * skipped;
    from1 -= cut;
    to1 -= step * cut;
  }

  int64_t from0;
  int64_t from1;
  int64_t to0;
  int64_t to1;
};

int samplesOf(const Context& context, const FramebufferObject* object) {
  return object != nullptr ? object->images.description.samples : context.config.samples;
}

GLuint driverNameOf(const Context& context, const FramebufferObject* object) {
  return object != nullptr ? object->driverName : context.framebuffer->driverName();
}

bool haveAnImageInCommon(const FramebufferObject* one, const FramebufferObject* other) {
  if (one == nullptr || other == nullptr) return one == other;
  for (const Attachment& own : one->attachments) {
    for (const Attachment& others : other->attachments) {
      if (own.object() != nullptr && own.isSameImageAs(others)) return true;
    }
  }
  return false;
}

// The context's own 32 bits are a float.
bool holdUnlikeDepths(const Context& context) {
  const int bits = context.readTarget->depthBits();
  const bool hasOneOwn =
      (context.framebuffers.read == nullptr) != (context.framebuffers.drawn == nullptr);
  return bits != context.drawTarget->depthBits() || (bits == 32 && hasOneOwn);
}

// Only the images that are copied limit the source. Mesa alone can read samples, and it keeps to
// what all images have.
Rect sourceBounds(const Context& context, const std::vector<Kind>& kinds) {
  const ReadTarget& source = *context.readTarget;
  if (readsSamples(context)) return source.bounds();
  return source.boundsOf(kinds.front()).clippedTo(source.boundsOf(kinds.back()));
}

// Mesa widens the narrow formats to bytes by repeating bits, whatever it makes of them next, and
// Mesa 25 writes 0 when it converts to a format of alpha alone.
bool losesColorBits(const Context& context, bool isScaled) {
  if (context.config.conformance != Conformance::Spec) return false;
  const AttachedImages::Color own{{}, GL_RGBA8};
  const FramebufferObject* read = context.framebuffers.read;
  const FramebufferObject* drawn = context.framebuffers.drawn;
  const auto from = read == nullptr ? own : read->images.description.read.value_or(own);
  const auto to = drawn == nullptr ? own : drawn->images.description.drawn.value_or(own);
  if (from.internalFormat == to.internalFormat) return isScaled && !from.isOfBytes;
  return !from.isOfBytes || (baseFormatOf(to.internalFormat) == GL_ALPHA &&
                             baseFormatOf(from.internalFormat) != GL_ALPHA);
}

pixel::Picture readResolved(Context& context, Kind kind, const Rect& rect) {
  StateOverride state(context.gl);
  if (readsSamples(context)) readResolvedCopy(context, state, kind);
  return readPicture(context, kind, rect);
}

// `source` holds the pixels from which `placement` starts.
void drawStretched(Context& context, const pixel::Image& source, const Placement& placement,
                   const Rect& covered) {
  constexpr int64_t kBandPixels = 1 << 18;
  covered.forEachBand(kBandPixels, [&](const Rect& band) {
    const pixel::Picture colors(context.drawTarget->colorEncoding(), band.size());
    stretchLinearly(source, placement, band, colors.image());
    drawFragments(context, Content::BareColors, colors.image(), {},
                  {1.0 * band.x, 1.0 * band.y, 1, 1});
  });
}

// Mesa's rectangles wrap at 16 bits, and it copies overlapping rows with memcpy.
void blitByProcessor(Context& context, Kind kind, const Rect& bounds, const Axis& x, const Axis& y,
                     GLenum filter) {
  const auto within = [](int64_t place, int count) {
    return static_cast<int>(std::clamp<int64_t>(place, 0, count));
  };
  const int left = within(x.from0, bounds.width);
  const int bottom = within(y.from0, bounds.height);
  const Rect source{left, bottom, within(x.from1, bounds.width) - left,
                    within(y.from1, bounds.height) - bottom};
  if (source.isEmpty()) return;
  const pixel::Picture picture = readResolved(context, kind, source);
  const Placement placement{x.placeOf(left), y.placeOf(bottom), x.zoom(), y.zoom()};
  const Functions& gl = context.gl;
  StateOverride state(gl);
  state.setColorMask(GL_TRUE);
  state.set<GLboolean>(GL_DEPTH_WRITEMASK, gl.DepthMask, GL_TRUE);
  state.set<GLuint>(GL_STENCIL_WRITEMASK, gl.StencilMask, ~0U);
  if (filter == GL_LINEAR) {
    const pixel::Zoom zoom =
        zoomOf(placement, source.size(), writablePart(gl, *context.drawTarget));
    return drawStretched(context, picture.image(), placement, zoom.covered());
  }
  const Content values = kind == Kind::Depth ? Content::BareDepths : Content::Stencil;
  drawFragments(context, kind == Kind::Color ? Content::BareColors : values, picture.image(), {},
                placement);
}

// Those of `mask` that both framebuffers have.
std::vector<Kind> kindsToCopy(const Context& context, GLbitfield mask) {
  const bool bothHaveDepths =
      context.readTarget->has(Kind::Depth) && context.drawTarget->has(Kind::Depth);
  std::vector<Kind> kinds;
  for (const Kind kind : {Kind::Color, Kind::Depth, Kind::Stencil}) {
    const bool isInBoth = context.readTarget->gives(kind) && context.drawTarget->has(kind);
    if (!isInBoth || (mask & bufferBitsOf(kind)) == 0) continue;
    if (kind != Kind::Color && bothHaveDepths && holdUnlikeDepths(context)) {
      throw Refusal(GL_INVALID_OPERATION);
    }
    kinds.push_back(kind);
  }
  return kinds;
}

bool isSafeInDriver(const Context& context, const Axis& x, const Axis& y) {
  const Rect source = context.readTarget->bounds();
  const Rect target = context.drawTarget->bounds();
  const bool overlaps = x.overlapsItself() && y.overlapsItself() &&
                        haveAnImageInCommon(context.framebuffers.read, context.framebuffers.drawn);
  return x.liesWithin(source.width, target.width) && y.liesWithin(source.height, target.height) &&
         !overlaps;
}

void blitInDriver(const Context& context, const std::vector<Kind>& kinds, const Axis& x,
                  const Axis& y, GLenum filter) {
  GLbitfield mask = 0;
  for (const Kind kind : kinds) mask |= bufferBitsOf(kind);
  const auto narrow = [](int64_t place) { return static_cast<GLint>(place); };
  context.gl.BlitNamedFramebuffer(driverNameOf(context, context.framebuffers.read),
                                  driverNameOf(context, context.framebuffers.drawn),
                                  narrow(x.from0), narrow(y.from0), narrow(x.from1),
                                  narrow(y.from1), narrow(x.to0), narrow(y.to0), narrow(x.to1),
                                  narrow(y.to1), mask, filter);
}

}  // namespace

void blitFramebuffer(Context& context, GLint sourceX0, GLint sourceY0, GLint sourceX1,
                     GLint sourceY1, GLint x0, GLint y0, GLint x1, GLint y1, GLbitfield mask,
                     GLenum filter) {
  constexpr GLbitfield kValues = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
  if ((mask & ~(GL_COLOR_BUFFER_BIT | kValues)) != 0) return context.raise(GL_INVALID_VALUE);
  if (!isComplete(context, GL_READ_FRAMEBUFFER)) return;
  Axis x(sourceX0, sourceX1, x0, x1);
  Axis y(sourceY0, sourceY1, y0, y1);
  const bool isScaled = x.isScaled() || y.isScaled();
  const auto [fewer, more] = std::minmax({samplesOf(context, context.framebuffers.read),
                                          samplesOf(context, context.framebuffers.drawn)});
  if (context.config.indexMode || (filter == GL_LINEAR && (mask & kValues) != 0) ||
      (more > 0 && isScaled) || (fewer > 0 && fewer != more)) {
    return context.raise(GL_INVALID_OPERATION);
  }
  const std::vector<Kind> kinds = kindsToCopy(context, mask);
  if (kinds.empty()) return;
  const Rect source = sourceBounds(context, kinds);
  if (!isScaled) {
    x.clip(source.width, context.drawTarget->bounds().width);
    y.clip(source.height, context.drawTarget->bounds().height);
    filter = GL_NEAREST;
  }
  if (x.isEmpty() || y.isEmpty() || context.renderMode.mode != GL_RENDER) return;
  // Only Mesa can keep the samples of a pixel apart.
  const bool isExact =
      kinds.front() != Kind::Color || fewer > 0 || !losesColorBits(context, isScaled);
  if (isSafeInDriver(context, x, y) && isExact) {
    return blitInDriver(context, kinds, x, y, filter);
  }
  for (const Kind kind : kinds) blitByProcessor(context, kind, source, x, y, filter);
}

void readResolvedCopy(Context& context, StateOverride& state, Kind kind) {
  const Functions& gl = context.gl;
  const FramebufferObject& object = *context.framebuffers.read;
  if (!object.images.gives(kind)) return;
  const AttachedImages::Description& images = object.images.description;
  const bool isColor = kind == Kind::Color;
  const GLenum format = isColor ? images.read->internalFormat : images.depthStencilFormat;
  const auto [width, height] = images.size;
  requireHeadroom(images.size.area() * texelBytesOf(format));

  GLuint renderbuffer = 0;
  gl.GenRenderbuffers(1, &renderbuffer);
  state.onExit([&gl, renderbuffer, bound = getInteger(gl, GL_RENDERBUFFER_BINDING)] {
    gl.BindRenderbuffer(GL_RENDERBUFFER, bound);
    gl.DeleteRenderbuffers(1, &renderbuffer);
  });
  gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
  gl.RenderbufferStorage(GL_RENDERBUFFER, format, width, height);
  const GLuint framebuffer = bindSpareForReading(gl, state);
  const auto attachIf = [&](bool isWanted, GLenum point) {
    if (isWanted)
      gl.FramebufferRenderbuffer(GL_READ_FRAMEBUFFER, point, GL_RENDERBUFFER, renderbuffer);
  };
  attachIf(isColor, GL_COLOR_ATTACHMENT0);
  attachIf(!isColor && images.depthBits > 0, GL_DEPTH_ATTACHMENT);
  attachIf(!isColor && images.hasStencil, GL_STENCIL_ATTACHMENT);
  if (gl.CheckFramebufferStatus(GL_READ_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
    throw std::bad_alloc();
  state.disable({GL_SCISSOR_TEST});
  gl.BlitNamedFramebuffer(object.driverName, framebuffer, 0, 0, width, height, 0, 0, width, height,
                          bufferBitsOf(kind), GL_NEAREST);
}

}  // namespace osmesa::gl1
