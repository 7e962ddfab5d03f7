// Which texture each unit applies: sections 3.8.10 and 3.8.15.
#pragma once

#include "gl1/textures/texture_objects.h"

namespace osmesa::gl1 {

// A unit that has a complete texture enabled.
struct TextureStage {
  int unit;
  GLenum target;
  // For depths, the one that DEPTH_TEXTURE_MODE names.
  GLenum baseFormat;
  bool holdsDepths;
  // GL_NONE unless depths are compared.
  GLenum comparison;
  // Of the base level, without a border.
  Sides sides;
  // How many levels may be sampled after that.
  int furtherLevels;
  bool isAnisotropic;
  // The images that may be sampled, level by level, if they have borders.
  std::vector<ImageKey> borderedImages;
};

// The target that the active unit applies, or GL_NONE.
GLenum enabledTarget(const Functions& gl);

// The base level of each face of the active unit's texture; none unless all are there and alike.
std::vector<ImageKey> baseImages(Context& context, GLenum target);

// Of the active unit and its texture together.
float levelBiasOf(const Functions& gl, GLenum target);

// The stage of the active unit.
std::optional<TextureStage> readTextureStage(Context& context, int unit);

// Whether Mesa would texture wrongly with the active unit.
bool isUnitBeyondDriver(Context& context);

}  // namespace osmesa::gl1
