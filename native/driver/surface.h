#pragma once

#include "driver/backend.h"
#include "driver/targets.h"

namespace osmesa {

// A context's own buffers.
class Surface : public ReadTarget {
 public:
  Surface(const Functions& gl, Config config) : ReadTarget(gl), config_(std::move(config)) {}
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;

  Rect bounds() const override { return {0, 0, config_.size.width, config_.size.height}; }
  pixel::Kind colorKind() const override {
    return config_.indexMode ? pixel::Kind::Index : pixel::Kind::Color;
  }
  int depthBits() const override { return config_.depthBits; }
  bool hasStencil() const override { return config_.stencilBits > 0; }
  int64_t bytes() const { return bytesFor(config_.size); }

  virtual void resize(Size size) = 0;
  virtual void swap() {}

 protected:
  int64_t bytesFor(Size size) const;
  void checkQuota(Size size) const;

  Config config_;
};

// The library's own buffers, for one without framebuffer objects.
class WindowSurface final : public Surface {
 public:
  WindowSurface(Backend& backend, const Config& config);
  void resize(Size size) override;
  // The library may know no pack modes.
  bool canReadInto(const pixel::Image& image) const override;

 private:
  Backend& backend_;
};

}  // namespace osmesa
