#pragma once

#include "driver/surface.h"

namespace osmesa {

// Buffers made of textures in a framebuffer object, the same on every backend. Direct state access
// reaches them without a change to any binding that the program can see.
class Framebuffer final : public Surface, public DrawTarget {
 public:
  using Edit = std::function<void(const Rect& band, const pixel::Image& pixels)>;

  static constexpr int kFront = 0;
  static constexpr int kBack = 1;

  // One that is needed and is not among `extensions`; empty if all are there.
  static std::string missingExtension(const std::string& extensions);
  Framebuffer(const Functions& gl, const Config& config);

  void resize(Size size) override;
  void resolve(pixel::Kind kind, const Rect& rect) override;

  // Makes it what Mesa has at GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER. `resize` needs both.
  void bind(GLenum target) const;
  // Mesa's name for the framebuffer that holds every sample.
  GLuint driverName() const { return drawn().framebuffer; }
  void select(const std::vector<int>& drawBuffers, std::optional<int> readBuffer);
  void swap() override;

  bool isMultisampled() const override { return config_.samples > 0; }
  size_t drawBufferCount() const override { return drawBuffers_.size(); }
  pixel::Encoding colorEncoding() const override {
    return pixel::encodingOf(GL_RGBA, GL_UNSIGNED_BYTE);
  }

  // These three bypass every fragment operation. Colours go to all draw buffers.
  void writeColors(const Rect& rect, const pixel::Image& colors);
  // These two are not for multisampled buffers.
  void editColors(const Rect& rect, const Edit& edit);
  void writeStencil(const Rect& rect, const pixel::Image& values, uint8_t writeMask);

 private:
  struct Attachments {
    GLuint framebuffer = 0;
    // Front, back, and depth with stencil; 0 where there is none.
    std::array<GLuint, 3> textures{};
  };

  bool hasReadBuffer() const override { return readBuffer_.has_value(); }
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
  std::optional<int> readBuffer_ = kFront;
};

}  // namespace osmesa
