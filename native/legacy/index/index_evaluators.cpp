#include "legacy/index/index_evaluators.h"

namespace osmesa {
namespace {

constexpr float kMarksAnIndex = -1e30F;

struct Map {
  std::array<GLint, 2> orders = {1, 1};
  std::array<GLfloat, 4> domain{};
  std::vector<GLfloat> points;
};

Map readMap(const Functions& gl, GLenum target, size_t components) {
  Map map;
  gl.GetMapiv(target, GL_ORDER, map.orders.data());
  gl.GetMapfv(target, GL_DOMAIN, map.domain.data());
  map.points.resize(components * map.orders[0] * map.orders[1]);
  gl.GetMapfv(target, GL_COEFF, map.points.data());
  return map;
}

void setColorMap(const Functions& gl, GLenum target, const Map& map) {
  const auto [u1, u2, v1, v2] = map.domain;
  const auto [uOrder, vOrder] = map.orders;
  if (target == GL_MAP1_COLOR_4) return gl.Map1f(target, u1, u2, 4, uOrder, map.points.data());
  gl.Map2f(target, u1, u2, 4 * vOrder, uOrder, v1, v2, 4, vOrder, map.points.data());
}

void substitute(const Functions& gl, StateOverride& state, GLenum indexTarget, GLenum colorTarget) {
  if (!isOn(gl, indexTarget)) return;
  // Maps can be set only while the first texture unit is active.
  const auto set = [&gl, colorTarget](const Map& map) {
    const GLenum unit = getInteger(gl, GL_ACTIVE_TEXTURE);
    gl.ActiveTexture(GL_TEXTURE0);
    setColorMap(gl, colorTarget, map);
    gl.ActiveTexture(unit);
  };
  state.onExit([set, colors = readMap(gl, colorTarget, 4)] { set(colors); });
  Map map = readMap(gl, indexTarget, 1);
  std::vector<GLfloat> colors;
  for (const GLfloat index : map.points) colors.insert(colors.end(), {index, 0, 0, kMarksAnIndex});
  map.points = std::move(colors);
  set(map);
  state.set(colorTarget, true);
}

}  // namespace

void evaluateIndicesAsColors(const Functions& gl, StateOverride& state) {
  substitute(gl, state, GL_MAP1_INDEX, GL_MAP1_COLOR_4);
  substitute(gl, state, GL_MAP2_INDEX, GL_MAP2_COLOR_4);
}

}  // namespace osmesa
