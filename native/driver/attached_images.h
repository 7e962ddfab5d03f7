#pragma once

#include "driver/targets.h"

namespace osmesa {

// The images of a program's framebuffer object, while that is complete.
class AttachedImages final : public ReadTarget, public DrawTarget {
 public:
  struct Color {
    Size size;
    GLenum internalFormat = GL_NONE;
    // Whether each channel that it has is of 8 bits.
    bool isOfBytes = true;
  };

  struct Description {
    // What all the images have.
    Size size;
    int samples = 0;
    std::optional<Color> drawn;
    std::optional<Color> read;
    int depthBits = 0;
    bool hasStencil = false;
    // Of the one image that holds depths, stencil values or both.
    GLenum depthStencilFormat = GL_NONE;
    Size depthStencilSize;
    // Attaches that image to the read framebuffer, if it is larger than `size`.
    std::function<void()> attachDepthStencil;
  };

  using ReadTarget::ReadTarget;

  Rect bounds() const override { return {0, 0, description.size.width, description.size.height}; }
  Rect boundsOf(pixel::Kind kind) const override {
    Size size = description.attachDepthStencil ? description.depthStencilSize : description.size;
    if (kind == pixel::Kind::Color)
      size = description.read ? description.read->size : description.size;
    return {0, 0, size.width, size.height};
  }
  pixel::Kind colorKind() const override { return pixel::Kind::Color; }
  int depthBits() const override { return description.depthBits; }
  bool hasStencil() const override { return description.hasStencil; }

  bool isMultisampled() const override { return description.samples > 0; }
  size_t drawBufferCount() const override { return description.drawn ? 1 : 0; }
  pixel::Encoding colorEncoding() const override { return accessTo(description.drawn).encoding; }

  Description description;

 private:
  static Access accessTo(const std::optional<Color>& color) {
    return accessAs(GL_RGBA, !color || color->isOfBytes ? GL_UNSIGNED_BYTE : GL_FLOAT);
  }

  bool hasReadBuffer() const override { return description.read.has_value(); }
  Access accessTo(pixel::Kind kind) const override {
    if (kind == pixel::Kind::Color) return accessTo(description.read);
    return kind == pixel::Kind::Depth ? accessToDepths(depthBits(), hasStencil())
                                      : ReadTarget::accessTo(kind);
  }

  // Mesa clips a read of depths or stencil values to the other images, so it is shown none.
  void fetch(const Rect& rect, const Access& access, void* data) const override {
    if (access.format == GL_RGBA || rect.clippedTo(bounds()).size() == rect.size()) {
      return ReadTarget::fetch(rect, access, data);
    }
    StateOverride state(gl_);
    bindSpareForReading(gl_, state);
    description.attachDepthStencil();
    ReadTarget::fetch(rect, access, data);
  }
};

}  // namespace osmesa
