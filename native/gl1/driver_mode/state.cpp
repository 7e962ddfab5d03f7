#include "gl1/driver_mode/state.h"

#include "generated/gl1/groups.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/color_buffers.h"
#include "gl1/queries/queries.h"
#include "gl1/shading/anisotropy.h"
#include "gl1/transfer/pixel_maps.h"

namespace osmesa::gl1 {

namespace driver {

Outcome getOwnState(Context& context, GLenum name, Pointer& values) {
  return answerFrom({sharedState, framebufferState, anisotropyState}, context, name, values);
}

int stateValueCount(const Context& context, GLenum name) {
  if (name != GL_COMPRESSED_TEXTURE_FORMATS) return *groups::countOfStateVariable(name);
  return getInteger(context.gl, GL_NUM_COMPRESSED_TEXTURE_FORMATS);
}

int pixelMapSize(const Context& context, GLenum map) {
  return getInteger(context.gl, map + kMapToSize);
}

Size colorTableSize(const Context& context, GLenum target) {
  return {getInteger(context.gl.GetColorTableParameteriv, target, GL_COLOR_TABLE_WIDTH), 1};
}

Size filterSize(const Context& context, GLenum target) {
  const auto side = [&](GLenum name) {
    return getInteger(context.gl.GetConvolutionParameteriv, target, name);
  };
  return {side(GL_CONVOLUTION_WIDTH),
          target == GL_CONVOLUTION_1D ? 1 : side(GL_CONVOLUTION_HEIGHT)};
}

Size histogramSize(const Context& context) {
  return {getInteger(context.gl.GetHistogramParameteriv, GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 1};
}

// Mesa would bind a deleted texture again by its name, which one of the context's own buffers may
// have taken. So the addon saves that group.
void pushAttrib(Context& context, GLbitfield mask) {
  if (pushOwnAttributes(context, mask, GL_TEXTURE_BIT) == nullptr) return;
  context.gl.PushAttrib(mask & ~GL_TEXTURE_BIT);
}

void popAttrib(Context& context) {
  std::optional<PushedAttributes> pushed = popOwnAttributes(context);
  if (!pushed) return;
  context.gl.PopAttrib();
  pushed->textureUnits.restore(context);
  restoreColorBuffers(context, *pushed);
  selectColorBuffers(context);
}

}  // namespace driver

namespace forwarding {

Outcome getOwnState(Context& context, GLenum name, Pointer& values) {
  return answerFrom({sharedState}, context, name, values);
}

void pushAttrib(Context& context, GLbitfield mask) {
  if (pushOwnAttributes(context, mask, 0) != nullptr) context.gl.PushAttrib(mask);
}

void popAttrib(Context& context) {
  if (popOwnAttributes(context)) context.gl.PopAttrib();
}

}  // namespace forwarding

}  // namespace osmesa::gl1
