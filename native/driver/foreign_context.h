#pragma once

#include <memory>

namespace osmesa {

// A context that someone else has bound in this thread, by EGL, GLX or OSMesa.
class ForeignContext {
 public:
  virtual ~ForeignContext() = default;
  virtual void release() = 0;
  // Binds it as it was.
  virtual void bind() = 0;
};

// Null if none is bound. `own` is the handle of the context that the addon bound last.
std::unique_ptr<ForeignContext> findForeignContext(const void* own);

}  // namespace osmesa
