#include "legacy/pixels/rasterizer.h"

#include "context/context.h"
#include "legacy/pixels/fragment_state.h"

namespace osmesa {
namespace {

// Past the units that a program can select.
constexpr int kValueUnit = kMostTextureUnits;

constexpr const char* kFetch = R"(
uniform sampler2D values;
uniform vec4 window;  // x, y, width, height
uniform vec4 raster;  // depth, distance
uniform vec4 rasterColor;

// Returns whether there is a fragment.
bool fetch(ivec2 at, out vec4 color, out float depth) {
  vec4 value = texelFetch(values, at, 0);
  color = CONTENT == 0 ? value : rasterColor;
  depth = CONTENT == 1 ? value.r : raster.x;
  return CONTENT != 2 || value.r > 0.;
}
)";

constexpr const char* kCorners = R"(
void main() { gl_Position = vec4(2 * (gl_VertexID & 1) - 1, (gl_VertexID & 2) - 1, 0, 1); }
)";

constexpr const char* kWriteColor = R"(
void write(vec4 color, float distance) { gl_FragColor = color; }
)";

constexpr const char* kWriteAsIndex = R"(
void write(vec4 color, float distance) { writeIndex(color.r * 255., distance); }
)";

constexpr const char* kRectangle = R"(
void main() {
  vec4 color;
  float depth;
  if (!fetch(ivec2(gl_FragCoord.xy - window.xy), color, depth)) discard;
#if CONTENT == 1
  gl_FragDepth = depth;
#endif
  write(color, raster.y);
}
)";

constexpr const char* kPoints = R"(
uniform vec4 rasterSecondaryColor;
uniform vec4 rasterTexCoords[8];
out vec4 gl_TexCoord[8];

void main() {
  ivec2 at = ivec2(gl_VertexID % int(window.z), gl_VertexID / int(window.z));
  vec4 color;
  float depth;
  bool exists = fetch(at, color, depth);
  gl_Position = vec4(exists ? (vec2(at) + .5) / window.zw * 2. - 1. : vec2(9), depth, 1);
  gl_FrontColor = color;
  gl_FrontSecondaryColor = rasterSecondaryColor;
  gl_FogFragCoord = raster.y;
  for (int unit = 0; unit < 8; unit++) gl_TexCoord[unit] = rasterTexCoords[unit];
}
)";

pixel::Encoding encodingFor(const Context& context, Content content, bool asPoints) {
  if (content == Content::Depths) return pixel::encodingOf(GL_DEPTH_COMPONENT, GL_FLOAT);
  if (content == Content::Coverage || context.config.indexMode) {
    return pixel::encodingOf(GL_COLOR_INDEX, GL_UNSIGNED_BYTE);
  }
  // A texture environment can magnify the rounding to bytes.
  return pixel::encodingOf(GL_RGBA, asPoints ? GL_FLOAT : GL_UNSIGNED_BYTE);
}

std::array<float, 4> floatsOf(const Rect& rect) {
  return {static_cast<float>(rect.x), static_cast<float>(rect.y), static_cast<float>(rect.width),
          static_cast<float>(rect.height)};
}

}  // namespace

Rasterizer::Rasterizer(Context& context, Content content, bool asPoints)
    : context_(context),
      asPoints_(asPoints),
      encoding_(encodingFor(context, content, asPoints)),
      state_(context.gl) {
  const Functions& gl = context.gl;
  for (GLenum plane = GL_CLIP_PLANE0; plane <= GL_CLIP_PLANE5; plane++) state_.disable({plane});
  state_.onExit([&gl, box = getFloats(gl, GL_VIEWPORT)] {
    gl.Viewport(nearest<int>(box[0]), nearest<int>(box[1]), nearest<int>(box[2]),
                nearest<int>(box[3]));
  });
  std::array<GLdouble, 2> range{};
  gl.GetDoublev(GL_DEPTH_RANGE, range.data());
  state_.onExit([&gl, range] { gl.DepthRange(range[0], range[1]); });
  const float depth = clampUnit(getFloats(gl, GL_CURRENT_RASTER_POSITION)[2]);
  const std::string fetch = "#define CONTENT " + std::to_string(static_cast<int>(content)) + kFetch;
  if (asPoints) {
    preparePoints(fetch);
  } else {
    prepareRectangle(fetch, depth);
  }
  pixel::Color color = getFloats(gl, GL_CURRENT_RASTER_COLOR);
  if (context.config.indexMode) color[0] = context.attributes.rasterIndex / 255;
  const Programs& programs = context.programs;
  programs.setSampler("values", kValueUnit);
  programs.setUniform("rasterColor", color);
  programs.setUniform("raster",
                      {clampUnit(getFloats(gl, GL_CURRENT_RASTER_POSITION)[2]),
                       getFloats(gl, GL_CURRENT_RASTER_DISTANCE)[0], static_cast<float>(content)});
}

