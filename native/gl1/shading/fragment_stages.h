// Texturing, the colour sum and fog as a shader, for the fragments that Mesa's fixed function would
// get wrong: those of pixel rectangles, bitmaps and round points, and any with a texture border or
// anisotropy.
#pragma once

#include "driver/state.h"
#include "gl1/shading/texture_stages.h"

namespace osmesa::gl1 {

class FragmentStages {
 public:
  // Where the texture coordinates come from, and whether they can change across the fragments.
  enum class Origin : uint8_t { RasterPosition, Points, LinesOrPolygons };

  // Section 3.9.
  static bool addsSecondaryColor(const Context& context, Origin origin);

  FragmentStages(Context& context, Origin origin);

  bool changeColors() const { return !stages_.empty() || addsSecondary_ || fogMode_ != GL_NONE; }
  // Defines `vec4 shade(vec4 primary, vec4 secondary, float distance)`.
  std::string source() const;
  // Gives the current program what `shade` reads, until `state` ends.
  void supply(StateOverride& state) const;

 private:
  bool isSlanted(const TextureStage& stage) const {
    return stage.isAnisotropic && origin_ == Origin::LinesOrPolygons;
  }
  std::string sampling(const TextureStage& stage) const;
  void supplyBordered(StateOverride& state, const TextureStage& stage) const;
  void forEachStage(const std::function<void(const TextureStage&)>& visit) const;

  Context& context_;
  Origin origin_;
  std::vector<TextureStage> stages_;
  bool addsSecondary_;
  GLenum fogMode_;
};

}  // namespace osmesa::gl1
