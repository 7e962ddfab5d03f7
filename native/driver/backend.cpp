#include "driver/backend.h"

namespace osmesa {
namespace {

thread_local Backend* current = nullptr;

}  // namespace

void Backend::makeCurrent() {
  if (current == this) return;
  // OSMesa and EGL share Mesa's current context, and neither sees the other change it.
  if (current != nullptr && &current->library() != &library()) current->releaseIfCurrent();
  if (!bind()) throw Failure(Failure::kBackend, library().path() + " cannot bind its context");
  current = this;
}

void Backend::releaseIfCurrent() {
  if (current != this) return;
  release();
  current = nullptr;
}

void Backend::useWindow(const Config& /*config*/) {
  throw Failure(Failure::kBackend, library().path() + " is too old: it lacks OpenGL 4.5");
}

std::unique_ptr<Backend> createBackend(const Config& config) {
  const auto lock = lockDrivers();
  auto backend = (config.backend == "egl" ? createEglBackend : createOsmesaBackend)(config.library);
  backend->makeCurrent();
  return backend;
}

std::unique_lock<std::recursive_mutex> lockDrivers() {
  static std::recursive_mutex mutex;
  return std::unique_lock(mutex);
}

}  // namespace osmesa
