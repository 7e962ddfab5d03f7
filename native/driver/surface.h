#pragma once

#include "driver/backend.h"
#include "driver/targets.h"

namespace osmesa {

// A context's own buffers.
class Surface : public ReadTarget {
 public:
  Surface(const Functions& gl, Config config) : gl_(gl), config_(std::move(config)) {}
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;

  Rect bounds() const override { return {0, 0, config_.size.width, config_.size.height}; }
  pixel::Kind colorKind() const override {
    return config_.indexMode ? pixel::Kind::Index : pixel::Kind::Color;
  }
  bool has(pixel::Kind kind) const override;
  int64_t bytes() const { return bytesFor(config_.size); }

  virtual void resize(Size size) = 0;
  virtual void swap() {}

  void resolve(pixel::Kind /*kind*/, const Rect& /*rect*/) override {}
  pixel::Encoding encodingOf(pixel::Kind kind) const override { return accessTo(kind).encoding; }
  bool canReadInto(const pixel::Image& image) const override;
  void read(const Rect& rect, const pixel::Image& image) const override;

 protected:
  struct Access {
    GLenum format;
    GLenum type;
    pixel::Encoding encoding;
  };

  virtual Access accessTo(pixel::Kind kind) const;
  virtual void fetch(const Rect& rect, const Access& access, void* data) const;
  int64_t bytesFor(Size size) const;
  void checkQuota(Size size) const;

  const Functions& gl_;
  Config config_;
};

// The library's own buffers, for one without framebuffer objects.
class WindowSurface final : public Surface {
 public:
  WindowSurface(Backend& backend, const Config& config);
  void resize(Size size) override;

 private:
  Backend& backend_;
};

}  // namespace osmesa
