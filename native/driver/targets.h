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
  virtual int depthBits() const = 0;
  virtual bool hasStencil() const = 0;

  bool has(pixel::Kind kind) const;
};

// It reads with Mesa's glReadPixels, so it must be what Mesa has bound for that.
class ReadTarget : public virtual Target {
 public:
  explicit ReadTarget(const Functions& gl) : gl_(gl) {}

  // Whether it has such a buffer, and for colours, whether one is chosen.
  bool gives(pixel::Kind kind) const;
  // One buffer may reach further than the others.
  virtual Rect boundsOf(pixel::Kind /*kind*/) const { return bounds(); }
  // Makes `rect` of a multisampled buffer ready to be read.
  virtual void resolve(pixel::Kind /*kind*/, const Rect& /*rect*/) {}
  // The form in which `read` gives values: the one that is quickest to get.
  pixel::Encoding encodingOf(pixel::Kind kind) const { return accessTo(kind).encoding; }
  virtual bool canReadInto(const pixel::Image& image) const;
  // `rect` must be resolved, and `image` tightly packed or accepted by `canReadInto`.
  void read(const Rect& rect, const pixel::Image& image) const;

 protected:
  struct Access {
    GLenum format;
    GLenum type;
    pixel::Encoding encoding;
  };

  static Access accessAs(GLenum format, GLenum type);
  // For depths that are kept as integers, with stencil values between them or not.
  static Access accessToDepths(int bits, bool isInterleaved);

  virtual bool hasReadBuffer() const { return true; }
  virtual Access accessTo(pixel::Kind kind) const;
  virtual void fetch(const Rect& rect, const Access& access, void* data) const;

  const Functions& gl_;
};

class DrawTarget : public virtual Target {
 public:
  virtual bool isMultisampled() const = 0;
  virtual size_t drawBufferCount() const = 0;
  // RGBA in a type that has all the bits of the colour buffers.
  virtual pixel::Encoding colorEncoding() const = 0;
};

// The mask of glClear or glBlitFramebuffer.
GLbitfield bufferBitsOf(pixel::Kind kind);

// Binds an empty framebuffer for reading until `state` ends, and returns its name.
GLuint bindSpareForReading(const Functions& gl, StateOverride& state);

// The part of a target that the scissor test lets through.
Rect writablePart(const Functions& gl, const Target& target);

}  // namespace osmesa
