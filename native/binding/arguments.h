#pragma once

#include <napi.h>

#include "core/command.h"

namespace osmesa {

// One JavaScript argument that stands for a pointer. lib/context/pointers.ts has checked its type.
class Argument final : public HostArgument {
 public:
  void read(Napi::Value value, Pointer& pointer);
  // The output that was made for the caller, if any.
  Napi::Value allocated() const { return isAllocated_ ? value_ : Napi::Value(); }

  Span allocate(int64_t bytes) override;
  std::shared_ptr<HostArray> retain() const override;

 private:
  Napi::Value value_;
  bool isAllocated_ = false;
};

Napi::Value toJavaScript(Napi::Env env, const Result& result);

}  // namespace osmesa
