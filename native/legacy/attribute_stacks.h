// The state that the addon keeps and that glPushAttrib and glPushClientAttrib must save.
#pragma once

#include "legacy/arrays/client_arrays.h"
#include "pixel/imaging.h"

namespace osmesa {

struct Attributes {
  pixel::Modes transfer;
  pixel::ImagingModes imaging;
  std::array<float, 2> zoom = {1, 1};
  GLenum readBuffer = GL_FRONT;
  GLenum drawBuffer = GL_FRONT;
  float clearIndex = 0;
  float rasterIndex = 1;
  GLuint listBase = 0;
  // In a saved copy only: the capabilities that Mesa fails to restore, and their values.
  std::vector<std::pair<GLenum, bool>> forgottenByMesa;
};

struct ClientAttributes {
  pixel::Store pack;
  pixel::Store unpack;
  ClientArrays arrays;
};

struct AttributeStacks {
  static constexpr size_t kClientDepth = 16;

  std::vector<std::pair<GLbitfield, Attributes>> server;
  std::vector<std::pair<GLbitfield, ClientAttributes>> client;
};

void pushAttrib(Context& context, GLbitfield mask);
void popAttrib(Context& context);
void pushClientAttrib(Context& context, GLbitfield mask);
void popClientAttrib(Context& context);

}  // namespace osmesa
