#include "legacy/vertices/vertex_commands.h"

namespace osmesa {

void begin(Context& context, GLenum mode) {
  if (context.followsSpec) {
    preparePrimitives(context, mode);
    context.assembler.begin(context, mode);
  } else {
    context.absorbError();
    context.gl.Begin(mode);
  }
  context.inPrimitive = true;
}

void end(Context& context) {
  const bool wasInPrimitive = context.inPrimitive;
  context.inPrimitive = false;
  if (!context.followsSpec) return context.gl.End();
  if (!wasInPrimitive) return context.raise(GL_INVALID_OPERATION);
  context.assembler.end(context);
}

void drawRect(Context& context, const Vector& corner, const Vector& opposite) {
  begin(context, GL_POLYGON);
  vertex(context, corner[0], corner[1]);
  vertex(context, opposite[0], corner[1]);
  vertex(context, opposite[0], opposite[1]);
  vertex(context, corner[0], opposite[1]);
  end(context);
}

}  // namespace osmesa
