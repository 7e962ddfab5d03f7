#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "driver/config.h"
#include "driver/library.h"

namespace osmesa {

// One GL context of one backend. It belongs to the thread that made it.
class Backend {
 public:
  Backend() = default;
  Backend(const Backend&) = delete;
  Backend& operator=(const Backend&) = delete;
  virtual ~Backend() = default;

  void makeCurrent();
  virtual const Library& library() const = 0;
  virtual const Bindings& bindings() const = 0;

  // For a library without framebuffer objects: starts again with buffers of the library's own.
  virtual void useWindow(const Config& config);
  virtual void resizeWindow(Size /*size*/) {}

 protected:
  // Each backend's destructor must call this.
  void releaseIfCurrent();

 private:
  virtual bool bind() = 0;
  virtual void release() = 0;
};

// The context starts with no buffer to speak of.
std::unique_ptr<Backend> createBackend(const Config& config);
std::unique_ptr<Backend> createOsmesaBackend(const std::string& library);
std::unique_ptr<Backend> createEglBackend(const std::string& library);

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
