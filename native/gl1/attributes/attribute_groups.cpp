#include "gl1/attributes/attribute_groups.h"

namespace osmesa::gl1 {
namespace {

using Values = StateWalk::Values;

GLuint word(double value) { return StateWalk::argument<GLuint>(value); }
GLint integer(double value) { return StateWalk::argument<GLint>(value); }
GLfloat single(double value) { return static_cast<GLfloat>(value); }

// `count` enums in a row, which are in the enable group as well as in their own.
struct Capabilities {
  GLbitfield group;
  GLenum first;
  GLenum count = 1;
};

constexpr std::array<Capabilities, 32> kCapabilities = {{
    {GL_COLOR_BUFFER_BIT, GL_ALPHA_TEST},
    {GL_COLOR_BUFFER_BIT, GL_BLEND},
    {GL_COLOR_BUFFER_BIT, GL_DITHER},
    {GL_COLOR_BUFFER_BIT, GL_COLOR_LOGIC_OP},
    {GL_COLOR_BUFFER_BIT, GL_INDEX_LOGIC_OP},
    {GL_DEPTH_BUFFER_BIT, GL_DEPTH_TEST},
    {GL_EVAL_BIT, GL_AUTO_NORMAL},
    {GL_EVAL_BIT, GL_MAP1_COLOR_4, 9},
    {GL_EVAL_BIT, GL_MAP2_COLOR_4, 9},
    {GL_FOG_BIT, GL_FOG},
    {GL_FOG_BIT, GL_COLOR_SUM},
    {GL_LIGHTING_BIT, GL_LIGHTING},
    {GL_LIGHTING_BIT, GL_LIGHT0, 8},
    {GL_LINE_BIT, GL_LINE_SMOOTH},
    {GL_LINE_BIT, GL_LINE_STIPPLE},
    {GL_MULTISAMPLE_BIT, GL_MULTISAMPLE},
    {GL_MULTISAMPLE_BIT, GL_SAMPLE_ALPHA_TO_COVERAGE},
    {GL_MULTISAMPLE_BIT, GL_SAMPLE_ALPHA_TO_ONE},
    {GL_MULTISAMPLE_BIT, GL_SAMPLE_COVERAGE},
    {GL_POINT_BIT, GL_POINT_SMOOTH},
    {GL_POINT_BIT, GL_POINT_SPRITE},
    {GL_POLYGON_BIT, GL_CULL_FACE},
    {GL_POLYGON_BIT, GL_POLYGON_SMOOTH},
    {GL_POLYGON_BIT, GL_POLYGON_STIPPLE},
    {GL_POLYGON_BIT, GL_POLYGON_OFFSET_FILL},
    {GL_POLYGON_BIT, GL_POLYGON_OFFSET_LINE},
    {GL_POLYGON_BIT, GL_POLYGON_OFFSET_POINT},
    {GL_SCISSOR_BIT, GL_SCISSOR_TEST},
    {GL_STENCIL_BUFFER_BIT, GL_STENCIL_TEST},
    {GL_TRANSFORM_BIT, GL_NORMALIZE},
    {GL_TRANSFORM_BIT, GL_RESCALE_NORMAL},
    {GL_TRANSFORM_BIT, GL_CLIP_PLANE0, 6},
}};

void walkColor(StateWalk& walk, GLenum name, void (*set)(GLfloat, GLfloat, GLfloat, GLfloat)) {
  walk.floats(name, [set](const float* v) { set(v[0], v[1], v[2], v[3]); });
}

void walkBox(StateWalk& walk, GLenum name, void (*set)(GLint, GLint, GLsizei, GLsizei)) {
  Values now{};
  walk.gl.GetDoublev(name, now.data());
  walk.visit(now, [set](const Values& v) {
    set(integer(v[0]), integer(v[1]), integer(v[2]), integer(v[3]));
  });
}

void walkAccumBuffer(StateWalk& walk) { walkColor(walk, GL_ACCUM_CLEAR_VALUE, walk.gl.ClearAccum); }

void walkColorBuffer(StateWalk& walk) {
  const Functions& gl = walk.gl;
  walk.scalars({GL_ALPHA_TEST_FUNC, GL_ALPHA_TEST_REF},
               [&](const Values& v) { gl.AlphaFunc(word(v[0]), single(v[1])); });
  walk.scalars({GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA},
               [&](const Values& v) {
                 gl.BlendFuncSeparate(word(v[0]), word(v[1]), word(v[2]), word(v[3]));
               });
  walk.scalar(GL_BLEND_EQUATION, gl.BlendEquation);
  walkColor(walk, GL_BLEND_COLOR, gl.BlendColor);
  walk.scalar(GL_LOGIC_OP_MODE, gl.LogicOp);
  walk.scalar(GL_INDEX_WRITEMASK, gl.IndexMask);
  walk.floats(GL_COLOR_WRITEMASK, [&](const float* v) {
    gl.ColorMask(word(v[0]), word(v[1]), word(v[2]), word(v[3]));
  });
  walkColor(walk, GL_COLOR_CLEAR_VALUE, gl.ClearColor);
}

void walkDepthBuffer(StateWalk& walk) {
  walk.scalar(GL_DEPTH_FUNC, walk.gl.DepthFunc);
  walk.scalar(GL_DEPTH_WRITEMASK, walk.gl.DepthMask);
  walk.scalar(GL_DEPTH_CLEAR_VALUE, walk.gl.ClearDepth);
}

void walkEvaluators(StateWalk& walk) {
  const Functions& gl = walk.gl;
  const auto domain = [&](GLenum name) { return getFloats(gl, name); };
  const auto segments = [&](GLenum name) { return getIntegers(gl, name); };
  const Vector line = domain(GL_MAP1_GRID_DOMAIN);
  walk.visit(Values{1.0 * segments(GL_MAP1_GRID_SEGMENTS)[0], line[0], line[1]},
             [&](const Values& v) { gl.MapGrid1d(integer(v[0]), v[1], v[2]); });
  // One command sets both axes, so each is restored beside the other as that then is.
  for (const size_t axis : {0, 1}) {
    auto counts = segments(GL_MAP2_GRID_SEGMENTS);
    Vector ends = domain(GL_MAP2_GRID_DOMAIN);
    walk.visit(Values{1.0 * counts[axis], ends[2 * axis], ends[2 * axis + 1]},
               [&](const Values& v) {
                 counts[axis] = integer(v[0]);
                 ends[2 * axis] = single(v[1]);
                 ends[2 * axis + 1] = single(v[2]);
                 gl.MapGrid2f(counts[0], ends[0], ends[1], counts[1], ends[2], ends[3]);
               });
  }
}

void walkFog(StateWalk& walk) {
  walk.parameters({GL_FOG_MODE, GL_FOG_COLOR, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END,
                   GL_FOG_INDEX, GL_FOG_COORD_SRC},
                  walk.gl.Fogfv);
}

void walkHints(StateWalk& walk) {
  for (const GLenum hint : {GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT,
                            GL_LINE_SMOOTH_HINT, GL_POLYGON_SMOOTH_HINT, GL_FOG_HINT,
                            GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT}) {
    walk.scalars({hint}, [&](const Values& v) { walk.gl.Hint(hint, word(v[0])); });
  }
}

void walkLighting(StateWalk& walk) {
  const Functions& gl = walk.gl;
  walk.scalar(GL_SHADE_MODEL, gl.ShadeModel);
  walk.scalars({GL_COLOR_MATERIAL_FACE, GL_COLOR_MATERIAL_PARAMETER},
               [&](const Values& v) { gl.ColorMaterial(word(v[0]), word(v[1])); });
  walk.parameters({GL_LIGHT_MODEL_AMBIENT, GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE,
                   GL_LIGHT_MODEL_COLOR_CONTROL},
                  gl.LightModelfv);
  for (const GLenum face : {GL_FRONT, GL_BACK}) {
    walk.parameters(
        face, {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS, GL_COLOR_INDEXES},
        gl.GetMaterialfv, gl.Materialfv);
  }
  for (GLenum light = GL_LIGHT0; light <= GL_LIGHT7; light++) {
    walk.parameters(light,
                    {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_SPOT_EXPONENT, GL_SPOT_CUTOFF,
                     GL_CONSTANT_ATTENUATION, GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION},
                    gl.GetLightfv, gl.Lightfv);
    for (const GLenum name : {GL_POSITION, GL_SPOT_DIRECTION}) {
      walk.visit(getFloats(gl.GetLightfv, light, name), [&](const float* v) {
        walk.withoutModelview([&] { gl.Lightfv(light, name, v); });
      });
    }
  }
}

void walkLines(StateWalk& walk) {
  walk.scalar(GL_LINE_WIDTH, walk.gl.LineWidth);
  walk.scalars({GL_LINE_STIPPLE_REPEAT, GL_LINE_STIPPLE_PATTERN},
               [&](const Values& v) { walk.gl.LineStipple(integer(v[0]), word(v[1])); });
}

void walkMultisampling(StateWalk& walk) {
  walk.scalars({GL_SAMPLE_COVERAGE_VALUE, GL_SAMPLE_COVERAGE_INVERT},
               [&](const Values& v) { walk.gl.SampleCoverage(single(v[0]), word(v[1])); });
}

void walkPoints(StateWalk& walk) {
  walk.scalar(GL_POINT_SIZE, walk.gl.PointSize);
  walk.parameters({GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE,
                   GL_POINT_DISTANCE_ATTENUATION},
                  walk.gl.PointParameterfv);
}

void walkPolygons(StateWalk& walk) {
  const Functions& gl = walk.gl;
  walk.scalar(GL_CULL_FACE_MODE, gl.CullFace);
  walk.scalar(GL_FRONT_FACE, gl.FrontFace);
  walk.floats(GL_POLYGON_MODE, [&](const float* v) {
    gl.PolygonMode(GL_FRONT, word(v[0]));
    gl.PolygonMode(GL_BACK, word(v[1]));
  });
  walk.scalars({GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS},
               [&](const Values& v) { gl.PolygonOffset(single(v[0]), single(v[1])); });
}

void walkScissor(StateWalk& walk) { walkBox(walk, GL_SCISSOR_BOX, walk.gl.Scissor); }

void walkStencilBuffer(StateWalk& walk) {
  const Functions& gl = walk.gl;
  walk.scalars({GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK},
               [&](const Values& v) { gl.StencilFunc(word(v[0]), integer(v[1]), word(v[2])); });
  walk.scalars({GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS},
               [&](const Values& v) { gl.StencilOp(word(v[0]), word(v[1]), word(v[2])); });
  walk.scalar(GL_STENCIL_WRITEMASK, gl.StencilMask);
  walk.scalar(GL_STENCIL_CLEAR_VALUE, gl.ClearStencil);
}

void walkTransform(StateWalk& walk) {
  const Functions& gl = walk.gl;
  walk.scalar(GL_MATRIX_MODE, gl.MatrixMode);
  for (GLenum plane = GL_CLIP_PLANE0; plane <= GL_CLIP_PLANE5; plane++) {
    Values equation{};
    gl.GetClipPlane(plane, equation.data());
    walk.visit(equation, [&](const Values& v) {
      walk.withoutModelview([&] { gl.ClipPlane(plane, v.data()); });
    });
  }
}

void walkViewport(StateWalk& walk) {
  walkBox(walk, GL_VIEWPORT, walk.gl.Viewport);
  walk.floats(GL_DEPTH_RANGE, [&](const float* v) { walk.gl.DepthRange(v[0], v[1]); });
}

constexpr std::array<std::pair<GLbitfield, void (*)(StateWalk&)>, 15> kGroups = {{
    {GL_ACCUM_BUFFER_BIT, walkAccumBuffer},
    {GL_COLOR_BUFFER_BIT, walkColorBuffer},
    {GL_DEPTH_BUFFER_BIT, walkDepthBuffer},
    {GL_EVAL_BIT, walkEvaluators},
    {GL_FOG_BIT, walkFog},
    {GL_HINT_BIT, walkHints},
    {GL_LIGHTING_BIT, walkLighting},
    {GL_LINE_BIT, walkLines},
    {GL_MULTISAMPLE_BIT, walkMultisampling},
    {GL_POINT_BIT, walkPoints},
    {GL_POLYGON_BIT, walkPolygons},
    {GL_SCISSOR_BIT, walkScissor},
    {GL_STENCIL_BUFFER_BIT, walkStencilBuffer},
    {GL_TRANSFORM_BIT, walkTransform},
    {GL_VIEWPORT_BIT, walkViewport},
}};

}  // namespace

void walkGroups(StateWalk& walk, GLbitfield mask) {
  for (const auto& [group, first, count] : kCapabilities) {
    if ((mask & (group | GL_ENABLE_BIT)) == 0) continue;
    for (GLenum i = 0; i < count; i++) walk.capability(first + i);
  }
  for (const auto& [group, walkGroup] : kGroups) {
    if ((mask & group) != 0) walkGroup(walk);
  }
}

}  // namespace osmesa::gl1
