#pragma once

#include "core/command.h"
#include "driver/framebuffer.h"
#include "driver/program.h"

namespace osmesa {

// What a context of any API is: one of Mesa's, its buffers, and an error flag. Each API derives its
// own, with the state that the addon keeps beside Mesa's.
class CoreContext {
 public:
  CoreContext(const CoreContext&) = delete;
  CoreContext& operator=(const CoreContext&) = delete;
  virtual ~CoreContext();

  // What the binding calls. The context must be current.
  virtual void runQueue(const Word* words, const Word* end, Call& call) = 0;
  virtual void resize(Size size) = 0;
  virtual void swapBuffers() = 0;
  // What `readImage` reads. It throws if that cannot be read.
  virtual const ReadTarget& imageSource() = 0;
  // Stored values, top row first and tightly packed, whatever the pixel state.
  virtual void readImage(const Rect& rect, GLenum format, GLenum type, Pointer& pixels) = 0;
  // Roughly how much memory destroying the context would free.
  virtual int64_t footprint() const;

  // Like GL, this keeps only the first error until it is read.
  void raise(GLenum error);
  // Moves Mesa's error flag over to ours, so that the next one it sets is known to be new.
  void absorbError();
  GLenum takeError();
  // Runs `calls`, and returns whether Mesa raised no error for them.
  bool succeeds(const std::function<void()>& calls);

  const Config config;
  const std::unique_ptr<Backend> backend;
  const Functions gl;
  Programs programs{gl};

  // Null for a context `WithoutSurface`.
  std::unique_ptr<Surface> surface;
  // The same object, or null for a library without framebuffer objects.
  Framebuffer* framebuffer = nullptr;
  // Where pixels are read and drawn at present. There is no draw target without `framebuffer`.
  ReadTarget* readTarget = nullptr;
  DrawTarget* drawTarget = nullptr;

  // Set between Mesa's own glBegin and glEnd, where asking for its error would be one.
  bool isDriverInPrimitive = false;

 protected:
  struct WithoutSurface {};

  explicit CoreContext(const Config& options);
  // For an API that makes its buffers itself.
  CoreContext(const Config& options, WithoutSurface /*tag*/);

  [[noreturn]] void refuseLibrary(const std::string& fault) const;

 private:
  GLenum error_ = GL_NO_ERROR;
};

}  // namespace osmesa
