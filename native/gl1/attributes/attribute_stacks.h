// The attribute stacks. Mesa's own restores too little, so spec mode reads Mesa's state on a push,
// and sets it again on a pop.
#pragma once

#include "gl1/arrays/client_arrays.h"
#include "gl1/attributes/saved_texture_units.h"
#include "gl1/framebuffer/framebuffer_objects.h"
#include "gl1/raster/raster_position.h"
#include "gl1/vertices/current_values.h"
#include "pixel/imaging.h"

namespace osmesa::gl1 {

// The state that the addon keeps and that glPushAttrib saves.
struct Attributes {
  pixel::Modes transfer;
  pixel::ImagingModes imaging;
  std::array<float, 2> zoom = {1, 1};
  bool blendsByLogicOp = false;
  GLint stencilReference = 0;
  float clearIndex = 0;
  VertexValues current = initialVertexValues();
  RasterPosition raster;
  GLuint listBase = 0;
};

struct PushedAttributes {
  GLbitfield mask;
  Attributes own;
  ColorChoice choice;
  SavedTextureUnits textureUnits;
  StateWalk::Saved driverState{};
  bool tracksColor = false;
  std::array<uint8_t, 128> stipple{};
};

struct ClientAttributes {
  void unbindDeletedBuffers();

  pixel::Store pack;
  pixel::Store unpack;
  std::shared_ptr<BufferObject> packBuffer;
  std::shared_ptr<BufferObject> unpackBuffer;
  ClientArrays arrays;
};

struct AttributeStacks {
  static constexpr size_t kClientDepth = 16;

  std::vector<PushedAttributes> server;
  std::vector<std::pair<GLbitfield, ClientAttributes>> client;
};

// The part that all modes share. Each gives nothing if it raised the error. `textureGroups` are
// those for which the texture units are saved too.
PushedAttributes* pushOwnAttributes(Context& context, GLbitfield mask, GLbitfield textureGroups);
std::optional<PushedAttributes> popOwnAttributes(Context& context);

void pushAttrib(Context& context, GLbitfield mask);
void popAttrib(Context& context);
void pushClientAttrib(Context& context, GLbitfield mask);
void popClientAttrib(Context& context);

}  // namespace osmesa::gl1
