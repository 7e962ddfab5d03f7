#include "legacy/primitives.h"

#include "context/context.h"

namespace osmesa {

void begin(Context& context, GLenum mode) {
  context.absorbError();
  if (context.config.indexMode) context.indexPrimitive.emplace(context);
  context.gl.Begin(mode);
  context.inPrimitive = true;
}

void end(Context& context) {
  context.gl.End();
  context.inPrimitive = false;
  context.indexPrimitive.reset();
}

}  // namespace osmesa
