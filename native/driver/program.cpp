#include "driver/program.h"

namespace osmesa {

GLuint Programs::link(const Source& source) const {
  const GLuint program = gl_.CreateProgram();
  const auto attach = [&](GLenum stage, const std::string& body) {
    const GLuint shader = gl_.CreateShader(stage);
    const std::array parts = {"#version 130\n", body.c_str()};
    gl_.ShaderSource(shader, parts.size(), parts.data(), nullptr);
    gl_.CompileShader(shader);
    gl_.AttachShader(program, shader);
    gl_.DeleteShader(shader);
  };
  attach(GL_VERTEX_SHADER, source.vertex);
  if (!source.fragment.empty()) attach(GL_FRAGMENT_SHADER, source.fragment);
  for (size_t i = 0; i < source.attributes.size(); i++) {
    gl_.BindAttribLocation(program, i + 1, source.attributes[i]);
  }
  // Should this fail, using the program gives GL_INVALID_OPERATION.
  gl_.LinkProgram(program);
  return program;
}

void Programs::use(StateOverride& state, const std::string& name,
                   const std::function<Source()>& source) {
  GLuint& program = linked_[name];
  if (program == 0) program = link(source());
  state.onExit([this] { gl_.UseProgram(0); });
  gl_.UseProgram(current_ = program);
}

void Programs::setUniform(const char* name, const std::array<float, 4>& value) const {
  gl_.Uniform4fv(gl_.GetUniformLocation(current_, name), 1, value.data());
}

void Programs::setSampler(const char* name, int unit) const {
  gl_.Uniform1i(gl_.GetUniformLocation(current_, name), unit);
}

void Programs::drawBare(GLenum mode, int count) {
  if (emptyVertexArray_ == 0) gl_.GenVertexArrays(1, &emptyVertexArray_);
  gl_.BindVertexArray(emptyVertexArray_);
  gl_.DrawArrays(mode, 0, count);
  gl_.BindVertexArray(0);
}

}  // namespace osmesa
