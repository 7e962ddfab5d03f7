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
  if (!source.vertex.empty()) attach(GL_VERTEX_SHADER, source.vertex);
  attach(GL_FRAGMENT_SHADER, source.fragment);
  for (size_t i = 0; i < source.attributes.size(); i++) {
    gl_.BindAttribLocation(program, i + 1, source.attributes[i]);
  }
  // Should this fail, using the program gives GL_INVALID_OPERATION.
  gl_.LinkProgram(program);
  return program;
}

void Programs::use(StateOverride& state, const std::string& name,
                   const std::function<Source()>& source) {
  // Those that follow the texture environment have no end of variants.
  constexpr size_t kMostPrograms = 256;
  if (linked_.size() >= kMostPrograms && linked_.count(name) == 0) {
    for (const auto& [unused, program] : linked_) gl_.DeleteProgram(program);
    linked_.clear();
  }
  GLuint& program = linked_[name];
  if (program == 0) program = link(source());
  state.onExit([this] { gl_.UseProgram(0); });
  gl_.UseProgram(current_ = program);
}

void Programs::setUniform(const std::string& name, const Vector& value) const {
  gl_.Uniform4fv(gl_.GetUniformLocation(current_, name.c_str()), 1, value.data());
}

void Programs::setSampler(const std::string& name, int unit) const {
  gl_.Uniform1i(gl_.GetUniformLocation(current_, name.c_str()), unit);
}

void Programs::drawBare(GLenum mode, int count) {
  if (emptyVertexArray_ == 0) gl_.GenVertexArrays(1, &emptyVertexArray_);
  gl_.BindVertexArray(emptyVertexArray_);
  gl_.DrawArrays(mode, 0, count);
  gl_.BindVertexArray(0);
}

}  // namespace osmesa
