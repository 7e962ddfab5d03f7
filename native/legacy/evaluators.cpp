#include "legacy/evaluators.h"

#include "base/quotas.h"
#include "context/context.h"
#include "generated/groups.h"

namespace osmesa {
namespace {

// Mesa's loop never ends at the largest integer.
int64_t stepsBetween(GLint first, GLint last) {
  if (last == std::numeric_limits<GLint>::max()) return kHugeSize;
  return std::max<int64_t>(int64_t{last} - first + 1, 1);
}

}  // namespace

int64_t mapPointCount(const Context& context, int components, std::initializer_list<MapAxis> axes) {
  int64_t count = components;
  for (const auto [stride, order] : axes) {
    if (components == 0 || stride < components) return 0;
    if (order < 1 || order > context.limits.evalOrder) return 0;
    count += int64_t{stride} * (order - 1);
  }
  return count;
}

int64_t mapQueryCount(const Context& context, GLenum target, GLenum query) {
  const int64_t dimensions = countForMap1Target(target) > 0 ? 1 : 2;
  if (query != GL_COEFF) return query == GL_ORDER ? dimensions : 2 * dimensions;
  std::array<GLint, 2> orders = {1, 1};
  context.gl.GetMapiv(target, GL_ORDER, orders.data());
  return int64_t{orders[0]} * orders[1] * countForMapTarget(target);
}

void evalMesh1(Context& context, GLenum mode, GLint i1, GLint i2) {
  if (stepsBetween(i1, i2) > quota::kMeshPoints) return context.raise(GL_OUT_OF_MEMORY);
  preparePrimitives(context, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP);
  context.gl.EvalMesh1(mode, i1, i2);
}

void evalMesh2(Context& context, GLenum mode, GLint i1, GLint i2, GLint j1, GLint j2) {
  if (sizeProduct(stepsBetween(i1, i2), stepsBetween(j1, j2)) > quota::kMeshPoints) {
    return context.raise(GL_OUT_OF_MEMORY);
  }
  const GLenum outline = mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP;
  preparePrimitives(context, mode == GL_FILL ? GL_QUAD_STRIP : outline);
  context.gl.EvalMesh2(mode, i1, i2, j1, j2);
}

}  // namespace osmesa
