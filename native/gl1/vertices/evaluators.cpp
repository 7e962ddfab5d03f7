#include "gl1/vertices/evaluators.h"

#include "base/quotas.h"
#include "generated/gl1/groups.h"
#include "gl1/context/context.h"
#include "gl1/vertices/vertex_commands.h"

namespace osmesa::gl1 {
namespace {

// A loop would never end at the largest integer.
int64_t stepsBetween(GLint first, GLint last) {
  if (last == std::numeric_limits<GLint>::max()) return kHugeSize;
  return std::max<int64_t>(int64_t{last} - first + 1, 1);
}

// The last step lands exactly on the end of the grid.
double gridPlace(GLint step, GLint steps, double from, double to) {
  return step == steps ? to : step * (to - from) / steps + from;
}

template <class Visitor>
void drawAlong(Context& context, GLenum mode, GLint first, GLint last, Visitor&& visit) {
  begin(context, mode);
  for (GLint step = first; step <= last; step++) visit(step);
  end(context);
}

}  // namespace

int64_t mapPointCount(const Context& context, std::optional<int> components,
                      std::initializer_list<MapAxis> axes) {
  if (!components) return 0;
  int64_t count = *components;
  for (const auto [stride, order] : axes) {
    if (stride < *components) return 0;
    if (order < 1 || order > context.limits.evalOrder) return 0;
    count += int64_t{stride} * (order - 1);
  }
  return count;
}

int64_t mapQueryCount(const Context& context, GLenum target, GLenum query) {
  const int64_t dimensions = groups::isMap1Target(target) ? 1 : 2;
  if (query != GL_COEFF) return query == GL_ORDER ? dimensions : 2 * dimensions;
  std::array<GLint, 2> orders = {1, 1};
  context.gl.GetMapiv(target, GL_ORDER, orders.data());
  return int64_t{orders[0]} * orders[1] * *groups::countOfMapTarget(target);
}

void evaluate(Context& context, int dimensions, const Vector& place) {
  if (!context.inPrimitive) return;
  const EvaluatorMaps& maps = context.primitives->maps(context.gl, dimensions);
  if ((maps.slots() & bitOf(kVertexArray)) == 0) return;
  VertexValues values = context.attributes.current;
  for (int slot = 0; slot < kVertexArray; slot++) {
    if ((maps.slots() & bitOf(slot)) != 0) context.assembler.willVary(context, slot);
  }
  maps.evaluate(place[0], place[1], values);
  context.assembler.addVertex(context, values);
}

void evalPoint1(Context& context, GLint i) {
  const Vector domain = getFloats(context.gl, GL_MAP1_GRID_DOMAIN);
  const GLint steps = getInteger(context.gl, GL_MAP1_GRID_SEGMENTS);
  evalCoord1(context, gridPlace(i, steps, domain[0], domain[1]));
}

void evalPoint2(Context& context, GLint i, GLint j) {
  const Vector domain = getFloats(context.gl, GL_MAP2_GRID_DOMAIN);
  const auto steps = getIntegers(context.gl, GL_MAP2_GRID_SEGMENTS);
  evalCoord2(context, gridPlace(i, steps[0], domain[0], domain[1]),
             gridPlace(j, steps[1], domain[2], domain[3]));
}

Outcome refuseHugeMesh(Context& context, GLenum /*mode*/, GLint i1, GLint i2, GLint j1, GLint j2) {
  if (sizeProduct(stepsBetween(i1, i2), stepsBetween(j1, j2)) <= quota::kMeshPoints) {
    return Outcome::Forward;
  }
  context.raise(GL_OUT_OF_MEMORY);
  return Outcome::Handled;
}

void evalMesh1(Context& context, GLenum mode, GLint i1, GLint i2) {
  if (refuseHugeMesh(context, mode, i1, i2) == Outcome::Handled) return;
  drawAlong(context, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP, i1, i2,
            [&](GLint i) { evalPoint1(context, i); });
}

void evalMesh2(Context& context, GLenum mode, GLint i1, GLint i2, GLint j1, GLint j2) {
  if (refuseHugeMesh(context, mode, i1, i2, j1, j2) == Outcome::Handled) return;
  if (mode == GL_FILL) {
    for (GLint j = j1; j < j2; j++) {
      drawAlong(context, GL_QUAD_STRIP, i1, i2, [&](GLint i) {
        evalPoint2(context, i, j);
        evalPoint2(context, i, j + 1);
      });
    }
    return;
  }
  for (GLint j = j1; j <= j2; j++) {
    drawAlong(context, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP, i1, i2,
              [&](GLint i) { evalPoint2(context, i, j); });
  }
  for (GLint i = i1; i <= i2 && mode == GL_LINE; i++) {
    drawAlong(context, GL_LINE_STRIP, j1, j2, [&](GLint j) { evalPoint2(context, i, j); });
  }
}

}  // namespace osmesa::gl1
