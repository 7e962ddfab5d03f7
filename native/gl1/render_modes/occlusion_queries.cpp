#include "base/headroom.h"
#include "gl1/context/context.h"
#include "gl1/context/names.h"

namespace osmesa::gl1 {
namespace {

GLuint activeQuery(const Functions& gl) {
  return getInteger(gl.GetQueryiv, GL_SAMPLES_PASSED, GL_CURRENT_QUERY);
}

GLuint countOf(const Functions& gl, GLuint name) {
  GLuint count = 0;
  gl.GetQueryObjectuiv(name, GL_QUERY_RESULT, &count);
  return count;
}

}  // namespace

void pauseQuery(Context& context, StateOverride& state) {
  const Functions& gl = context.gl;
  const GLuint name = activeQuery(gl);
  if (name == 0) return;
  double& earlier = context.earlierCounts[name];
  state.onExit([&gl, name] { gl.BeginQuery(GL_SAMPLES_PASSED, name); });
  gl.EndQuery(GL_SAMPLES_PASSED);
  earlier += countOf(gl, name);
}

void genQueries(Context& context, GLsizei count, Pointer& names) {
  // Once the largest name is in use, Mesa searches all 2^32 for a run of none.
  if (count != 0) context.gl.GenQueries(count, names.as<GLuint>());
}

void beginQuery(Context& context, GLenum target, GLuint name) {
  if (context.gl.IsQuery(name) == GL_FALSE) requireRoomForObject();
  if (activeQuery(context.gl) == 0) context.earlierCounts.erase(name);
  context.gl.BeginQuery(target, name);
}

void deleteQueries(Context& context, GLsizei count, Pointer& names) {
  forEachName(context, count, names, [&](GLuint name) {
    context.earlierCounts.erase(name);
    context.gl.DeleteQueries(1, &name);
  });
}

Outcome getResumedQuery(Context& context, GLuint name, GLenum parameter, Pointer& values) {
  const auto earlier = context.earlierCounts.find(name);
  if (earlier == context.earlierCounts.end() || parameter != GL_QUERY_RESULT)
    return Outcome::Forward;
  if (activeQuery(context.gl) == name) return Outcome::Forward;
  values.write(earlier->second + countOf(context.gl, name));
  return Outcome::Handled;
}

}  // namespace osmesa::gl1
