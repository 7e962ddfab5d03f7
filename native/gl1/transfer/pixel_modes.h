// The modes of glPixelTransfer and glPixelZoom. Mesa gets them in driver mode only.
#pragma once

#include "driver/state.h"
#include "gl1/context/command.h"
#include "pixel/transfer.h"

namespace osmesa::gl1 {

void pixelTransfer(Context& context, GLenum name, double value);
void pixelZoom(Context& context, GLfloat x, GLfloat y);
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

}  // namespace osmesa::gl1
