// The modes of glPixelTransfer and glPixelZoom. Mesa gets them in driver mode only.
#pragma once

#include "context/command.h"
#include "driver/state.h"
#include "pixel/transfer.h"

namespace osmesa {

bool pixelTransfer(Context& context, GLenum name, double value);
bool pixelZoom(Context& context, GLfloat x, GLfloat y);
std::optional<Value> pixelModeState(Context& context, GLenum name);

// The stages that the context's state asks for.
pixel::Transfer transferFor(Context& context, pixel::Kind from, pixel::Kind to, int dimensions = 2);

// While this lives, Mesa moves pixels unchanged and tightly packed.
class NeutralPixelState {
 public:
  explicit NeutralPixelState(Context& context);

 private:
  StateOverride state_;
};

}  // namespace osmesa
