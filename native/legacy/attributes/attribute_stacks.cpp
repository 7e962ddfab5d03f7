#include "context/context.h"
#include "legacy/attributes/attribute_groups.h"
#include "legacy/color_buffers.h"
#include "legacy/imaging/imaging_state.h"
#include "legacy/pixels/pixel_modes.h"
#include "legacy/pixels/pixel_store.h"

namespace osmesa {
namespace {

void restoreOwn(Attributes& now, Attributes& saved, GLbitfield mask) {
  if ((mask & GL_PIXEL_MODE_BIT) != 0) {
    now.transfer = saved.transfer;
    now.imaging = saved.imaging;
    now.zoom = saved.zoom;
    now.readBuffer = saved.readBuffer;
  }
  if ((mask & GL_ENABLE_BIT) != 0) {
    for (const GLenum capability : kImagingCapabilities) {
      *imagingSwitch(now.imaging, capability) = *imagingSwitch(saved.imaging, capability);
    }
  }
  if ((mask & GL_COLOR_BUFFER_BIT) != 0) {
    now.drawBuffer = saved.drawBuffer;
    now.clearIndex = saved.clearIndex;
  }
  if ((mask & GL_CURRENT_BIT) != 0) {
    now.current = saved.current;
    now.raster = saved.raster;
  }
  if ((mask & GL_LIST_BIT) != 0) now.listBase = saved.listBase;
}

// The groups that the addon saves in Mesa's place. Mesa would bind a deleted texture again by its
// name, which one of the context's own buffers may have taken, so driver mode has one too.
GLbitfield ownGroups(const Context& context) {
  if (context.followsSpec) return GL_ALL_ATTRIB_BITS;
  return context.framebuffer != nullptr ? GL_TEXTURE_BIT : 0;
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
  trackCurrentColor(context);
  if (pushed.tracksColor && restoresTracking) gl.Enable(GL_COLOR_MATERIAL);
  if ((mask & GL_POLYGON_STIPPLE_BIT) != 0) {
    const NeutralPixelState neutral(context);
    gl.PolygonStipple(pushed.stipple.data());
  }
}

}  // namespace

void pushAttrib(Context& context, GLbitfield mask) {
  auto& stack = context.stacks.server;
  if (static_cast<int>(stack.size()) >= context.limits.attributeStackDepth) {
    return context.raise(GL_STACK_OVERFLOW);
  }
  PushedAttributes pushed{mask, context.attributes, {context, mask & ownGroups(context)}};
  if (context.followsSpec) saveDriverState(context, pushed);
  stack.push_back(std::move(pushed));
  if (!context.followsSpec) context.gl.PushAttrib(mask & ~ownGroups(context));
}

void popAttrib(Context& context) {
  auto& stack = context.stacks.server;
  if (stack.empty()) return context.raise(GL_STACK_UNDERFLOW);
  PushedAttributes pushed = std::move(stack.back());
  stack.pop_back();
  const auto buffers = std::pair(context.attributes.drawBuffer, context.attributes.readBuffer);
  restoreOwn(context.attributes, pushed.own, pushed.mask);
  if (context.followsSpec) {
    restoreDriverState(context, pushed);
  } else {
    context.gl.PopAttrib();
  }
  pushed.textureUnits.restore(context);
  if (buffers != std::pair(context.attributes.drawBuffer, context.attributes.readBuffer) ||
      !context.followsSpec) {
    selectColorBuffers(context);
  }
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
