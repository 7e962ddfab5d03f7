#include "gl1/arrays/polygon_faces.h"
#include "gl1/context/batches.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/fragment_operations.h"
#include "gl1/render_modes/huge_points.h"
#include "gl1/shading/primitive_shading.h"

namespace osmesa::gl1 {
namespace {

GLenum kindOf(GLenum mode) {
  if (mode == GL_POINTS) return GL_POINT;
  return mode <= GL_LINE_STRIP ? GL_LINE : GL_FILL;
}

}  // namespace

PrimitiveBatch::PrimitiveBatch(Context& context, GLenum mode)
    : takesOneKind_(context.drawTarget->isMultisampled() || isOn(context.gl, GL_POINT_SPRITE)),
      kind_(kindOf(mode)),
      isSmooth_(getInteger(context.gl, GL_SHADE_MODEL) == GL_SMOOTH),
      state_(context.gl) {
  const GLenum renderMode = context.renderMode.mode;
  const auto modes = getIntegers(context.gl, GL_POLYGON_MODE);
  blendsUnlitColors_ = renderMode == GL_RENDER && isSmooth_ && !isOn(context.gl, GL_LIGHTING);
  splitsPolygons_ =
      (renderMode == GL_RENDER && modes[0] != modes[1]) ||
      (renderMode != GL_SELECT && !context.config.indexMode && tracksBackAlone(context.gl));
  fillsPolygons_ = renderMode == GL_RENDER && modes[0] == GL_FILL && modes[1] == GL_FILL;
  if (renderMode != GL_RENDER) {
    state_.offsetOnly({});
    shrinkHugePoints(context.gl, state_);
    (renderMode == GL_SELECT ? selectPrimitives : feedPrimitivesBack)(context, state_);
    return;
  }
  state_.offsetOnly({modes[0], modes[1]});
  if (context.config.indexMode) {
    drawWithIndices(context, state_);
  } else {
    applyBlendEquation(context, state_);
    correctShading(context, state_, kind_);
  }
}

bool PrimitiveBatch::takes(GLenum mode) const { return !takesOneKind_ || kindOf(mode) == kind_; }

const EvaluatorMaps& PrimitiveBatch::maps(const Functions& gl, int dimensions) {
  auto& maps = maps_.at(dimensions - 1);
  return maps ? *maps : maps.emplace(gl, dimensions);
}

void preparePrimitives(Context& context, GLenum mode) {
  if (context.primitives && context.primitives->takes(mode)) return;
  endBatches(context, kPrimitiveBatch);
  context.primitives.emplace(context, mode);
  context.openBatches |= kPrimitiveBatch;
}

}  // namespace osmesa::gl1
