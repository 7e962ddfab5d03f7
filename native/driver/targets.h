// What pixels are read from and drawn to. The pixel code knows buffers only in these terms. Each
// transfer expects Mesa's pixel state to be neutral.
#pragma once

#include "driver/state.h"
#include "pixel/image.h"

namespace osmesa {

class Target {
 public:
  virtual ~Target() = default;

  virtual Rect bounds() const = 0;
  // What the colour buffers hold.
  virtual pixel::Kind colorKind() const = 0;
  virtual bool has(pixel::Kind kind) const = 0;
};

class ReadTarget : public virtual Target {
 public:
  // Makes `rect` of a multisampled buffer ready to be read.
  virtual void resolve(pixel::Kind kind, const Rect& rect) = 0;
  // The form in which `read` gives values: the one that is quickest to get.
  virtual pixel::Encoding encodingOf(pixel::Kind kind) const = 0;
  virtual bool canReadInto(const pixel::Image& image) const = 0;
  // `rect` must be resolved, and `image` tightly packed or accepted by `canReadInto`.
  virtual void read(const Rect& rect, const pixel::Image& image) const = 0;
};

class DrawTarget : public virtual Target {
 public:
  using Edit = std::function<void(const Rect& band, const pixel::Image& pixels)>;

  virtual bool isMultisampled() const = 0;
  virtual size_t drawBufferCount() const = 0;
  // RGBA in a type that has all the bits of the colour buffers.
  virtual pixel::Encoding colorEncoding() const = 0;

  // These three bypass every fragment operation. Colours go to all draw buffers.
  virtual void writeColors(const Rect& rect, const pixel::Image& colors) = 0;
  // These two are for a target that is not multisampled.
  virtual void editColors(const Rect& rect, const Edit& edit) = 0;
  virtual void writeStencil(const Rect& rect, const pixel::Image& values, uint8_t writeMask) = 0;
};

// The part of a target that the scissor test lets through.
inline Rect writablePart(const Functions& gl, const Target& target) {
  if (!isOn(gl, GL_SCISSOR_TEST)) return target.bounds();
  const auto [x, y, width, height] = getIntegers(gl, GL_SCISSOR_BOX);
  return target.bounds().clippedTo({x, y, width, height});
}

}  // namespace osmesa
