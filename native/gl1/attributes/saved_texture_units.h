#pragma once

#include "gl1/attributes/state_walk.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

// What glPushAttrib saves of the texture units, and of the textures that are bound to them.
class SavedTextureUnits {
 public:
  SavedTextureUnits(Context& context, GLbitfield mask);

  void restore(Context& context);

 private:
  GLbitfield mask_;
  GLenum activeUnit_ = GL_TEXTURE0;
  // The units that have been touched, and then one that stands for all the rest.
  std::vector<StateWalk::Saved> units_;
};

}  // namespace osmesa::gl1
