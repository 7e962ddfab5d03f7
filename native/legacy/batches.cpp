#include "legacy/batches.h"

#include <utility>

#include "context/context.h"

namespace osmesa {

void endBatch(Context& context) {
  if (context.inPrimitive) return;
  const Batches batch = std::exchange(context.openBatch, kNoBatch);
  if (batch == kGlyphBatch) context.glyphs.draw(context);
  context.primitives.reset();
}

}  // namespace osmesa
