#include "gl1/arrays/polygon_faces.h"

#include "driver/state.h"
#include "gl1/arrays/driver_draws.h"

namespace osmesa::gl1 {
namespace {

// Has the front follow the current colour just as the back does, or fail to.
void trackAsBack(const Functions& gl, StateOverride& state) {
  if (!isOn(gl, GL_COLOR_MATERIAL)) return;
  const GLenum face = getInteger(gl, GL_COLOR_MATERIAL_FACE);
  if (face == GL_FRONT) return state.set(GL_COLOR_MATERIAL, false);
  if (face != GL_BACK) return;
  const GLenum property = getInteger(gl, GL_COLOR_MATERIAL_PARAMETER);
  // Emission does not pass through a light.
  if (property == GL_EMISSION) return;
  for (const GLenum name : {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR}) {
    state.onExit([&gl, name, color = getFloats(gl.GetMaterialfv, GL_FRONT, name)] {
      gl.Materialfv(GL_FRONT, name, color.data());
    });
  }
  state.onExit([&gl, property] { gl.ColorMaterial(GL_BACK, property); });
  gl.ColorMaterial(GL_FRONT_AND_BACK, property);
}

}  // namespace

void eachPolygon(GLenum mode, const Elements& elements,
                 const std::function<void(const Elements&)>& visit) {
  if (mode == GL_POLYGON) return visit(elements);
  const int corners = mode == GL_QUADS || mode == GL_QUAD_STRIP ? 4 : 3;
  int step = mode == GL_QUAD_STRIP ? 2 : 1;
  if (mode == GL_TRIANGLES || mode == GL_QUADS) step = corners;
  for (int64_t first = 0; first + corners <= elements.count; first += step) {
    std::array<GLuint, 4> indices{};
    for (int i = 0; i < corners; i++) indices[i] = static_cast<GLuint>(elements.at(first + i));
    if (mode == GL_TRIANGLE_FAN) indices[0] = static_cast<GLuint>(elements.at(0));
    if (mode == GL_TRIANGLE_STRIP && first % 2 == 1) std::swap(indices[0], indices[1]);
    Elements polygon = Elements::ofRange(0, corners);
    polygon.type = GL_UNSIGNED_INT;
    polygon.indices = reinterpret_cast<const uint8_t*>(indices.data());
    polygon.largest = *std::max_element(indices.begin(), indices.end());
    visit(polygon);
  }
}

void eachFace(const Functions& gl, const std::function<void(GLenum face)>& draw) {
  const auto modes = getIntegers(gl, GL_POLYGON_MODE);
  const GLenum cullMode = getInteger(gl, GL_CULL_FACE_MODE);
  const bool culls = isOn(gl, GL_CULL_FACE);
  StateOverride state(gl);
  state.onExit([&] {
    gl.CullFace(cullMode);
    gl.PolygonMode(GL_FRONT, modes[0]);
    gl.PolygonMode(GL_BACK, modes[1]);
  });
  state.set(GL_CULL_FACE, true);
  for (const GLenum face : {GL_FRONT, GL_BACK}) {
    const GLenum other = face == GL_FRONT ? GL_BACK : GL_FRONT;
    if (culls && cullMode != other) continue;
    gl.CullFace(other);
    const GLint mode = modes[face == GL_FRONT ? 0 : 1];
    gl.PolygonMode(GL_FRONT_AND_BACK, mode);
    StateOverride forFace(gl);
    forFace.offsetOnly({mode});
    if (face == GL_BACK && lightsBothFaces(gl)) trackAsBack(gl, forFace);
    draw(face);
  }
}

bool lightsBothFaces(const Functions& gl) {
  return isOn(gl, GL_LIGHTING) && getInteger(gl, GL_LIGHT_MODEL_TWO_SIDE) != 0;
}

bool tracksBackAlone(const Functions& gl) {
  return lightsBothFaces(gl) && isOn(gl, GL_COLOR_MATERIAL) &&
         getInteger(gl, GL_COLOR_MATERIAL_FACE) == GL_BACK;
}

void drawEachPolygon(const Functions& gl, GLenum mode, const Elements& elements) {
  const auto modes = getIntegers(gl, GL_POLYGON_MODE);
  const bool facesDiffer = tracksBackAlone(gl) ||
                           isOn(gl, offsetSwitchOf(modes[0])) != isOn(gl, offsetSwitchOf(modes[1]));
  eachPolygon(mode, elements, [&](const Elements& polygon) {
    if (!facesDiffer) return drawAsGiven(gl, mode, polygon);
    eachFace(gl, [&](GLenum /*face*/) { drawAsGiven(gl, mode, polygon); });
  });
}

}  // namespace osmesa::gl1
