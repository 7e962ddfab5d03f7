#include "gl1/rectangles/rasterizer.h"

#include "gl1/attributes/attribute_groups.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/fragment_operations.h"

namespace osmesa::gl1 {
namespace {

// Past the units that a program can select, and before those of anisotropy.cpp.
constexpr int kValueUnit = kMostTextureUnits;

constexpr const char* kCorners = R"(
void main() { gl_Position = vec4(2 * (gl_VertexID & 1) - 1, (gl_VertexID & 2) - 1, 0, 1); }
)";

constexpr const char* kDeclarations = R"(
uniform sampler2D values;
uniform vec4 window;
uniform vec4 rasterColor;
uniform vec4 rasterSecondaryColor;
uniform vec4 rasterDistance;
)";

// What becomes of a `value`, given a function `write` for the fragment's colour.
const char* statementsFor(Content content) {
  switch (content) {
    case Content::Colors:
    case Content::BareColors:
      return "write(value);";
    case Content::Depths:
    case Content::BareDepths:
      return "gl_FragDepth = value.r; write(rasterColor);";
    case Content::Coverage:
      return "if (value.r == 0.) discard; write(rasterColor);";
    default:
      return "gl_FragStencilRefARB = int(value.r * 255. + .5);";
  }
}

bool drawsIndices(const Context& context) {
  return context.drawTarget->colorKind() == pixel::Kind::Index;
}

}  // namespace

Rasterizer::Rasterizer(Context& context, Content content, const FragmentStages* stages)
    : context_(context), state_(context.gl) {
  const RasterPosition& raster = context.attributes.raster;
  state_.disableClipPlanes();
  state_.disable({GL_CULL_FACE, GL_POLYGON_STIPPLE, GL_POLYGON_SMOOTH});
  state_.offsetOnly({});
  state_.fillPolygons();
  state_.keepViewport();
  state_.setDepthRange(clampUnit(raster.window[2]), clampUnit(raster.window[2]));
  applyBlendEquation(context, state_);
  useProgram(content, stages);
  const Programs& programs = context.programs;
  programs.setSampler("values", kValueUnit);
  programs.setUniform("rasterColor", drawsIndices(context) ? Vector{raster.colors.index / 255}
                                                           : raster.colors.primary);
  programs.setUniform("rasterSecondaryColor", raster.colors.secondary);
  programs.setUniform("rasterDistance", {std::fabs(raster.distance)});
  if (content == Content::Stencil) replaceStencil();
  if (content == Content::BareColors) bypassOperations();
  if (content == Content::BareDepths) replaceDepths();
}

void Rasterizer::useProgram(Content content, const FragmentStages* stages) {
  std::string source = kDeclarations;
  std::string write = "gl_FragColor = color;";
  if (content == Content::Stencil) {
    source.insert(0, "#extension GL_ARB_shader_stencil_export : require");
  } else if (drawsIndices(context_)) {
    write = "writeIndex(color.r * 255., rasterDistance.x);";
  } else if (stages != nullptr) {
    source += stages->source();
    write = "gl_FragColor = shade(color, rasterSecondaryColor, rasterDistance.x);";
  }
  source += "void write(vec4 color) { " + write + " }\nvoid main() {\n";
  source += "  vec4 value = texelFetch(values, ivec2(gl_FragCoord.xy - window.xy), 0);\n  ";
  source += statementsFor(content) + std::string("\n}\n");
  const auto whole = [&] { return Programs::Source{kCorners, source, {}}; };
  if (drawsIndices(context_)) return useIndexProgram(context_, state_, source, whole);
  context_.programs.use(state_, source, whole);
  if (stages != nullptr) stages->supply(state_);
}

// Each fragment fails the stencil test, and so changes nothing else and counts in no query.
void Rasterizer::replaceStencil() {
  const Functions& gl = context_.gl;
  StateWalk::Saved saved;
  StateWalk walk = StateWalk::saving(gl, saved);
  walkGroups(walk, GL_STENCIL_BUFFER_BIT);
  state_.onExit([&gl, saved]() mutable {
    StateWalk restoring = StateWalk::restoring(gl, saved);
    walkGroups(restoring, GL_STENCIL_BUFFER_BIT);
  });
  state_.disable(
      {GL_ALPHA_TEST, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE});
  gl.Enable(GL_STENCIL_TEST);
  gl.StencilFunc(GL_NEVER, 0, 0);
  gl.StencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
}

void Rasterizer::replaceDepths() {
  bypassOperations();
  state_.setColorMask(GL_FALSE);
  state_.set(GL_DEPTH_TEST, true);
  state_.set(GL_DEPTH_FUNC, context_.gl.DepthFunc, GL_ALWAYS);
}

void Rasterizer::bypassOperations() {
  for (const GLenum operation : kFragmentOperations) state_.disable({operation});
  pauseQuery(context_, state_);
}

void Rasterizer::draw(const Rect& window, const pixel::Image& values) {
  const Functions& gl = context_.gl;
  const pixel::Encoding& encoding = values.encoding;
  const bool isColor = encoding.components == 4;
  const bool isFloat = encoding.type == GL_FLOAT;
  const GLenum colorFormat = isFloat ? GL_RGBA32F : GL_RGBA8;
  const GLenum redFormat = isFloat ? GL_R32F : GL_R8;
  GLuint texture = 0;
  gl.CreateTextures(GL_TEXTURE_2D, 1, &texture);
  gl.TextureStorage2D(texture, 1, isColor ? colorFormat : redFormat, window.width, window.height);
  gl.PixelStorei(GL_UNPACK_ROW_LENGTH, static_cast<GLint>(values.rowStride / encoding.pixelBytes));
  gl.TextureSubImage2D(texture, 0, 0, 0, window.width, window.height, isColor ? GL_RGBA : GL_RED,
                       encoding.type, values.data);
  gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 0);
  gl.BindTextureUnit(kValueUnit, texture);

  gl.Viewport(window.x, window.y, window.width, window.height);
  context_.programs.setUniform("window", pointOf(window.x, window.y));
  context_.programs.drawBare(GL_TRIANGLE_STRIP, 4);
  gl.DeleteTextures(1, &texture);
}

}  // namespace osmesa::gl1
