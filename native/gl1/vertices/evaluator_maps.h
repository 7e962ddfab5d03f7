#pragma once

#include <vector>

#include "gl1/vertices/current_values.h"

namespace osmesa::gl1 {

// The enabled maps of one or of two dimensions: section 5.1. Mesa stores them, but spoils the
// current values when it evaluates them, and leaves out the index.
class EvaluatorMaps {
 public:
  EvaluatorMaps(const Functions& gl, int dimensions);

  // The slots that `evaluate` fills. Without the vertex, evaluation does nothing.
  Slots slots() const { return slots_; }
  void evaluate(double u, double v, VertexValues& values) const;

 private:
  struct Map {
    int slot;
    int components;
    std::array<GLint, 2> orders = {1, 1};
    Vector domain = {0, 1, 0, 1};
    std::vector<GLfloat> points{};
  };

  std::vector<Map> maps_;
  Slots slots_ = 0;
  bool makesNormals_;
};

}  // namespace osmesa::gl1
