#include "gl1/context/batches.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {

void endBatches(Context& context, Batches batches) {
  if (context.inPrimitive) return;
  const auto ends = [&](Batches batch) {
    const bool isOpen = (context.openBatches & batches & batch) != 0;
    if (isOpen) context.openBatches &= ~batch;
    return isOpen;
  };
  if ((batches & kPrimitiveBatch) != 0) batches |= kVertexBatch;
  if (ends(kGlyphBatch)) context.glyphs.draw(context);
  if (ends(kVertexBatch)) context.assembler.drawFinished(context);
  if (ends(kPrimitiveBatch)) {
    context.primitives.reset();
    context.driverPrimitives.reset();
  }
  if (ends(kColorBatch)) trackCurrentColor(context);
}

}  // namespace osmesa::gl1
