#include "gl1/queries/queries.h"

#include "generated/gl1/groups.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/fragment_operations.h"
#include "gl1/imaging/color_matrix.h"
#include "gl1/imaging/imaging_state.h"
#include "gl1/shading/anisotropy.h"
#include "gl1/textures/compressed_formats.h"
#include "gl1/transfer/pixel_buffers.h"
#include "gl1/transfer/pixel_maps.h"
#include "gl1/transfer/pixel_modes.h"

namespace osmesa::gl1 {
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

bool* ownSwitch(Context& context, GLenum capability) {
  return imagingSwitch(context.attributes.imaging, capability);
}

// As integers, Mesa spreads the elements over the whole range, as if they were colours.
std::optional<Value> matrixState(Context& context, GLenum name) {
  const bool isMatrix =
      (name >= GL_MODELVIEW_MATRIX && name <= GL_TEXTURE_MATRIX) ||
      (name >= GL_TRANSPOSE_MODELVIEW_MATRIX && name <= GL_TRANSPOSE_TEXTURE_MATRIX);
  if (!isMatrix) return {};
  std::array<GLfloat, 16> elements{};
  context.gl.GetFloatv(name, elements.data());
  return Value::of(elements);
}

std::optional<Value> specState(Context& context, GLenum name) {
  if (const bool* enabled = ownSwitch(context, name)) return *enabled;
  // Mesa has more, but OpenGL 1.5 has names for six.
  if (name == GL_MAX_CLIP_PLANES) return 6;
  if (name == GL_COMPRESSED_TEXTURE_FORMATS) return Value::of(compressedFormats(context.gl));
  if (name == GL_NUM_COMPRESSED_TEXTURE_FORMATS) return compressedFormats(context.gl).size();
  if (name == GL_ATTRIB_STACK_DEPTH) return context.stacks.server.size();
  for (const auto source : {matrixState, pixelModeState, pixelMapState, colorMatrixState,
                            indexModeState, currentValueState, rasterPositionState, renderModeState,
                            blendEquationState, anisotropyState}) {
    if (auto value = source(context, name)) return value;
  }
  return {};
}

Outcome setOwnSwitch(Context& context, GLenum capability, bool enabled) {
  bool* own = ownSwitch(context, capability);
  if (own == nullptr) return (enabled ? enableArray : disableArray)(context, capability);
  *own = enabled;
  return Outcome::Handled;
}

}  // namespace

Outcome answerFrom(std::initializer_list<StateSource> sources, Context& context, GLenum name,
                   Pointer& values) {
  for (const StateSource source : sources) {
    if (const auto value = source(context, name)) {
      values.write(*value);
      return Outcome::Handled;
    }
  }
  return Outcome::Forward;
}

std::optional<Value> sharedState(Context& context, GLenum name) {
  for (const StateSource source :
       {commandState, clientArrayState, textureBindingState, pixelBufferState}) {
    if (auto value = source(context, name)) return value;
  }
  return {};
}

int stateValueCount(const Context& context, GLenum name) {
  if (name != GL_COMPRESSED_TEXTURE_FORMATS) return *groups::countOfStateVariable(name);
  return static_cast<int>(compressedFormats(context.gl).size());
}

Outcome getOwnState(Context& context, GLenum name, Pointer& values) {
  return answerFrom({sharedState, framebufferState, specState}, context, name, values);
}

Outcome enableArray(Context& context, GLenum capability) {
  if (!groups::isArrayName(capability)) return Outcome::Forward;
  enableClientState(context, capability);
  return Outcome::Handled;
}

Outcome disableArray(Context& context, GLenum capability) {
  if (!groups::isArrayName(capability)) return Outcome::Forward;
  disableClientState(context, capability);
  return Outcome::Handled;
}

bool isArrayOrDriverEnabled(Context& context, GLenum capability) {
  if (const auto value = clientArrayState(context, capability)) return value->numbers[0] != 0;
  return isOn(context.gl, capability);
}

Outcome enable(Context& context, GLenum capability) {
  return setOwnSwitch(context, capability, true);
}

Outcome disable(Context& context, GLenum capability) {
  return setOwnSwitch(context, capability, false);
}

bool isEnabled(Context& context, GLenum capability) {
  const bool* own = ownSwitch(context, capability);
  return own != nullptr ? *own : isArrayOrDriverEnabled(context, capability);
}

GLenum getError(Context& context) { return context.takeError(); }

}  // namespace osmesa::gl1
