#pragma once

#include "driver/state.h"
#include "gl1/context/command.h"
#include "gl1/vertices/evaluator_maps.h"

namespace osmesa::gl1 {

// The changes to Mesa's state under which it draws a run of primitives as the specification says,
// and what the addon has read of the state that stays the same meanwhile.
class PrimitiveBatch {
 public:
  PrimitiveBatch(Context& context, GLenum mode);

  // Whether primitives of this mode need just the same.
  bool takes(GLenum mode) const;

  // Whether primitives are drawn rather than reported, with smooth shading and no lighting.
  bool blendsUnlitColors() const { return blendsUnlitColors_; }
  bool isSmooth() const { return isSmooth_; }
  // Whether both faces are filled, and drawn rather than reported.
  bool fillsPolygons() const { return fillsPolygons_; }
  // Whether Mesa must be given polygons one at a time.
  bool splitsPolygons() const { return splitsPolygons_; }
  const EvaluatorMaps& maps(const Functions& gl, int dimensions);

 private:
  bool takesOneKind_;
  GLenum kind_;
  bool isSmooth_;
  bool blendsUnlitColors_;
  bool fillsPolygons_;
  bool splitsPolygons_;
  std::array<std::optional<EvaluatorMaps>, 2> maps_;
  StateOverride state_;
};

// In spec mode, must come before Mesa is given primitives of `mode`.
void preparePrimitives(Context& context, GLenum mode);

}  // namespace osmesa::gl1
