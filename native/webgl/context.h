// OpenGL ES 3.0, made safe: no command reaches past the memory that it is given. WebGL's own rules
// are in lib/webgl.
#pragma once

#include "core/context.h"
#include "generated/webgl/opcodes.h"

namespace osmesa::webgl {

class Context;
using Command = CommandOf<Context>;
extern const std::array<Command, kCommandCount> kCommands;

class Context final : public CoreContext {
 public:
  explicit Context(const Config& options);
  ~Context() override;

  void runQueue(const Word* words, const Word* end, Call& call) override;
  // lib/webgl makes the drawing buffer. This only learns its size.
  void resize(Size size) override { drawingBuffer_.size = size; }
  void swapBuffers() override {}
  const ReadTarget& imageSource() override { return drawingBuffer_; }
  // The drawing buffer must be bound for reading, and the pack state be neutral.
  void readImage(const Rect& rect, GLenum format, GLenum type, Pointer& pixels) override;
  int64_t footprint() const override;

  // What `decodeQueue` needs.
  static const Command& commandAt(const Word* words) { return kCommands.at(*words); }
  static const Word* runSimpleCommands(const Word* words, const Word* /*end*/, Call& /*call*/) {
    return words;
  }
  void dispatch(const Word* words, Call& call) { commandAt(words).run(*this, words, call); }

 private:
  struct DrawingBuffer final : ReadTarget {
    DrawingBuffer(const Functions& gl, const Config& options)
        : ReadTarget(gl), size(options.size), config(options) {}

    Rect bounds() const override { return {0, 0, size.width, size.height}; }
    pixel::Kind colorKind() const override { return pixel::Kind::Color; }
    int depthBits() const override { return config.depthBits; }
    bool hasStencil() const override { return config.stencilBits > 0; }
    // OpenGL ES cannot read upside down.
    bool canReadInto(const pixel::Image& /*image*/) const override { return false; }
    Access accessTo(pixel::Kind kind) const override;

    Size size;
    const Config& config;
  };

  DrawingBuffer drawingBuffer_{gl, config};
};

// Throws unless the pointer is to an array.
void expectMemory(const Pointer& pointer);

GLenum getError(Context& context);
std::string extensionList(Context& context);

}  // namespace osmesa::webgl
