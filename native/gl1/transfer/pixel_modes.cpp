#include "gl1/transfer/pixel_modes.h"

#include "gl1/context/context.h"
#include "gl1/imaging/color_matrix.h"
#include "gl1/transfer/pixel_store.h"

namespace osmesa::gl1 {
namespace {

constexpr std::array kScales = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE};
constexpr std::array kOthers = {GL_DEPTH_SCALE,  GL_DEPTH_BIAS, GL_INDEX_SHIFT,
                                GL_INDEX_OFFSET, GL_MAP_COLOR,  GL_MAP_STENCIL};

using TransferMode = std::variant<std::monostate, float*, int*, bool*>;

// The imaging subset numbers its four scales, and then its four biases, in a row.
TransferMode imagingMode(pixel::ScaleBias& stage, GLenum index) {
  return index < 4 ? &stage.scale[index] : &stage.bias[index - 4];
}

TransferMode modeNamed(Attributes& attributes, GLenum name) {
  pixel::Modes& modes = attributes.transfer;
  for (size_t c = 0; c < kScales.size(); c++) {
    if (name == kScales[c]) return &modes.color.scale[c];
    if (name == kScales[c] + 1) return &modes.color.bias[c];
  }
  if (const GLenum index = name - GL_POST_CONVOLUTION_RED_SCALE; index < 8) {
    return imagingMode(attributes.imaging.postConvolution, index);
  }
  if (const GLenum index = name - GL_POST_COLOR_MATRIX_RED_SCALE; index < 8) {
    return imagingMode(attributes.imaging.postMatrix, index);
  }
  const std::array<TransferMode, kOthers.size()> others = {&modes.depthScale, &modes.depthBias,
                                                           &modes.indexShift, &modes.indexOffset,
                                                           &modes.mapColor,   &modes.mapStencil};
  const auto* found = std::find(kOthers.begin(), kOthers.end(), name);
  return found == kOthers.end() ? TransferMode() : others[found - kOthers.begin()];
}

std::optional<double> valueOf(Attributes& attributes, GLenum name) {
  const TransferMode mode = modeNamed(attributes, name);
  if (const auto* number = std::get_if<float*>(&mode)) return **number;
  if (const auto* integer = std::get_if<int*>(&mode)) return **integer;
  if (const auto* flag = std::get_if<bool*>(&mode)) return **flag ? 1 : 0;
  return {};
}

}  // namespace

void pixelTransfer(Context& context, GLenum name, double value) {
  const TransferMode mode = modeNamed(context.attributes, name);
  if (const auto* number = std::get_if<float*>(&mode)) **number = static_cast<float>(value);
  if (const auto* integer = std::get_if<int*>(&mode)) **integer = nearest<int>(value);
  if (const auto* flag = std::get_if<bool*>(&mode)) **flag = value != 0;
}

void pixelZoom(Context& context, GLfloat x, GLfloat y) { context.attributes.zoom = {x, y}; }

std::optional<Value> pixelModeState(Context& context, GLenum name) {
  if (name == GL_ZOOM_X || name == GL_ZOOM_Y) return context.attributes.zoom[name - GL_ZOOM_X];
  if (const auto value = valueOf(context.attributes, name)) return *value;
  return {};
}

pixel::Transfer transferFor(Context& context, pixel::Kind from, pixel::Kind to, int dimensions) {
  const Attributes& attributes = context.attributes;
  return {{attributes.transfer, context.pixelMaps, attributes.imaging, context.imaging,
           colorMatrix(context)},
          from,
          to,
          dimensions};
}

NeutralPixelState::NeutralPixelState(Context& context) : state_(context.gl) {
  pixel::Store tight;
  tight.alignment = 1;
  overridePixelStore(context, state_, tight, tight);
  if (!context.hasDriverTransferModes) return;

  Attributes initial;
  const auto neutralise = [&](GLenum name) {
    const auto neutral = static_cast<GLfloat>(valueOf(initial, name).value_or(0));
    if (valueOf(context.attributes, name) == neutral) return;
    const Functions& gl = context.gl;
    if (name == GL_INDEX_SHIFT || name == GL_INDEX_OFFSET) {
      state_.onExit([&gl, name, value = getInteger(gl, name)] { gl.PixelTransferi(name, value); });
    } else {
      state_.onExit(
          [&gl, name, value = getFloats(gl, name)[0]] { gl.PixelTransferf(name, value); });
    }
    gl.PixelTransferf(name, neutral);
  };
  for (const GLenum name : kOthers) neutralise(name);
  for (const GLenum scale : kScales) {
    neutralise(scale);
    neutralise(scale + 1);
  }
}

}  // namespace osmesa::gl1
