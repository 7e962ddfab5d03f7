// Selection and feedback. Mesa writes to memory of ours, which is copied out when the mode ends,
// as the program's array may be gone by then.
#pragma once

#include "context/command.h"

namespace osmesa {

struct RenderMode {
  struct Output {
    std::shared_ptr<HostArray> array;
    int size = 0;
    std::vector<Word> staging;
  };

  GLenum mode = GL_RENDER;
  Output selection;
  Output feedback;
  GLenum feedbackType = GL_2D;
  // In colour-index mode, the raster index of each pixel command that feedback has reported.
  std::vector<float> rasterIndices;
};

void selectBuffer(Context& context, GLsizei size, Pointer& buffer);
void feedbackBuffer(Context& context, GLsizei size, GLenum type, Pointer& buffer);
GLint renderMode(Context& context, GLenum mode);

}  // namespace osmesa
