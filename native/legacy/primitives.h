#pragma once

#include "context/command.h"
#include "driver/state.h"

namespace osmesa {

// The changes to Mesa's state under which it draws a run of primitives as the specification says.
class PrimitiveBatch {
 public:
  PrimitiveBatch(Context& context, GLenum mode);

  // Whether primitives of this mode need just the same.
  bool takes(GLenum mode) const;

 private:
  bool isMultisampled_;
  GLenum kind_;
  bool isForOneDraw_ = false;
  StateOverride state_;
};

// Must come before Mesa is given primitives of `mode`.
void preparePrimitives(Context& context, GLenum mode);

void begin(Context& context, GLenum mode);
void end(Context& context);

template <class... Corners>
bool prepareRect(Context& context, const Corners&... /*corners*/) {
  preparePrimitives(context, GL_POLYGON);
  return false;
}

}  // namespace osmesa
