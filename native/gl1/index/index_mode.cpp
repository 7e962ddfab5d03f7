#include "gl1/context/context.h"
#include "gl1/index/index_shaders.h"
#include "gl1/transfer/pixel_modes.h"
#include "pixel/indices.h"

namespace osmesa::gl1 {
namespace {

constexpr GLuint kFrontIndexesAttribute = 2;
constexpr GLuint kBackIndexesAttribute = 3;

std::string literal(bool value) { return value ? "true" : "false"; }

uint8_t writeMask(const Context& context) {
  return static_cast<uint8_t>(getInteger(context.gl, GL_INDEX_WRITEMASK));
}

void suspendRgbaOperations(StateOverride& state) {
  state.disable({GL_ALPHA_TEST, GL_BLEND, GL_COLOR_LOGIC_OP, GL_POINT_SMOOTH, GL_LINE_SMOOTH,
                 GL_POLYGON_SMOOTH});
  state.setColorMask(GL_TRUE);
}

// The macros that kIndexVertices needs.
std::string vertexSettings(const Functions& gl) {
  const bool isLit = isOn(gl, GL_LIGHTING);
  std::string lights = "vec2(0)";
  for (GLenum i = 0; isLit && i < 8; i++) {
    if (!isOn(gl, GL_LIGHT0 + i)) continue;
    const bool isPositional = getFloats(gl.GetLightfv, GL_LIGHT0 + i, GL_POSITION)[3] != 0;
    const bool isSpot = getFloats(gl.GetLightfv, GL_LIGHT0 + i, GL_SPOT_CUTOFF)[0] != 180;
    lights += " + shares(gl_LightSource[" + std::to_string(i) + "], " + literal(isPositional) +
              ", " + literal(isSpot) + ", position, normal, shininess)";
  }
  const auto define = [](const std::string& name, bool value) {
    return "#define " + name + " " + literal(value) + "\n";
  };
  return "#define LIGHTS " + lights + "\n" + define("LIT", isLit) +
         define("LOCAL_VIEWER", isLit && getInteger(gl, GL_LIGHT_MODEL_LOCAL_VIEWER) != 0) +
         define("NORMALIZE", isLit && isOn(gl, GL_NORMALIZE)) +
         define("RESCALE", isLit && isOn(gl, GL_RESCALE_NORMAL)) +
         define("FOG_COORD", getInteger(gl, GL_FOG_COORD_SRC) == GL_FOG_COORD);
}

Programs::Source sourceOf(const std::string& settings, const char* fragmentShader) {
  return {settings + kIndexVertices, fragmentShader, {"index", "frontIndexes", "backIndexes"}};
}

void sendVertexState(Context& context, StateOverride& state) {
  const Functions& gl = context.gl;
  state.set(GL_VERTEX_PROGRAM_TWO_SIDE,
            isOn(gl, GL_LIGHTING) && getInteger(gl, GL_LIGHT_MODEL_TWO_SIDE) != 0);
  for (const GLenum face : {GL_FRONT, GL_BACK}) {
    sendColorIndexes(gl, face, getFloats(gl.GetMaterialfv, face, GL_COLOR_INDEXES));
  }
  sendValue(context, kIndexArray, context.attributes.current[kIndexArray]);
}

}  // namespace

void useIndexProgram(Context& context, StateOverride& state, const std::string& name,
                     const std::function<Programs::Source()>& source) {
  const Functions& gl = context.gl;
  suspendRgbaOperations(state);
  const std::string buffers = std::to_string(context.drawTarget->drawBufferCount());
  context.programs.use(state, name + buffers, [&] {
    Programs::Source whole = source();
    whole.fragment = "#extension GL_EXT_shader_framebuffer_fetch : require\n#define BUFFERS " +
                     buffers + kWriteIndex + whole.fragment;
    return whole;
  });
  const float fogMode = isOn(gl, GL_FOG) ? getFloats(gl, GL_FOG_MODE)[0] : 0;
  context.programs.setUniform("indexFog", {fogMode, getFloats(gl, GL_FOG_INDEX)[0]});
  // The low four bits of each logic op's enum are its truth table.
  const GLenum operation = isOn(gl, GL_INDEX_LOGIC_OP) ? getInteger(gl, GL_LOGIC_OP_MODE) : GL_COPY;
  context.programs.setUniform("indexWrite", {static_cast<float>(operation - GL_CLEAR),
                                             static_cast<float>(writeMask(context))});
}

void drawWithIndices(Context& context, StateOverride& state) {
  const std::string settings = vertexSettings(context.gl);
  useIndexProgram(context, state, "index primitives " + settings,
                  [&] { return sourceOf(settings, kIndexFragments); });
  sendVertexState(context, state);
}

void reportWithIndices(Context& context, StateOverride& state, const char* fragmentShader) {
  const std::string settings = vertexSettings(context.gl);
  context.programs.use(state, "index feedback " + settings,
                       [&] { return sourceOf(settings, fragmentShader); });
  sendVertexState(context, state);
}

void sendColorIndexes(const Functions& gl, GLenum face, const Vector& indexes) {
  if (face != GL_BACK) gl.VertexAttrib3fv(kFrontIndexesAttribute, indexes.data());
  if (face != GL_FRONT) gl.VertexAttrib3fv(kBackIndexesAttribute, indexes.data());
}

// Mesa keeps only the integer part.
void clearIndex(Context& context, GLfloat index) { context.attributes.clearIndex = index; }

void clearIndexBuffer(Context& context) {
  const uint8_t mask = writeMask(context);
  const uint32_t index = pixel::lowBitsOf(context.attributes.clearIndex + 0.5) & mask;
  const NeutralPixelState neutral(context);
  context.framebuffer->editColors(writablePart(context.gl, *context.framebuffer),
                                  [&](const Rect& band, const pixel::Image& colors) {
                                    const int64_t end = band.size().area() * 4;
                                    for (int64_t i = 0; i < end; i += 4)
                                      colors.data[i] = (colors.data[i] & ~mask) | index;
                                  });
}

std::optional<Value> indexModeState(Context& context, GLenum name) {
  const bool isIndex = context.config.indexMode;
  if (isIndex && name >= GL_RED_BITS && name <= GL_ALPHA_BITS) return 0;
  switch (name) {
    case GL_INDEX_MODE:
      return isIndex;
    case GL_RGBA_MODE:
      return !isIndex;
    case GL_INDEX_BITS:
      return isIndex ? 8 : 0;
    case GL_INDEX_CLEAR_VALUE:
      return context.attributes.clearIndex;
    default:
      return {};
  }
}

}  // namespace osmesa::gl1
