#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "driver/config.h"
#include "driver/foreign_context.h"
#include "driver/library.h"

namespace osmesa {

// One GL context of one backend. It belongs to the thread that made it.
class Backend {
 public:
  Backend() = default;
  Backend(const Backend&) = delete;
  Backend& operator=(const Backend&) = delete;
  virtual ~Backend();

  void makeCurrent();
  virtual const Library& library() const = 0;
  virtual const Bindings& bindings() const = 0;

  // Mesa's own exit handler can deadlock with a scene that is still being drawn.
  void finishAtExit();

  // For a library without framebuffer objects: whether it can draw to buffers of its own, and
  // starting again with those.
  virtual bool hasWindows() const { return false; }
  virtual void useWindow(const Config& /*config*/) {}
  virtual void resizeWindow(Size /*size*/) {}

 protected:
  // Each backend's destructor must call this.
  void releaseIfCurrent();

 private:
  friend class Turn;

  virtual bool bind() = 0;
  virtual void release() = 0;
  // Whether no other user of GL has bound a context since this one was.
  virtual bool isStillBound() const = 0;
  virtual const void* handle() const = 0;
};

// Lives while the addon uses GL. A context of anyone else's that is bound in the thread, such as
// one of another copy of this package, is put aside meanwhile.
class Turn {
 public:
  Turn();
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn();

 private:
  std::unique_ptr<ForeignContext> foreign_;
};

// The context starts with no buffer to speak of.
std::unique_ptr<Backend> createBackend(const Config& config);
std::unique_ptr<Backend> createOsmesaBackend(const std::string& library);
std::unique_ptr<Backend> createEglBackend(const std::string& library, bool isEs);

// Mesa sets up shared state without a lock when contexts come and go, so they take turns.
std::unique_lock<std::recursive_mutex> lockDrivers();

// The entry points of a library, loaded once for all threads.
template <class Api>
const Api& loadOnce(const std::string& path) {
  static auto* const loaded = new std::map<std::string, Api>();  // Outlives the worker threads.
  const auto lock = lockDrivers();
  return loaded->try_emplace(path, path).first->second;
}

}  // namespace osmesa
