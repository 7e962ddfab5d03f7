#pragma once

#include <napi.h>

#include <unordered_map>

#include "core/context.h"

namespace osmesa {

// The contexts of one thread. JavaScript knows them by number, so a stale one is never followed.
class Registry {
 public:
  // Makes a context of one API.
  using Factory = std::unique_ptr<CoreContext> (*)(const Config&);

  struct Entry {
    std::unique_ptr<CoreContext> context;
    Napi::Reference<Napi::ArrayBuffer> queue;
    const Word* words = nullptr;
    size_t capacity = 0;
    // Weak: the context ends with its JavaScript object.
    napi_ref owner = nullptr;
    int64_t reportedBytes = 0;
  };

  explicit Registry(Napi::Env env) : env_(env) {}
  Registry(const Registry&) = delete;
  Registry& operator=(const Registry&) = delete;
  ~Registry() { clear(); }

  int add(Napi::Object owner, Napi::ArrayBuffer queue, Factory factory, const Config& config);
  Entry* find(int id);
  void remove(int id);
  void clear();
  // Tells V8 what the context weighs, so that it collects dropped ones in good time.
  void report(Entry& entry, int64_t bytes);

 private:
  void collectGarbage();
  void removeCollected();

  Napi::Env env_;
  std::unordered_map<int, Entry> entries_;
  int lastId_ = 0;
  int64_t reportedBytes_ = 0;
  int64_t bytesAfterCollection_ = 0;
};

}  // namespace osmesa
