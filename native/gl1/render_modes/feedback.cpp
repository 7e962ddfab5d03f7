#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

// Mesa applies the texture matrix only to the coordinates of a unit that is sampled. It would also
// go on using the fragment stages that it makes for feedback.
constexpr const char* kSampleFirstUnit = R"(
uniform sampler2D first;
void main() { gl_FragColor = gl_Color * textureProj(first, gl_TexCoord[0]) + gl_TexCoord[0].z; }
)";

struct Vertex {
  Vector window{};
  VertexColors colors;
  Vector texCoords{};
};

// How many values of each kind a vertex has, in RGBA mode: table 5.2.
struct VertexSizes {
  explicit VertexSizes(GLenum type)
      : window(type == GL_2D ? 2 : 3 + static_cast<int>(type == GL_4D_COLOR_TEXTURE)),
        color(type >= GL_3D_COLOR ? 4 : 0),
        texCoords(type >= GL_3D_COLOR_TEXTURE ? 4 : 0) {}

  int window;
  int color;
  int texCoords;
};

void putVertex(Context& context, const Vertex& vertex) {
  Report& report = context.renderMode.feedback.report;
  const VertexSizes sizes(context.renderMode.feedback.type);
  const auto put = [&](const Vector& values, int count) {
    for (int i = 0; i < count; i++) report.putFloat(values[i]);
  };
  put(vertex.window, sizes.window);
  if (context.config.indexMode) {
    put({vertex.colors.index}, std::min(sizes.color, 1));
  } else {
    put(vertex.colors.primary, sizes.color);
  }
  put(vertex.texCoords, sizes.texCoords);
}

// Reads what Mesa wrote, and zeros past its end.
class Reader {
 public:
  Reader(const std::vector<Word>& words, size_t count) : words_(words), end_(count) {}

  bool isDone() const { return at_ >= end_; }
  float take() { return isDone() ? 0 : load<float>(&words_[at_++]); }

  Vertex takeVertex(const VertexSizes& sizes) {
    Vertex vertex;
    for (int i = 0; i < sizes.window; i++) vertex.window[i] = take();
    for (int i = 0; i < sizes.color; i++) vertex.colors.primary[i] = clampUnit(take());
    for (int i = 0; i < sizes.texCoords; i++) vertex.texCoords[i] = take();
    // Index mode's vertex shader carries the index as red.
    vertex.colors.index = vertex.colors.primary[0] * 256;
    return vertex;
  }

 private:
  const std::vector<Word>& words_;
  size_t end_;
  size_t at_ = 0;
};

// Mesa's polygons are triangles. It leaves flat shading to the rasterizer, which takes the colour
// of the last vertex. `lineMode` is given if all that it reported is one primitive of lines.
void takeFromDriver(Context& context, std::optional<GLenum> lineMode = {}) {
  const GLint reported = context.gl.RenderMode(GL_RENDER);
  const bool isFlat = getInteger(context.gl, GL_SHADE_MODEL) == GL_FLAT;
  Report& report = context.renderMode.feedback.report;
  const VertexSizes sizes(context.renderMode.feedback.type);
  Reader reader(report.staging, reported < 0 ? report.staging.size() : reported);
  for (bool isFirst = true; !reader.isDone() && !report.isOverflowed; isFirst = false) {
    float token = reader.take();
    if (lineMode) token = isFirst || lineMode == GL_LINES ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN;
    report.putFloat(token);
    int count = token == GL_POINT_TOKEN ? 1 : 2;
    if (token == GL_POLYGON_TOKEN) {
      count = 3;
      report.putFloat(reader.take());
    }
    std::array<Vertex, 3> vertices;
    for (int i = 0; i < count; i++) vertices[i] = reader.takeVertex(sizes);
    for (int i = 0; i < count; i++) {
      if (isFlat) vertices[i].colors = vertices[count - 1].colors;
      putVertex(context, vertices[i]);
    }
  }
}

}  // namespace

void feedPrimitivesBack(Context& context, StateOverride& state) {
  const Functions& gl = context.gl;
  if (context.config.indexMode) {
    reportWithIndices(context, state, kSampleFirstUnit);
  } else {
    context.programs.use(state, "feedback", [] {
      return Programs::Source{"", kSampleFirstUnit, {}};
    });
  }
  state.onExit([&context] { takeFromDriver(context); });
  gl.RenderMode(GL_FEEDBACK);
}

LineResets::LineResets(Context& context, GLenum mode) : context_(context) {
  if (context.renderMode.mode != GL_FEEDBACK || mode < GL_LINES || mode > GL_LINE_STRIP) return;
  mode_ = mode;
  takeFromDriver(context);
  context.gl.RenderMode(GL_FEEDBACK);
}

LineResets::~LineResets() {
  if (!mode_) return;
  takeFromDriver(context_, mode_);
  context_.gl.RenderMode(GL_FEEDBACK);
}

void feedRasterPositionBack(Context& context, GLenum token) {
  if (context.renderMode.mode != GL_FEEDBACK) return;
  const RasterPosition& raster = context.attributes.raster;
  context.renderMode.feedback.report.putFloat(static_cast<float>(token));
  putVertex(context, {raster.window, raster.colors, raster.texCoords[0]});
}

void passThrough(Context& context, GLfloat value) {
  if (context.renderMode.mode != GL_FEEDBACK) return;
  context.renderMode.feedback.report.putFloat(GL_PASS_THROUGH_TOKEN);
  context.renderMode.feedback.report.putFloat(value);
}

}  // namespace osmesa::gl1
