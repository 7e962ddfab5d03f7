#include "gl1/framebuffer/fragment_operations.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {

void blendEquation(Context& context, GLenum mode) {
  context.attributes.blendsByLogicOp = mode == GL_LOGIC_OP;
  if (mode != GL_LOGIC_OP) context.gl.BlendEquation(mode);
}

std::optional<Value> blendEquationState(Context& context, GLenum name) {
  if (name != GL_BLEND_EQUATION || !context.attributes.blendsByLogicOp) return {};
  return GL_LOGIC_OP;
}

void applyBlendEquation(const Context& context, StateOverride& state) {
  if (context.attributes.blendsByLogicOp && isOn(context.gl, GL_BLEND)) {
    state.set(GL_COLOR_LOGIC_OP, true);
  }
}

void stencilFunc(Context& context, GLenum /*function*/, GLint reference, GLuint /*mask*/) {
  context.attributes.stencilReference = reference;
}

void restoreStencilReference(const Context& context) {
  const Functions& gl = context.gl;
  GLdouble mask = 0;
  gl.GetDoublev(GL_STENCIL_VALUE_MASK, &mask);
  gl.StencilFunc(getInteger(gl, GL_STENCIL_FUNC), context.attributes.stencilReference,
                 StateWalk::argument<GLuint>(mask));
}

}  // namespace osmesa::gl1
