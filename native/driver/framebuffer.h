#pragma once

#include "driver/surface.h"

namespace osmesa {

// Buffers made of textures in a framebuffer object, the same on every backend. Direct state access
// reaches them without a change to any binding that the program can see.
class Framebuffer final : public Surface, public DrawTarget {
 public:
  static constexpr int kFront = 0;
  static constexpr int kBack = 1;

  // One that is needed and is not among `extensions`; empty if all are there.
  static std::string missingExtension(const std::string& extensions);
  Framebuffer(const Functions& gl, const Config& config);

  void resize(Size size) override;
  void resolve(pixel::Kind kind, const Rect& rect) override;
  bool canReadInto(const pixel::Image& image) const override;

  void select(const std::vector<int>& drawBuffers, int readBuffer);
  void swap() override;

  bool isMultisampled() const override { return config_.samples > 0; }
  size_t drawBufferCount() const override { return drawBuffers_.size(); }
  pixel::Encoding colorEncoding() const override {
    return pixel::encodingOf(GL_RGBA, GL_UNSIGNED_BYTE);
  }
  void writeColors(const Rect& rect, const pixel::Image& colors) override;
  void editColors(const Rect& rect, const Edit& edit) override;
  void writeStencil(const Rect& rect, const pixel::Image& values, uint8_t writeMask) override;

 private:
  struct Attachments {
    GLuint framebuffer = 0;
    // Front, back, and depth with stencil; 0 where there is none.
    std::array<GLuint, 3> textures{};
  };

  Access accessTo(pixel::Kind kind) const override;
  void fetch(const Rect& rect, const Access& access, void* data) const override;
  const Attachments& drawn() const { return isMultisampled() ? samples_ : pixels_; }
  void allocate(Attachments& attachments, Size size, int samples) const;
  // Returns whether the framebuffer is complete.
  bool attach(const Attachments& attachments) const;
  void applySelection() const;
  void blit(const Attachments& from, int fromBuffer, const Attachments& to, int toBuffer,
            const Rect& rect, GLbitfield mask) const;
  void editTexture(int index, const Rect& rect, const Edit& edit);

  // One sample a pixel. With multisampling, this is the resolved copy of `samples_`.
  Attachments pixels_;
  Attachments samples_;
  std::vector<int> drawBuffers_;
  int readBuffer_ = kFront;
};

}  // namespace osmesa
