#include "driver/library.h"

#include <dlfcn.h>

#include <thread>

#include "base/headroom.h"
#include "driver/process.h"

namespace osmesa {
namespace {

template <class Result, class... Parameters>
void bindToNothing(Result (*&function)(Parameters...)) {
  function = [](Parameters... /*ignored*/) { return Result(); };
}

}  // namespace

Library::Library(const std::vector<std::string>& paths) {
  // Mesa and LLVM, and the stacks of two threads for each core.
  const int64_t cores = std::min(std::thread::hardware_concurrency(), 32U);
  requireHeadroom((160 + 16 * cores) << 20);
  prepareProcess();
  std::string firstError;
  for (const std::string& path : paths) {
    handle_ = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
    path_ = path;
    if (handle_ != nullptr) return;
    if (firstError.empty()) firstError = dlerror();
  }
  throw Failure(Failure::kBackend, firstError);
}

std::optional<Library> Library::ifLoaded(const char* name) {
  void* handle = dlopen(name, RTLD_LAZY | RTLD_NOLOAD);
  if (handle == nullptr) return {};
  return Library(handle, name);
}

void* Library::find(const char* name) const { return dlsym(handle_, name); }

Bindings::Bindings(const std::function<void*(const char*)>& find) {
  functions.forEach([&](const char* name, auto& function) {
    function = reinterpret_cast<std::remove_reference_t<decltype(function)>>(find(name));
    if (function != nullptr) return;
    missing.emplace_back(name);
    bindToNothing(function);
  });
}

}  // namespace osmesa
