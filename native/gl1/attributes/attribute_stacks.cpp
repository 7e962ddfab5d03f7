#include "gl1/attributes/attribute_groups.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/color_buffers.h"
#include "gl1/framebuffer/fragment_operations.h"
#include "gl1/imaging/imaging_state.h"
#include "gl1/transfer/pixel_modes.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {
namespace {

void unbindIfDeleted(std::shared_ptr<BufferObject>& binding) {
  if (binding != nullptr && binding->isDeleted) binding.reset();
}

void restoreOwn(Attributes& now, Attributes& saved, GLbitfield mask) {
  if ((mask & GL_PIXEL_MODE_BIT) != 0) {
    now.transfer = saved.transfer;
    now.imaging = saved.imaging;
    now.zoom = saved.zoom;
  }
  if ((mask & GL_ENABLE_BIT) != 0) {
    for (const GLenum capability : kImagingCapabilities) {
      *imagingSwitch(now.imaging, capability) = *imagingSwitch(saved.imaging, capability);
    }
  }
  if ((mask & GL_COLOR_BUFFER_BIT) != 0) {
    now.blendsByLogicOp = saved.blendsByLogicOp;
    now.clearIndex = saved.clearIndex;
  }
  if ((mask & GL_CURRENT_BIT) != 0) {
    now.current = saved.current;
    now.raster = saved.raster;
  }
  if ((mask & GL_STENCIL_BUFFER_BIT) != 0) now.stencilReference = saved.stencilReference;
  if ((mask & GL_LIST_BIT) != 0) now.listBase = saved.listBase;
}

void saveDriverState(Context& context, PushedAttributes& pushed) {
  StateWalk walk = StateWalk::saving(context.gl, pushed.driverState);
  walkGroups(walk, pushed.mask);
  pushed.tracksColor = isOn(context.gl, GL_COLOR_MATERIAL);
  if ((pushed.mask & GL_POLYGON_STIPPLE_BIT) != 0) {
    const NeutralPixelState neutral(context);
    context.gl.GetPolygonStipple(pushed.stipple.data());
  }
}

void restoreDriverState(Context& context, PushedAttributes& pushed) {
  const Functions& gl = context.gl;
  const GLbitfield mask = pushed.mask;
  // Tracking is off meanwhile, so that the material ends as the saved state and colour leave it.
  const bool tracksColor = isOn(gl, GL_COLOR_MATERIAL);
  const bool restoresTracking = (mask & (GL_LIGHTING_BIT | GL_ENABLE_BIT)) != 0;
  if (tracksColor && restoresTracking) gl.Disable(GL_COLOR_MATERIAL);
  StateWalk walk = StateWalk::restoring(gl, pushed.driverState);
  walkGroups(walk, mask);
  if ((mask & GL_STENCIL_BUFFER_BIT) != 0) restoreStencilReference(context);
  trackCurrentColor(context);
  if (pushed.tracksColor && restoresTracking) gl.Enable(GL_COLOR_MATERIAL);
  if ((mask & GL_POLYGON_STIPPLE_BIT) != 0) {
    const NeutralPixelState neutral(context);
    gl.PolygonStipple(pushed.stipple.data());
  }
}

}  // namespace

void ClientAttributes::unbindDeletedBuffers() {
  for (auto* binding : {&packBuffer, &unpackBuffer, &arrays.arrayBuffer, &arrays.elementBuffer}) {
    unbindIfDeleted(*binding);
  }
  for (ClientArray& array : arrays.slots) unbindIfDeleted(array.buffer);
}

PushedAttributes* pushOwnAttributes(Context& context, GLbitfield mask, GLbitfield textureGroups) {
  auto& stack = context.stacks.server;
  if (static_cast<int>(stack.size()) >= context.limits.attributeStackDepth) {
    context.raise(GL_STACK_OVERFLOW);
    return nullptr;
  }
  return &stack.emplace_back(PushedAttributes{
      mask, context.attributes, context.framebuffers.choice(), {context, mask & textureGroups}});
}

std::optional<PushedAttributes> popOwnAttributes(Context& context) {
  auto& stack = context.stacks.server;
  if (stack.empty()) {
    context.raise(GL_STACK_UNDERFLOW);
    return {};
  }
  PushedAttributes pushed = std::move(stack.back());
  stack.pop_back();
  restoreOwn(context.attributes, pushed.own, pushed.mask);
  return pushed;
}

void pushAttrib(Context& context, GLbitfield mask) {
  PushedAttributes* pushed = pushOwnAttributes(context, mask, GL_ALL_ATTRIB_BITS);
  if (pushed != nullptr) saveDriverState(context, *pushed);
}

void popAttrib(Context& context) {
  std::optional<PushedAttributes> pushed = popOwnAttributes(context);
  if (!pushed) return;
  restoreDriverState(context, *pushed);
  pushed->textureUnits.restore(context);
  restoreColorBuffers(context, *pushed);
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
  if ((mask & GL_CLIENT_PIXEL_STORE_BIT) != 0) {
    setPixelStore(context, saved.pack, saved.unpack);
    context.client.packBuffer = saved.packBuffer;
    context.client.unpackBuffer = saved.unpackBuffer;
  }
  if ((mask & GL_CLIENT_VERTEX_ARRAY_BIT) != 0) context.client.arrays = saved.arrays;
  context.client.unbindDeletedBuffers();
  stack.pop_back();
}

}  // namespace osmesa::gl1
