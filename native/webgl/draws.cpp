#include "webgl/draws.h"

#include "base/quotas.h"

namespace osmesa::webgl {
namespace {

constexpr GLuint kAttributes = 16;

void expectDrawable(const Functions& gl, GLsizei count, GLsizei instances) {
  // An instance costs as much as many vertices.
  constexpr int kVerticesPerInstance = 64;
  if ((int64_t{count} + kVerticesPerInstance) * instances > quota::kDrawnVertices)
    throw Refusal(GL_OUT_OF_MEMORY);
  for (GLuint index = 0; index < kAttributes; index++) {
    const bool lacksBuffer =
        getInteger(gl.GetVertexAttribiv, index, GL_VERTEX_ATTRIB_ARRAY_ENABLED) != 0 &&
        getInteger(gl.GetVertexAttribiv, index, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING) == 0;
    if (lacksBuffer) throw Refusal(GL_INVALID_OPERATION);
  }
}

}  // namespace

void attribFormat(Context& context, GLuint index, GLint size, GLenum type, GLboolean normalized,
                  GLboolean isInteger, GLsizei stride, GLintptr offset) {
  if (index >= kAttributes || offset < 0) throw Refusal(GL_INVALID_VALUE);
  // Mesa keeps 31 bits, and no buffer is so long.
  const void* address = addressOf(std::min<int64_t>(offset, quota::kArrayBytes));
  if (isInteger != 0) return context.gl.VertexAttribIPointer(index, size, type, stride, address);
  context.gl.VertexAttribPointer(index, size, type, normalized, stride, address);
}

void drawVertices(Context& context, GLenum mode, GLint first, GLsizei count, GLsizei instances) {
  expectDrawable(context.gl, count, instances);
  context.gl.DrawArraysInstanced(mode, first, count, instances);
}

void drawIndexed(Context& context, GLenum mode, GLsizei count, GLenum type, GLintptr offset,
                 GLsizei instances) {
  const Functions& gl = context.gl;
  expectDrawable(gl, count, instances);
  if (getInteger(gl, GL_ELEMENT_ARRAY_BUFFER_BINDING) == 0 || offset < 0)
    throw Refusal(GL_INVALID_OPERATION);
  const GLint size = getInteger(gl.GetBufferParameteriv, GL_ELEMENT_ARRAY_BUFFER, GL_BUFFER_SIZE);
  if (int64_t{count} * pixel::elementBytesOf(type) > size - offset)
    throw Refusal(GL_INVALID_OPERATION);
  gl.DrawElementsInstanced(mode, count, type, addressOf(offset), instances);
}

}  // namespace osmesa::webgl
