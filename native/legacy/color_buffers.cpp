#include "legacy/color_buffers.h"

#include "context/context.h"
#include "legacy/accumulation.h"

namespace osmesa {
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

bool choose(Context& context, GLenum mode, GLenum& choice) {
  if (context.framebuffer == nullptr) return false;
  if (mode != GL_NONE && buffersOf(context, mode).empty()) {
    context.raise(GL_INVALID_OPERATION);
  } else {
    choice = mode;
    selectColorBuffers(context);
  }
  return true;
}

}  // namespace

bool drawBuffer(Context& context, GLenum mode) {
  return choose(context, mode, context.attributes.drawBuffer);
}

bool readBuffer(Context& context, GLenum mode) {
  return choose(context, mode, context.attributes.readBuffer);
}

void selectColorBuffers(Context& context) {
  if (context.framebuffer == nullptr) return;
  context.framebuffer->select(buffersOf(context, context.attributes.drawBuffer),
                              buffersOf(context, context.attributes.readBuffer).front());
}

void clear(Context& context, GLbitfield mask) {
  constexpr GLbitfield kAll =
      GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
  const bool isValid = (mask & ~kAll) == 0;
  const bool renders = context.renderMode.mode == GL_RENDER;
  if (isValid && !renders && context.followsSpec) return;
  if (isValid && renders && context.framebuffer != nullptr) {
    if ((mask & GL_ACCUM_BUFFER_BIT) != 0) clearAccumulation(context);
    mask &= ~GL_ACCUM_BUFFER_BIT;
    if (context.config.indexMode && (mask & GL_COLOR_BUFFER_BIT) != 0) {
      clearIndexBuffer(context);
      mask &= ~GL_COLOR_BUFFER_BIT;
    }
  }
  context.gl.Clear(mask);
}

}  // namespace osmesa
