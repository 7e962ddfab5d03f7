// The attribute stacks. Mesa's own restores too little, so spec mode reads Mesa's state on a push,
// and sets it again on a pop.
#pragma once

#include "legacy/arrays/client_arrays.h"
#include "legacy/attributes/saved_texture_units.h"
#include "legacy/raster/raster_position.h"
#include "legacy/vertices/current_values.h"
#include "pixel/imaging.h"

namespace osmesa {

// The state that the addon keeps and that glPushAttrib saves.
struct Attributes {
  pixel::Modes transfer;
  pixel::ImagingModes imaging;
  std::array<float, 2> zoom = {1, 1};
  GLenum readBuffer = GL_FRONT;
  GLenum drawBuffer = GL_FRONT;
  float clearIndex = 0;
  VertexValues current = initialVertexValues();
  RasterPosition raster;
  GLuint listBase = 0;
};

struct PushedAttributes {
  GLbitfield mask;
  Attributes own;
  SavedTextureUnits textureUnits;
  StateWalk::Saved driverState{};
  bool tracksColor = false;
  std::array<uint8_t, 128> stipple{};
};

struct ClientAttributes {
  pixel::Store pack;
  pixel::Store unpack;
  ClientArrays arrays;
};

struct AttributeStacks {
  static constexpr size_t kClientDepth = 16;

  std::vector<PushedAttributes> server;
  std::vector<std::pair<GLbitfield, ClientAttributes>> client;
};

void pushAttrib(Context& context, GLbitfield mask);
void popAttrib(Context& context);
void pushClientAttrib(Context& context, GLbitfield mask);
void popClientAttrib(Context& context);

}  // namespace osmesa
