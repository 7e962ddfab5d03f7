#include "legacy/index/raster_index.h"

#include "context/context.h"

namespace osmesa {
namespace {

// Keeps the sums from being clamped to 1.
constexpr float kHeadroom = 1024;

void setRasterIndex(Context& context, float index) {
  context.attributes.rasterIndex = index - 256 * std::floor(index / 256);
}

void takeCurrentIndex(Context& context) {
  if (context.config.indexMode) setRasterIndex(context, getFloats(context.gl, GL_CURRENT_INDEX)[0]);
}

void moveLightToChannel(const Functions& gl, StateOverride& state, GLenum light, GLenum name,
                        int channel) {
  pixel::Color color{};
  gl.GetLightfv(light, name, color.data());
  state.onExit([&gl, light, name, color] { gl.Lightfv(light, name, color.data()); });
  pixel::Color moved{};
  moved[channel] = (0.30F * color[0] + 0.59F * color[1] + 0.11F * color[2]) / kHeadroom;
  gl.Lightfv(light, name, moved.data());
}

void replaceMaterial(const Functions& gl, StateOverride& state, GLenum name, float level) {
  pixel::Color color{};
  gl.GetMaterialfv(GL_FRONT, name, color.data());
  state.onExit([&gl, name, color] { gl.Materialfv(GL_FRONT, name, color.data()); });
  gl.Materialfv(GL_FRONT, name, pixel::Color{level, level, level, 1}.data());
}

}  // namespace

UnlitRasterIndex::UnlitRasterIndex(Context& context) { takeCurrentIndex(context); }

LitRasterIndex::LitRasterIndex(Context& context)
    : context_(context),
      isLit_(context.config.indexMode && context.followsSpec && isOn(context.gl, GL_LIGHTING)),
      state_(context.gl) {
  if (!isLit_) {
    takeCurrentIndex(context);
    return;
  }
  const Functions& gl = context.gl;
  state_.disable({GL_COLOR_MATERIAL});
  for (const GLenum name : {GL_AMBIENT, GL_EMISSION}) replaceMaterial(gl, state_, name, 0);
  for (const GLenum name : {GL_DIFFUSE, GL_SPECULAR}) replaceMaterial(gl, state_, name, 1);
  for (GLenum light = GL_LIGHT0; light <= GL_LIGHT7; light++) {
    moveLightToChannel(gl, state_, light, GL_DIFFUSE, 0);
    moveLightToChannel(gl, state_, light, GL_SPECULAR, 1);
  }
  state_.onExit([&gl, control = getInteger(gl, GL_LIGHT_MODEL_COLOR_CONTROL)] {
    gl.LightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, control);
  });
  gl.LightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SINGLE_COLOR);
}

LitRasterIndex::~LitRasterIndex() {
  if (!isLit_) return;
  const pixel::Color sums = getFloats(context_.gl, GL_CURRENT_RASTER_COLOR);
  const float diffuse = sums[0] * kHeadroom;
  const float specular = std::min(sums[1] * kHeadroom, 1.F);
  std::array<GLfloat, 3> indexes{};
  context_.gl.GetMaterialfv(GL_FRONT, GL_COLOR_INDEXES, indexes.data());
  const auto [dark, matte, bright] = indexes;
  setRasterIndex(context_, std::min(bright, dark + diffuse * (1 - specular) * (matte - dark) +
                                                specular * (bright - dark)));
}

}  // namespace osmesa
