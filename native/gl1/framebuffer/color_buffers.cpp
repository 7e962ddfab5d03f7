#include "gl1/framebuffer/color_buffers.h"

#include "gl1/context/context.h"
#include "gl1/framebuffer/accumulation.h"

namespace osmesa::gl1 {
namespace {

// Those of the buffers that `mode` names which exist.
std::vector<int> buffersOf(const Context& context, GLenum mode) {
  const bool namesBoth = mode == GL_FRONT_AND_BACK || mode == GL_LEFT;
  std::vector<int> buffers;
  if (namesBoth || mode == GL_FRONT || mode == GL_FRONT_LEFT) {
    buffers.push_back(Framebuffer::kFront);
  }
  if ((namesBoth || mode == GL_BACK || mode == GL_BACK_LEFT) && context.config.doubleBuffer) {
    buffers.push_back(Framebuffer::kBack);
  }
  return buffers;
}

void choose(Context& context, GLenum mode, GLenum& choice) {
  if (mode != GL_NONE && buffersOf(context, mode).empty())
    return context.raise(GL_INVALID_OPERATION);
  choice = mode;
  selectColorBuffers(context);
}

}  // namespace

void drawBuffer(Context& context, GLenum mode) {
  choose(context, mode, context.attributes.drawBuffer);
}

void readBuffer(Context& context, GLenum mode) {
  choose(context, mode, context.attributes.readBuffer);
}

void selectColorBuffers(Context& context) {
  context.framebuffer->select(buffersOf(context, context.attributes.drawBuffer),
                              buffersOf(context, context.attributes.readBuffer).front());
}

void clear(Context& context, GLbitfield mask) {
  constexpr GLbitfield kAll =
      GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
  if ((mask & ~kAll) != 0) return context.raise(GL_INVALID_VALUE);
  if (context.renderMode.mode != GL_RENDER) return;
  if ((mask & GL_ACCUM_BUFFER_BIT) != 0) clearAccumulation(context);
  if (context.config.indexMode && (mask & GL_COLOR_BUFFER_BIT) != 0) {
    clearIndexBuffer(context);
    mask &= ~GL_COLOR_BUFFER_BIT;
  }
  context.gl.Clear(mask & ~GL_ACCUM_BUFFER_BIT);
}

}  // namespace osmesa::gl1
