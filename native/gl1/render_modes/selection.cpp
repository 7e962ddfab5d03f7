#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

// Mesa's record of a depth of 1 wraps to 0, so it is given half the depth range. Clipping can leave
// a depth a little below 0, which wraps too.
double depthOfRecord(Word halved) { return halved > 0xC0000000 ? 0 : halved / 0x1p31; }

// Whether a command goes on to change the name stack.
bool beginChange(Context& context, bool isPossible, GLenum error) {
  if (context.renderMode.mode != GL_SELECT) return false;
  if (!isPossible) context.raise(error);
  if (isPossible) context.renderMode.selection.closeRecord();
  return isPossible;
}

}  // namespace

void Selection::hit(double depth) {
  depth = clampUnit(depth);
  const auto [least, most] = hitDepths.value_or(std::pair(depth, depth));
  hitDepths = {std::min(least, depth), std::max(most, depth)};
}

void Selection::closeRecord() {
  if (!hitDepths) return;
  report.put(static_cast<Word>(names.size()));
  report.put(denormalised<Word>(hitDepths->first));
  report.put(denormalised<Word>(hitDepths->second));
  for (const GLuint name : names) report.put(name);
  records++;
  hitDepths.reset();
}

void selectPrimitives(Context& context, StateOverride& state) {
  const Functions& gl = context.gl;
  state.fillPolygons();
  const Vector range = getFloats(gl, GL_DEPTH_RANGE);
  state.setDepthRange(range[0] / 2, range[1] / 2);
  state.onExit([&gl, &selection = context.renderMode.selection] {
    if (gl.RenderMode(GL_RENDER) <= 0) return;
    selection.hit(depthOfRecord(selection.report.staging[1]));
    selection.hit(depthOfRecord(selection.report.staging[2]));
  });
  gl.RenderMode(GL_SELECT);
}

void initNames(Context& context) {
  if (beginChange(context, true, GL_NO_ERROR)) context.renderMode.selection.names.clear();
}

void loadName(Context& context, GLuint name) {
  auto& names = context.renderMode.selection.names;
  if (beginChange(context, !names.empty(), GL_INVALID_OPERATION)) names.back() = name;
}

void pushName(Context& context, GLuint name) {
  auto& names = context.renderMode.selection.names;
  const bool hasRoom = names.size() < Selection::kDeepestNames;
  if (beginChange(context, hasRoom, GL_STACK_OVERFLOW)) names.push_back(name);
}

void popName(Context& context) {
  auto& names = context.renderMode.selection.names;
  if (beginChange(context, !names.empty(), GL_STACK_UNDERFLOW)) names.pop_back();
}

}  // namespace osmesa::gl1
