// Selection: section 5.2. Mesa only says whether a run of primitives hit, and at which depths.
#pragma once

#include <optional>

#include "driver/state.h"
#include "gl1/render_modes/report.h"

namespace osmesa::gl1 {

struct Selection {
  static constexpr size_t kDeepestNames = 64;

  void hit(double depth);
  // Writes the record of the hits since the last one, if there were any.
  void closeRecord();

  Report report;
  int records = 0;
  std::vector<GLuint> names;
  std::optional<std::pair<double, double>> hitDepths;
};

// Until `state` ends, primitives cause hits.
void selectPrimitives(Context& context, StateOverride& state);

void initNames(Context& context);
void loadName(Context& context, GLuint name);
void pushName(Context& context, GLuint name);
void popName(Context& context);

}  // namespace osmesa::gl1
