#include "gl1/imaging/color_matrix.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

Matrix askAboutColorMatrix(const Functions& gl, GLenum name) {
  const GLenum mode = getInteger(gl, GL_MATRIX_MODE);
  Matrix values{};
  gl.MatrixMode(GL_MATRIX0_ARB);
  gl.GetFloatv(name, values.data());
  gl.MatrixMode(mode);
  return values;
}

Matrix transposed(const Matrix& matrix) {
  Matrix result{};
  for (size_t i = 0; i < result.size(); i++) result[i] = matrix[i % 4 * 4 + i / 4];
  return result;
}

}  // namespace

void matrixMode(Context& context, GLenum mode) {
  context.usesColorMatrix |= mode == GL_COLOR;
  context.gl.MatrixMode(mode == GL_COLOR ? GL_MATRIX0_ARB : mode);
}

Matrix colorMatrix(const Context& context) {
  if (!context.usesColorMatrix) return kIdentityMatrix;
  return askAboutColorMatrix(context.gl, GL_CURRENT_MATRIX_ARB);
}

std::optional<Value> colorMatrixState(Context& context, GLenum name) {
  switch (name) {
    case GL_MATRIX_MODE: {
      const GLenum mode = getInteger(context.gl, name);
      return mode == GL_MATRIX0_ARB ? GL_COLOR : mode;
    }
    case GL_COLOR_MATRIX:
      return Value::of(colorMatrix(context));
    case GL_TRANSPOSE_COLOR_MATRIX:
      return Value::of(transposed(colorMatrix(context)));
    case GL_COLOR_MATRIX_STACK_DEPTH:
      return askAboutColorMatrix(context.gl, GL_CURRENT_MATRIX_STACK_DEPTH_ARB)[0];
    case GL_MAX_COLOR_MATRIX_STACK_DEPTH:
      return getInteger(context.gl, GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB);
    default:
      return {};
  }
}

}  // namespace osmesa::gl1
