#include "webgl/programs.h"

#include <algorithm>

namespace osmesa::webgl {
namespace {

int64_t lengthFrom(const Span& text, int64_t start) {
  const uint8_t* end = std::find(text.data + start, text.data + text.size, 0);
  if (end == text.data + text.size) throw Failure(Failure::kTooShort, "a text has no end");
  return end - (text.data + start) + 1;
}

}  // namespace

int64_t textLength(const Pointer& text) { return lengthFrom(text.span, 0); }

int64_t blockValueCount(Context& context, GLuint program, GLuint block) {
  GLint count = 0;
  context.gl.GetActiveUniformBlockiv(program, block, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS, &count);
  return std::max(count, 1);
}

void setShaderText(Context& context, GLuint shader, Pointer& text) {
  const GLchar* const source = text.as<GLchar>();
  context.gl.ShaderSource(shader, 1, &source, nullptr);
}

void setFeedbackVaryings(Context& context, GLuint program, GLsizei count, Pointer& names,
                         GLenum mode) {
  expectMemory(names);
  std::vector<const GLchar*> list;
  for (int64_t start = 0; static_cast<GLsizei>(list.size()) < count;
       start += lengthFrom(names.span, start)) {
    list.push_back(names.as<GLchar>() + start);
  }
  context.gl.TransformFeedbackVaryings(program, count, list.data(), mode);
}

void setMatrix3(Context& context, GLint location, const GLfloat* value) {
  context.gl.UniformMatrix3fv(location, 1, GL_FALSE, value);
}

void setMatrix4(Context& context, GLint location, const GLfloat* value) {
  context.gl.UniformMatrix4fv(location, 1, GL_FALSE, value);
}

std::string logOf(Context& context, GLuint object, GLboolean isProgram) {
  const Functions& gl = context.gl;
  const GLint room =
      getInteger(isProgram != 0 ? gl.GetProgramiv : gl.GetShaderiv, object, GL_INFO_LOG_LENGTH);
  std::string log(std::max(room, 0), '\0');
  GLsizei length = 0;
  (isProgram != 0 ? gl.GetProgramInfoLog : gl.GetShaderInfoLog)(object, room, &length, log.data());
  log.resize(length);
  return log;
}

std::string describeActive(Context& context, GLuint program, GLenum list, GLuint index) {
  const Functions& gl = context.gl;
  // Four levels of structures, each with a name of the greatest length.
  std::array<GLchar, 8192> name{};
  GLint size = 0;
  GLenum type = GL_NONE;
  if (list == GL_ACTIVE_UNIFORM_BLOCKS) {
    gl.GetActiveUniformBlockName(program, index, name.size(), nullptr, name.data());
  } else {
    auto* describe =
        list == GL_ACTIVE_UNIFORMS ? gl.GetActiveUniform : gl.GetTransformFeedbackVarying;
    if (list == GL_ACTIVE_ATTRIBUTES) describe = gl.GetActiveAttrib;
    describe(program, index, name.size(), nullptr, &size, &type, name.data());
  }
  return std::to_string(type) + " " + std::to_string(size) + " " + name.data();
}

}  // namespace osmesa::webgl
