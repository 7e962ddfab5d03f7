#include "gl1/driver_mode/drawing.h"

#include "gl1/arrays/driver_draws.h"
#include "gl1/context/context.h"
#include "gl1/render_modes/huge_points.h"

namespace osmesa::gl1 {
namespace {

// The library has written the whole report. A hit record is a count of names, two depths
// and the names.
void adoptDriverReport(RenderMode& state, GLint reported) {
  Report& report = state.reportOf(state.mode);
  size_t words = reported < 0 ? report.staging.size() : reported;
  if (state.mode == GL_SELECT && reported >= 0) {
    state.selection.records = reported;
    words = 0;
    for (int i = 0; i < reported && words < report.staging.size(); i++) {
      words += size_t{3} + report.staging[words];
    }
  }
  for (size_t i = 0; i < std::min(words, report.staging.size()); i++) report.put(report.staging[i]);
}

}  // namespace

namespace driver {

void preparePrimitives(Context& context) {
  if (context.renderMode.mode == GL_RENDER || context.driverPrimitives ||
      context.framebuffer == nullptr || !isOn(context.gl, GL_POINT_SPRITE)) {
    return;
  }
  shrinkHugePoints(context.gl, context.driverPrimitives.emplace(context.gl));
  context.openBatches |= kPrimitiveBatch;
}

void begin(Context& context, GLenum mode) {
  preparePrimitives(context);
  context.absorbError();
  context.gl.Begin(mode);
  context.inPrimitive = context.isDriverInPrimitive = true;
}

void end(Context& context) {
  context.gl.End();
  context.inPrimitive = context.isDriverInPrimitive = false;
}

Outcome outcomeOfVertex(const Context& context) {
  return context.inPrimitive ? Outcome::Forward : Outcome::Handled;
}

void drawArrays(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists) {
  preparePrimitives(context);
  giveToDriver(context, arrays);
  for (const Elements& elements : lists) drawAsGiven(context.gl, mode, elements);
}

GLint renderMode(Context& context, GLenum mode) {
  if (!canEnter(context, mode)) return 0;
  RenderMode& state = context.renderMode;
  const GLint reported = context.gl.RenderMode(mode);
  if (state.mode != GL_RENDER) adoptDriverReport(state, reported);
  return enter(state, mode);
}

}  // namespace driver

namespace forwarding {

// OpenGL 1.1 has no glDrawRangeElements.
void drawArrays(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists) {
  giveToDriver(context, arrays);
  for (const Elements& elements : lists) {
    if (elements.indices == nullptr) {
      context.gl.DrawArrays(mode, elements.first, elements.count);
    } else {
      context.gl.DrawElements(mode, elements.count, elements.type, elements.indices);
    }
  }
}

}  // namespace forwarding

}  // namespace osmesa::gl1
