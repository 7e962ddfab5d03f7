#include "context/context.h"
#include "legacy/color_buffers.h"
#include "legacy/imaging/imaging_state.h"
#include "legacy/pixels/pixel_store.h"

namespace osmesa {
namespace {

void restore(Attributes& current, Attributes& saved, GLbitfield mask) {
  if ((mask & GL_PIXEL_MODE_BIT) != 0) {
    current.transfer = saved.transfer;
    current.imaging = saved.imaging;
    current.zoom = saved.zoom;
    current.readBuffer = saved.readBuffer;
  }
  if ((mask & GL_ENABLE_BIT) != 0) {
    for (const GLenum capability : kImagingCapabilities) {
      *imagingSwitch(current.imaging, capability) = *imagingSwitch(saved.imaging, capability);
    }
  }
  if ((mask & GL_COLOR_BUFFER_BIT) != 0) {
    current.drawBuffer = saved.drawBuffer;
    current.clearIndex = saved.clearIndex;
  }
  if ((mask & GL_CURRENT_BIT) != 0) current.rasterIndex = saved.rasterIndex;
  if ((mask & GL_LIST_BIT) != 0) current.listBase = saved.listBase;
}

std::vector<std::pair<GLenum, bool>> forgottenByMesa(const Functions& gl, GLbitfield mask) {
  std::vector<std::pair<GLenum, bool>> values;
  const auto note = [&](GLenum capability) {
    values.emplace_back(capability, isOn(gl, capability));
  };
  if ((mask & (GL_ENABLE_BIT | GL_FOG_BIT)) != 0) note(GL_COLOR_SUM);
  if ((mask & GL_ENABLE_BIT) == 0) return values;
  for (GLenum light = GL_LIGHT0; light <= GL_LIGHT7; light++) note(light);
  return values;
}

}  // namespace

void pushAttrib(Context& context, GLbitfield mask) {
  auto& stack = context.stacks.server;
  if (static_cast<int>(stack.size()) >= context.limits.attributeStackDepth) {
    return context.raise(GL_STACK_OVERFLOW);
  }
  stack.emplace_back(mask, context.attributes);
  if (context.followsSpec) stack.back().second.forgottenByMesa = forgottenByMesa(context.gl, mask);
  context.gl.PushAttrib(mask);
}

void popAttrib(Context& context) {
  auto& stack = context.stacks.server;
  if (stack.empty()) return context.raise(GL_STACK_UNDERFLOW);
  auto [mask, saved] = std::move(stack.back());
  stack.pop_back();
  restore(context.attributes, saved, mask);
  context.gl.PopAttrib();
  for (const auto& [capability, wasOn] : saved.forgottenByMesa) {
    (wasOn ? context.gl.Enable : context.gl.Disable)(capability);
  }
  if ((mask & (GL_PIXEL_MODE_BIT | GL_COLOR_BUFFER_BIT)) != 0) selectColorBuffers(context);
}

void pushClientAttrib(Context& context, GLbitfield mask) {
  auto& stack = context.stacks.client;
  if (stack.size() >= AttributeStacks::kClientDepth) return context.raise(GL_STACK_OVERFLOW);
  stack.emplace_back(mask, context.client);
}

void popClientAttrib(Context& context) {
  auto& stack = context.stacks.client;
  if (stack.empty()) return context.raise(GL_STACK_UNDERFLOW);
  const auto& [mask, saved] = stack.back();
  if ((mask & GL_CLIENT_PIXEL_STORE_BIT) != 0) setPixelStore(context, saved.pack, saved.unpack);
  if ((mask & GL_CLIENT_VERTEX_ARRAY_BIT) != 0) {
    context.client.arrays = saved.arrays;
    context.client.arrays.unbindDeletedBuffers();
  }
  stack.pop_back();
}

}  // namespace osmesa
