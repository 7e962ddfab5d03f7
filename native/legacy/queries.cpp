#include "legacy/queries.h"

#include "context/context.h"
#include "generated/groups.h"
#include "legacy/imaging/color_matrix.h"
#include "legacy/imaging/imaging_state.h"
#include "legacy/pixels/pixel_maps.h"
#include "legacy/pixels/pixel_modes.h"
#include "legacy/textures/compressed_formats.h"

namespace osmesa {
namespace {

std::optional<Value> commandState(Context& context, GLenum name) {
  switch (name) {
    case GL_LIST_BASE:
      return context.attributes.listBase;
    case GL_LIST_INDEX:
      return context.lists.openName;
    case GL_LIST_MODE:
      return context.lists.mode;
    case GL_CLIENT_ATTRIB_STACK_DEPTH:
      return context.stacks.client.size();
    case GL_MAX_CLIENT_ATTRIB_STACK_DEPTH:
      return AttributeStacks::kClientDepth;
    case GL_SELECTION_BUFFER_SIZE:
      return context.renderMode.selection.report.size;
    case GL_FEEDBACK_BUFFER_SIZE:
      return context.renderMode.feedback.report.size;
    default:
      return {};
  }
}

std::optional<Value> framebufferState(Context& context, GLenum name) {
  if (context.framebuffer == nullptr) return {};
  if (name >= GL_ACCUM_RED_BITS && name <= GL_ACCUM_ALPHA_BITS) return context.config.accumBits;
  switch (name) {
    case GL_DRAW_BUFFER:
      return context.attributes.drawBuffer;
    case GL_READ_BUFFER:
      return context.attributes.readBuffer;
    case GL_DOUBLEBUFFER:
      return context.config.doubleBuffer;
    default:
      return {};
  }
}

bool* ownSwitch(Context& context, GLenum capability) {
  return context.followsSpec ? imagingSwitch(context.attributes.imaging, capability) : nullptr;
}

std::optional<Value> specState(Context& context, GLenum name) {
  if (!context.followsSpec) return {};
  if (const bool* enabled = ownSwitch(context, name)) return *enabled;
  // Mesa has more, but OpenGL 1.5 has names for six.
  if (name == GL_MAX_CLIP_PLANES) return 6;
  if (name == GL_COMPRESSED_TEXTURE_FORMATS) return Value::of(compressedFormats(context.gl));
  if (name == GL_NUM_COMPRESSED_TEXTURE_FORMATS) return compressedFormats(context.gl).size();
  if (name == GL_ATTRIB_STACK_DEPTH) return context.stacks.server.size();
  for (const auto source : {pixelModeState, pixelMapState, colorMatrixState, indexModeState,
                            currentValueState, rasterPositionState, renderModeState}) {
    if (auto value = source(context, name)) return value;
  }
  return {};
}

bool setOwnSwitch(Context& context, GLenum capability, bool enabled) {
  // EXT_vertex_array switched arrays this way, and programs kept the habit.
  if (countForArrayName(capability) > 0) {
    (enabled ? enableClientState : disableClientState)(context, capability);
    return true;
  }
  bool* own = ownSwitch(context, capability);
  if (own != nullptr) *own = enabled;
  return own != nullptr;
}

}  // namespace

int stateValueCount(const Context& context, GLenum name) {
  if (name != GL_COMPRESSED_TEXTURE_FORMATS) return countForStateVariable(name);
  if (context.followsSpec) return static_cast<int>(compressedFormats(context.gl).size());
  return getInteger(context.gl, GL_NUM_COMPRESSED_TEXTURE_FORMATS);
}

bool getOwnState(Context& context, GLenum name, Pointer& values) {
  for (const auto source :
       {commandState, framebufferState, clientArrayState, textureBindingState, specState}) {
    if (const auto value = source(context, name)) {
      values.write(*value);
      return true;
    }
  }
  return false;
}

bool enable(Context& context, GLenum capability) { return setOwnSwitch(context, capability, true); }

bool disable(Context& context, GLenum capability) {
  return setOwnSwitch(context, capability, false);
}

bool isEnabled(Context& context, GLenum capability) {
  if (const bool* own = ownSwitch(context, capability)) return *own;
  if (const auto value = clientArrayState(context, capability)) return value->numbers[0] != 0;
  return isOn(context.gl, capability);
}

Result getString(Context& context, GLenum name) {
  std::string text = getText(context.gl, name);
  if (!context.followsSpec) return text;
  if (name == GL_EXTENSIONS) {
    return "GL_ARB_imaging GL_ARB_texture_non_power_of_two" + compressionExtensions(context.gl);
  }
  if (name != GL_VERSION) return text;
  const size_t vendorPart = text.find(" Mesa");
  return "1.5" + (vendorPart == std::string::npos ? "" : text.substr(vendorPart));
}

GLenum getError(Context& context) { return context.takeError(); }

}  // namespace osmesa
