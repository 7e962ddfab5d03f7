#include "gl1/vertices/vertex_commands.h"

namespace osmesa::gl1 {

void begin(Context& context, GLenum mode) {
  preparePrimitives(context, mode);
  context.assembler.begin(context, mode);
  context.inPrimitive = true;
}

void end(Context& context) {
  if (!context.inPrimitive) return context.raise(GL_INVALID_OPERATION);
  context.inPrimitive = false;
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

}  // namespace osmesa::gl1
