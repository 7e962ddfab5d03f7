#include "gl1/attributes/state_walk.h"

namespace osmesa::gl1 {

void StateWalk::withoutModelview(const std::function<void()>& set) const {
  const GLenum mode = getInteger(gl, GL_MATRIX_MODE);
  const Matrix modelview = getMatrix(gl, GL_MODELVIEW_MATRIX);
  // A matrix that is loaded anew may be inverted with other rounding, so that is the last resort.
  const bool canPush =
      getInteger(gl, GL_MODELVIEW_STACK_DEPTH) < getInteger(gl, GL_MAX_MODELVIEW_STACK_DEPTH);
  gl.MatrixMode(GL_MODELVIEW);
  if (canPush) gl.PushMatrix();
  gl.LoadIdentity();
  set();
  if (canPush) {
    gl.PopMatrix();
  } else {
    gl.LoadMatrixf(modelview.data());
  }
  gl.MatrixMode(mode);
}

}  // namespace osmesa::gl1
