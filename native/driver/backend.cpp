#include "driver/backend.h"

#include <set>
#include <utility>

#include "base/headroom.h"

namespace osmesa {
namespace {

thread_local Backend* current = nullptr;

// Exit handlers run after a thread's objects are destroyed, so this is never.
std::set<Backend*>& unfinished() {
  thread_local auto& backends = *new std::set<Backend*>();
  return backends;
}

// Workers have destroyed their contexts by now.
void finishAll() {
  try {
    const Turn turn;
    for (Backend* backend : std::exchange(unfinished(), {})) {
      backend->makeCurrent();
      backend->bindings().functions.End();
      backend->bindings().functions.Finish();
    }
  } catch (const std::exception&) {
    // There is no one to tell.
  }
}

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

Backend::~Backend() { unfinished().erase(this); }

void Backend::finishAtExit() {
  unfinished().insert(this);
  // Handlers run in reverse order, so each library needs one that comes after its own.
  static auto& covered = *new std::set<const Library*>();
  const auto lock = lockDrivers();
  if (covered.insert(&library()).second) std::atexit(finishAll);
}

Turn::Turn() {
  if (current != nullptr && current->isStillBound()) return;
  foreign_ = findForeignContext(current != nullptr ? current->handle() : nullptr);
  if (foreign_ != nullptr) foreign_->release();
  if (current != nullptr) current->releaseIfCurrent();
}

Turn::~Turn() {
  if (foreign_ == nullptr) return;
  if (current != nullptr) current->releaseIfCurrent();
  foreign_->bind();
}

std::unique_ptr<Backend> createBackend(const Config& config) {
  const auto lock = lockDrivers();
  constexpr int64_t kContextBytes = 16 << 20;
  requireHeadroom(kContextBytes);
  auto backend = config.backend == "egl" ? createEglBackend(config.library, config.isEs)
                                         : createOsmesaBackend(config.library);
  backend->makeCurrent();
  return backend;
}

std::unique_lock<std::recursive_mutex> lockDrivers() {
  static std::recursive_mutex mutex;
  return std::unique_lock(mutex);
}

}  // namespace osmesa
