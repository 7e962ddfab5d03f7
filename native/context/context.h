#pragma once

#include "context/command.h"
#include "driver/framebuffer.h"
#include "driver/program.h"
#include "legacy/arrays/buffer_objects.h"
#include "legacy/arrays/drawing.h"
#include "legacy/attributes/attribute_stacks.h"
#include "legacy/index/index_mode.h"
#include "legacy/lists/display_lists.h"
#include "legacy/pixels/glyph_batch.h"
#include "legacy/render_modes/occlusion_queries.h"
#include "legacy/render_modes/render_mode.h"
#include "legacy/textures/texture_objects.h"
#include "legacy/vertices/assembler.h"
#include "legacy/vertices/primitive_batch.h"

namespace osmesa {

// What the driver can do. It is asked once, as nothing may be asked between glBegin and glEnd.
struct DriverLimits {
  int textureUnits = 0;
  int textureSize = 0;
  int evalOrder = 0;
  int pixelMapSize = 0;
  int attributeStackDepth = 0;
};

// One GL context: Mesa's, and the state that the addon keeps beside it. The commands in
// native/legacy are functions of this.
struct Context {
  explicit Context(const Config& options);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  // Like GL, this keeps only the first error until it is read.
  void raise(GLenum error);
  // Returns whether `error` is one.
  bool raiseIfError(GLenum error);
  // Moves Mesa's error flag over to ours, so that the next one it sets is known to be new.
  void absorbError();
  GLenum takeError();

  void resize(Size size);
  void swapBuffers();
  // Comes before a call that is no GL command. It throws between glBegin and glEnd.
  void settle();
  // Roughly how much memory destroying the context would free.
  int64_t footprint() const;

  const Config config;
  const bool followsSpec;
  const std::unique_ptr<Backend> backend;
  const Functions gl;
  bool inPrimitive = false;
  // Whether the library is a recent Mesa, whose faults are known. Any other is there to be tested.
  bool isMesa = false;
  DriverLimits limits;

  std::unique_ptr<Surface> surface;
  // The same object, or null for a library without framebuffer objects.
  Framebuffer* framebuffer = nullptr;
  Programs programs{gl};

  Attributes attributes;
  ClientAttributes client;
  AttributeStacks stacks;
  pixel::Maps pixelMaps;
  // Mesa is asked for the colour matrix only once a program has selected it.
  bool usesColorMatrix = false;
  pixel::ImagingData imaging;
  BufferObjects buffers;
  // What Mesa was last given.
  CheckedArrays driverArrays;
  VertexValues driverValues = initialVertexValues();
  Textures textures;
  DisplayLists lists;
  RenderMode renderMode;
  std::vector<pixel::Color> accumulation;
  EarlierCounts earlierCounts;
  // See primitive_shading.cpp.
  std::optional<float> pointCoordPlace;

  Batches openBatches = kNoBatch;
  GlyphBatch glyphs;
  Assembler assembler;
  std::optional<PrimitiveBatch> primitives;

 private:
  void createSurface();

  GLenum error_ = GL_NO_ERROR;
};

}  // namespace osmesa
