#pragma once

#include "base/vectors.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

struct MapAxis {
  int stride;
  int order;
};

// How many values glMap1 or glMap2 reads; 0 if it gives an error instead.
int64_t mapPointCount(const Context& context, std::optional<int> components,
                      std::initializer_list<MapAxis> axes);
int64_t mapQueryCount(const Context& context, GLenum target, GLenum query);

void evaluate(Context& context, int dimensions, const Vector& place);

template <class... Values>
void evalCoord1(Context& context, const Values&... values) {
  evaluate(context, 1, pointOf(values...));
}

template <class... Values>
void evalCoord2(Context& context, const Values&... values) {
  evaluate(context, 2, pointOf(values...));
}

void evalPoint1(Context& context, GLint i);
void evalPoint2(Context& context, GLint i, GLint j);
Outcome refuseHugeMesh(Context& context, GLenum mode, GLint i1, GLint i2, GLint j1 = 0,
                       GLint j2 = 0);
void evalMesh1(Context& context, GLenum mode, GLint i1, GLint i2);
void evalMesh2(Context& context, GLenum mode, GLint i1, GLint i2, GLint j1, GLint j2);

}  // namespace osmesa::gl1
