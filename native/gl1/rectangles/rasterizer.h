#pragma once

#include "gl1/rectangles/fragments.h"
#include "gl1/shading/fragment_stages.h"

namespace osmesa::gl1 {

inline constexpr std::array kFragmentOperations = {
    GL_ALPHA_TEST,          GL_STENCIL_TEST,
    GL_DEPTH_TEST,          GL_BLEND,
    GL_COLOR_LOGIC_OP,      GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE};

// Has Mesa make one fragment for each value, and run the fragment operations on it: it draws a
// rectangle whose fragment shader fetches the values.
class Rasterizer {
 public:
  // `stages` is null for fragments that are not textured or fogged.
  Rasterizer(Context& context, Content content, const FragmentStages* stages);

  // Colours are RGBA, and depths and indices one value, as bytes or floats.
  void draw(const Rect& window, const pixel::Image& values);

 private:
  void useProgram(Content content, const FragmentStages* stages);
  void replaceStencil();
  void replaceDepths();
  void bypassOperations();

  Context& context_;
  StateOverride state_;
};

}  // namespace osmesa::gl1
