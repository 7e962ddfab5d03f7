#pragma once

#include "gl1/arrays/buffer_objects.h"
#include "gl1/arrays/drawing.h"
#include "gl1/attributes/attribute_stacks.h"
#include "gl1/context/mode.h"
#include "gl1/framebuffer/framebuffer_objects.h"
#include "gl1/index/index_mode.h"
#include "gl1/lists/display_lists.h"
#include "gl1/rectangles/glyph_batch.h"
#include "gl1/render_modes/occlusion_queries.h"
#include "gl1/render_modes/render_mode.h"
#include "gl1/textures/texture_objects.h"
#include "gl1/vertices/assembler.h"
#include "gl1/vertices/primitive_batch.h"

namespace osmesa::gl1 {

// What the driver can do. It is asked once, as nothing may be asked between glBegin and glEnd.
struct DriverLimits {
  int textureUnits = 0;
  int textureSize = 0;
  int evalOrder = 0;
  int pixelMapSize = 0;
  int attributeStackDepth = 0;
  bool filtersAnisotropically = false;
};

// An OpenGL 1.x context: the core, and the state that the addon keeps beside Mesa's. The hooks are
// functions of this.
class Context final : public CoreContext {
 public:
  explicit Context(const Config& options);
  ~Context() override;

  void runQueue(const Word* words, const Word* end, Call& call) override;
  void resize(Size size) override;
  void swapBuffers() override;
  const ReadTarget& imageSource() override;
  void readImage(const Rect& rect, GLenum format, GLenum type, Pointer& pixels) override;
  int64_t footprint() const override;

  const Command& commandAt(const Word* words) const { return mode.commands.rows[*words]; }
  const Word* runSimpleCommands(const Word* words, const Word* end, Call& call);
  // Runs a command, or adds it to the list being compiled, or both.
  void dispatch(const Word* words, Call& call);
  // Runs a command whose inputs have been measured, whatever list is being compiled.
  void execute(const Word* words, Call& call);

  // Issues a command as if the program had. Its values must be floats or 32-bit integers.
  template <class... Values>
  void submit(Call& call, Opcode opcode, Values... values) {
    static_assert(((sizeof values == sizeof(Word)) && ...));
    const std::array<Word, 1 + sizeof...(values)> words = {static_cast<Word>(opcode),
                                                           load<Word>(&values)...};
    dispatch(words.data(), call);
  }

  const Mode& mode;
  DriverLimits limits;
  bool inPrimitive = false;

  Attributes attributes;
  ClientAttributes client;
  AttributeStacks stacks;
  pixel::Maps pixelMaps;
  // Whether the library has been given transfer modes, which spec mode keeps to itself.
  bool hasDriverTransferModes = false;
  // Mesa is asked for the colour matrix only once a program has selected it.
  bool usesColorMatrix = false;
  pixel::ImagingData imaging;
  BufferObjects buffers;
  // What Mesa was last given.
  CheckedArrays driverArrays;
  VertexValues driverValues = initialVertexValues();
  Textures textures;
  Renderbuffers renderbuffers;
  Framebuffers framebuffers;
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
  // What driver mode has in place of that.
  std::optional<StateOverride> driverPrimitives;

 private:
  void checkSupport() const;
  // Comes before a call that is no GL command. It throws between glBegin and glEnd.
  void settle();
};

}  // namespace osmesa::gl1