void Rasterizer::prepareRectangle(const std::string& fetch, float depth) {
  const Functions& gl = context_.gl;
  state_.disable({GL_CULL_FACE, GL_POLYGON_STIPPLE, GL_POLYGON_SMOOTH, GL_POLYGON_OFFSET_FILL});
  gl.DepthRange(depth, depth);
  state_.onExit([&gl, modes = getIntegers(gl, GL_POLYGON_MODE)] {
    gl.PolygonMode(GL_FRONT, modes[0]);
    gl.PolygonMode(GL_BACK, modes[1]);
  });
  gl.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  if (context_.config.indexMode) {
    return useIndexProgram(context_, state_, "index rectangle" + fetch, [&] {
      return Programs::Source{kCorners, fetch + kWriteAsIndex + kRectangle, {}};
    });
  }
  context_.programs.use(state_, "rectangle" + fetch, [&] {
    return Programs::Source{kCorners, fetch + kWriteColor + kRectangle, {}};
  });
}

void Rasterizer::preparePoints(const std::string& fetch) {
  const Functions& gl = context_.gl;
  state_.disable({GL_POINT_SMOOTH, GL_MULTISAMPLE});
  state_.onExit([&gl, size = getFloats(gl, GL_POINT_SIZE)[0]] { gl.PointSize(size); });
  gl.PointSize(1);
  for (const GLenum bound : {GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX}) {
    state_.onExit(
        [&gl, bound, size = getFloats(gl, bound)[0]] { gl.PointParameterf(bound, size); });
    gl.PointParameterf(bound, 1);
  }
  state_.onExit([&gl, factors = getFloats(gl, GL_POINT_DISTANCE_ATTENUATION)] {
    gl.PointParameterfv(GL_POINT_DISTANCE_ATTENUATION, factors.data());
  });
  gl.PointParameterfv(GL_POINT_DISTANCE_ATTENUATION, std::array{1.F, 0.F, 0.F}.data());
  // Together these make a vertex's z its window depth, with no rounding.
  state_.onExit([&gl] { gl.ClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE); });
  gl.DepthRange(0, 1);
  gl.ClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);

  Programs& programs = context_.programs;
  programs.use(state_, "points" + fetch, [&] { return Programs::Source{fetch + kPoints, "", {}}; });
  programs.setUniform("rasterSecondaryColor", getFloats(gl, GL_CURRENT_RASTER_SECONDARY_COLOR));
  forEachTextureUnit(context_, [&](int unit) {
    const std::string name = "rasterTexCoords[" + std::to_string(unit) + "]";
    programs.setUniform(name.c_str(), getFloats(gl, GL_CURRENT_RASTER_TEXTURE_COORDS));
  });
}

void Rasterizer::draw(const Rect& window, const pixel::Image& values) {
  const Functions& gl = context_.gl;
  const bool isColor = encoding_.components == 4;
  const bool isFloat = encoding_.type == GL_FLOAT;
  const GLenum colorFormat = isFloat ? GL_RGBA32F : GL_RGBA8;
  const GLenum redFormat = isFloat ? GL_R32F : GL_R8;
  GLuint texture = 0;
  gl.CreateTextures(GL_TEXTURE_2D, 1, &texture);
  gl.TextureStorage2D(texture, 1, isColor ? colorFormat : redFormat, window.width, window.height);
  gl.PixelStorei(GL_UNPACK_ROW_LENGTH, static_cast<GLint>(values.rowStride / encoding_.pixelBytes));
  gl.TextureSubImage2D(texture, 0, 0, 0, window.width, window.height, isColor ? GL_RGBA : GL_RED,
                       encoding_.type, values.data);
  gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 0);
  gl.BindTextureUnit(kValueUnit, texture);

  gl.Viewport(window.x, window.y, window.width, window.height);
  context_.programs.setUniform("window", floatsOf(window));
  context_.programs.drawBare(asPoints_ ? GL_POINTS : GL_TRIANGLE_STRIP,
                             asPoints_ ? static_cast<int>(window.size().area()) : 4);
  gl.DeleteTextures(1, &texture);
}

}  // namespace osmesa
