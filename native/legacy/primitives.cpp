#include "context/context.h"
#include "legacy/batches.h"
#include "legacy/shading/primitive_shading.h"

namespace osmesa {
namespace {

GLenum kindOf(GLenum mode) {
  if (mode == GL_POINTS) return GL_POINT;
  return mode <= GL_LINE_STRIP ? GL_LINE : GL_FILL;
}

// Mesa chooses the switch by the first polygon of a draw, and merges draws that follow each other.
bool offsetsOneFaceOnly(const Functions& gl) {
  const auto isOffset = [&](GLenum mode) {
    if (mode == GL_FILL) return isOn(gl, GL_POLYGON_OFFSET_FILL);
    return isOn(gl, mode == GL_LINE ? GL_POLYGON_OFFSET_LINE : GL_POLYGON_OFFSET_POINT);
  };
  const auto modes = getIntegers(gl, GL_POLYGON_MODE);
  return modes[0] != modes[1] && isOffset(modes[0]) != isOffset(modes[1]);
}

}  // namespace

PrimitiveBatch::PrimitiveBatch(Context& context, GLenum mode)
    : isMultisampled_(context.config.samples > 0), kind_(kindOf(mode)), state_(context.gl) {
  const GLenum renderMode = context.renderMode.mode;
  if (renderMode != GL_RENDER) {
    state_.disable({GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT});
  }
  if (renderMode == GL_SELECT) {
    selectPrimitives(context, state_);
    return;
  }
  if (context.config.indexMode) {
    drawWithIndices(context, state_);
  } else if (renderMode == GL_RENDER) {
    correctShading(context, state_, kind_);
  }
  if (renderMode == GL_FEEDBACK) feedPrimitivesBack(context, state_);
  isForOneDraw_ = offsetsOneFaceOnly(context.gl);
  if (isForOneDraw_) state_.onExit(context.gl.Flush);
}

bool PrimitiveBatch::takes(GLenum mode) const {
  return !isForOneDraw_ && (!isMultisampled_ || kindOf(mode) == kind_);
}

void preparePrimitives(Context& context, GLenum mode) {
  if (!context.followsSpec || (context.primitives && context.primitives->takes(mode))) return;
  endBatch(context);
  context.primitives.emplace(context, mode);
  context.openBatch = kPrimitiveBatch;
}

void begin(Context& context, GLenum mode) {
  preparePrimitives(context, mode);
  context.absorbError();
  context.gl.Begin(mode);
  context.inPrimitive = true;
}

void end(Context& context) {
  context.gl.End();
  context.inPrimitive = false;
}

}  // namespace osmesa
