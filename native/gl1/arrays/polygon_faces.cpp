#include "gl1/arrays/polygon_faces.h"

#include "driver/state.h"
#include "gl1/arrays/driver_draws.h"

namespace osmesa::gl1 {
namespace {

// Where the faces differ in their offset, a polygon is drawn once as each, with the other culled.
void drawByFaces(const Functions& gl, const std::function<void()>& draw) {
  const auto modes = getIntegers(gl, GL_POLYGON_MODE);
  if (isOn(gl, offsetSwitchOf(modes[0])) == isOn(gl, offsetSwitchOf(modes[1]))) return draw();
  const GLenum cullMode = getInteger(gl, GL_CULL_FACE_MODE);
  const bool culls = isOn(gl, GL_CULL_FACE);
  StateOverride state(gl);
  state.onExit([&] {
    gl.CullFace(cullMode);
    gl.PolygonMode(GL_FRONT, modes[0]);
    gl.PolygonMode(GL_BACK, modes[1]);
  });
  state.set(GL_CULL_FACE, true);
  for (const GLenum other : {GL_BACK, GL_FRONT}) {
    if (culls && cullMode != other) continue;
    gl.CullFace(other);
    const GLint mode = modes[other == GL_BACK ? 0 : 1];
    gl.PolygonMode(GL_FRONT_AND_BACK, mode);
    StateOverride offsets(gl);
    offsets.offsetOnly({mode});
    draw();
  }
}

}  // namespace

void drawEachPolygon(const Functions& gl, GLenum mode, const Elements& elements) {
  if (mode == GL_POLYGON) return drawByFaces(gl, [&] { drawAsGiven(gl, mode, elements); });
  const int corners = mode == GL_QUADS || mode == GL_QUAD_STRIP ? 4 : 3;
  int step = mode == GL_QUAD_STRIP ? 2 : 1;
  if (mode == GL_TRIANGLES || mode == GL_QUADS) step = corners;
  for (int64_t first = 0; first + corners <= elements.count; first += step) {
    std::array<GLuint, 4> indices{};
    for (int i = 0; i < corners; i++) indices[i] = static_cast<GLuint>(elements.at(first + i));
    if (mode == GL_TRIANGLE_FAN) indices[0] = static_cast<GLuint>(elements.at(0));
    if (mode == GL_TRIANGLE_STRIP && first % 2 == 1) std::swap(indices[0], indices[1]);
    drawByFaces(gl, [&] { gl.DrawElements(mode, corners, GL_UNSIGNED_INT, indices.data()); });
  }
}

}  // namespace osmesa::gl1
