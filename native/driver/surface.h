#pragma once

#include "driver/backend.h"
#include "pixel/image.h"

namespace osmesa {

// The buffers that a context draws to. Its pixel transfers expect Mesa's pixel state to be neutral.
class Surface {
 public:
  Surface(const Functions& gl, Config config) : gl_(gl), config_(std::move(config)) {}
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;
  virtual ~Surface() = default;

  Rect bounds() const { return {0, 0, config_.size.width, config_.size.height}; }
  // The part that the scissor test lets through.
  Rect writable() const;
  // What the colour buffers hold.
  pixel::Kind colorKind() const {
    return config_.indexMode ? pixel::Kind::Index : pixel::Kind::Color;
  }
  bool has(pixel::Kind kind) const;
  int64_t bytes() const { return bytesFor(config_.size); }

  virtual void resize(Size size) = 0;
  // Makes `rect` of a multisampled buffer ready to be read.
  virtual void resolve(pixel::Kind /*kind*/, const Rect& /*rect*/) {}

  // The form in which `read` gives values: the one that is quickest to get.
  pixel::Encoding encodingOf(pixel::Kind kind) const { return accessTo(kind).encoding; }
  virtual bool canReadInto(const pixel::Image& target) const;
  // `rect` must be resolved, and `target` tightly packed or accepted by `canReadInto`.
  void read(const Rect& rect, const pixel::Image& target) const;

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
