#include "gl1/framebuffer/color_buffers.h"

#include <utility>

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

bool canChoose(const Context& context, const FramebufferObject* object, GLenum mode) {
  if (mode == GL_NONE) return true;
  if (object != nullptr) return mode - GL_COLOR_ATTACHMENT0 < kColorPoints;
  return !buffersOf(context, mode).empty();
}

// Returns whether the framebuffer at `target` can have such a buffer.
bool choose(Context& context, GLenum target, GLenum mode) {
  Framebuffers& framebuffers = context.framebuffers;
  FramebufferObject* object = framebuffers.boundTo(target);
  if (!canChoose(context, object, mode)) return false;
  ColorChoice& choice = object != nullptr ? object->choice : framebuffers.ownChoice;
  GLenum& chosen = target == GL_READ_FRAMEBUFFER ? choice.read : choice.draw;
  if (std::exchange(chosen, mode) == mode) return true;
  framebuffers.changes++;
  selectColorBuffers(context);
  return true;
}

}  // namespace

void drawBuffer(Context& context, GLenum mode) {
  if (choose(context, GL_DRAW_FRAMEBUFFER, mode)) return;
  const bool isPastLast = context.framebuffers.drawn != nullptr && mode >= GL_COLOR_ATTACHMENT0;
  context.raise(isPastLast ? GL_INVALID_VALUE : GL_INVALID_OPERATION);
}

void readBuffer(Context& context, GLenum mode) {
  if (!choose(context, GL_READ_FRAMEBUFFER, mode)) context.raise(GL_INVALID_OPERATION);
}

void restoreColorBuffers(Context& context, const PushedAttributes& pushed) {
  if ((pushed.mask & GL_COLOR_BUFFER_BIT) != 0)
    choose(context, GL_DRAW_FRAMEBUFFER, pushed.choice.draw);
  if ((pushed.mask & GL_PIXEL_MODE_BIT) != 0)
    choose(context, GL_READ_FRAMEBUFFER, pushed.choice.read);
}

void selectColorBuffers(Context& context) {
  const Framebuffers& framebuffers = context.framebuffers;
  const std::vector<int> sources = buffersOf(context, framebuffers.ownChoice.read);
  context.framebuffer->select(buffersOf(context, framebuffers.ownChoice.draw),
                              sources.empty() ? std::nullopt : std::optional(sources.front()));
  if (const FramebufferObject* drawn = framebuffers.drawn) {
    context.gl.NamedFramebufferDrawBuffer(drawn->driverName, drawn->choice.draw);
  }
  if (const FramebufferObject* read = framebuffers.read) {
    context.gl.NamedFramebufferReadBuffer(read->driverName, read->choice.read);
  }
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
