#include "gl1/vertices/evaluator_maps.h"

#include "driver/state.h"
#include "generated/gl1/groups.h"

namespace osmesa::gl1 {
namespace {

// Where maps share a slot, the one with more components comes first, and wins.
constexpr std::array<std::pair<GLenum, int>, 9> kTargets = {{
    {GL_MAP1_COLOR_4, kColorArray},
    {GL_MAP1_INDEX, kIndexArray},
    {GL_MAP1_NORMAL, kNormalArray},
    {GL_MAP1_TEXTURE_COORD_4, kFirstTexCoordArray},
    {GL_MAP1_TEXTURE_COORD_3, kFirstTexCoordArray},
    {GL_MAP1_TEXTURE_COORD_2, kFirstTexCoordArray},
    {GL_MAP1_TEXTURE_COORD_1, kFirstTexCoordArray},
    {GL_MAP1_VERTEX_4, kVertexArray},
    {GL_MAP1_VERTEX_3, kVertexArray},
}};

// The Bernstein polynomials of an order at one place, and their derivatives over [0, 1].
struct Basis {
  // Mesa's MAX_EVAL_ORDER is 30.
  static constexpr int kHighestOrder = 32;

  Basis(int order, double place, double from, double to) {
    const double t = (place - from) / (to - from);
    weights[0] = 1;
    for (int degree = 1; degree < order; degree++) {
      for (int i = degree; i >= 0; i--) {
        const double before = i > 0 ? weights[i - 1] : 0;
        slopes[i] = degree * (before - weights[i]);
        weights[i] = t * before + (1 - t) * weights[i];
      }
    }
  }

  std::array<double, kHighestOrder> weights{};
  std::array<double, kHighestOrder> slopes{};
};

using Point = std::array<double, 4>;

// The derivative of a projected point, but for a factor that is positive.
Direction tangent(const Point& point, const Point& slope) {
  const auto along = [&](int c) { return slope[c] * point[3] - point[c] * slope[3]; };
  return {along(0), along(1), along(2)};
}

}  // namespace

EvaluatorMaps::EvaluatorMaps(const Functions& gl, int dimensions)
    : makesNormals_(dimensions == 2 && isOn(gl, GL_AUTO_NORMAL)) {
  if (makesNormals_) slots_ = bitOf(kNormalArray);
  for (const auto& [firstTarget, slot] : kTargets) {
    const GLenum target = firstTarget + (dimensions - 1) * (GL_MAP2_COLOR_4 - GL_MAP1_COLOR_4);
    if ((slots_ & bitOf(slot)) != 0 || !isOn(gl, target)) continue;
    Map map{slot, *groups::countOfMapTarget(target)};
    gl.GetMapiv(target, GL_ORDER, map.orders.data());
    gl.GetMapfv(target, GL_DOMAIN, map.domain.data());
    map.points.resize(static_cast<size_t>(map.components) * map.orders[0] * map.orders[1]);
    gl.GetMapfv(target, GL_COEFF, map.points.data());
    maps_.push_back(std::move(map));
    slots_ |= bitOf(slot);
  }
}

void EvaluatorMaps::evaluate(double u, double v, VertexValues& values) const {
  for (const Map& map : maps_) {
    const Basis across(map.orders[0], u, map.domain[0], map.domain[1]);
    const Basis along(map.orders[1], v, map.domain[2], map.domain[3]);
    Point point = {0, 0, 0, map.components < 4 ? 1.0 : 0.0};
    Point byU{};
    Point byV{};
    const GLfloat* control = map.points.data();
    for (int i = 0; i < map.orders[0]; i++) {
      for (int j = 0; j < map.orders[1]; j++) {
        for (int c = 0; c < map.components; c++, control++) {
          point[c] += across.weights[i] * along.weights[j] * *control;
          byU[c] += across.slopes[i] * along.weights[j] * *control;
          byV[c] += across.weights[i] * along.slopes[j] * *control;
        }
      }
    }
    values[map.slot] = pointOf(point[0], point[1], point[2], point[3]);
    if (map.slot != kVertexArray || !makesNormals_) continue;
    const Direction normal = tangent(point, byU).cross(tangent(point, byV)).unit();
    values[kNormalArray] = pointOf(normal.x, normal.y, normal.z);
  }
}

}  // namespace osmesa::gl1
