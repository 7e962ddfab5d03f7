#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/failure.h"
#include "generated/mesa/functions.h"

namespace osmesa {

// A shared library. It is never unloaded, as Mesa's threads run until the process ends.
class Library {
 public:
  // Loads the first of `paths` that can be loaded.
  explicit Library(const std::vector<std::string>& paths);

  // One that the process has already, by its soname.
  static std::optional<Library> ifLoaded(const char* name);

  const std::string& path() const { return path_; }
  void* find(const char* name) const;

  template <class Function>
  void require(const char* name, Function*& function) const {
    function = reinterpret_cast<Function*>(find(name));
    if (function == nullptr) throw Failure(Failure::kBackend, path_ + " has no " + name);
  }

 private:
  Library(void* handle, std::string path) : handle_(handle), path_(std::move(path)) {}

  void* handle_ = nullptr;
  std::string path_;
};

// A library's GL commands. One that it lacks does nothing.
struct Bindings {
  Bindings() = default;
  explicit Bindings(const std::function<void*(const char*)>& find);

  Functions functions{};
  std::vector<std::string> missing;
};

}  // namespace osmesa
