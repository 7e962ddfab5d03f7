#include "gl1/shading/primitive_shading.h"

#include "gl1/context/context.h"
#include "gl1/rectangles/rasterizer.h"
#include "gl1/shading/fragment_stages.h"

namespace osmesa::gl1 {
namespace {

using Origin = FragmentStages::Origin;

constexpr const char* kPlain = R"(
void main() { gl_FragColor = shade(gl_Color, gl_SecondaryColor, gl_FogFragCoord); }
)";

// Section 3.3.3. Mesa's multisampled points are squares, across which gl_PointCoord runs from 0 to
// 1. IS_POINT tells them from the other face of a polygon.
constexpr const char* kRoundPoints = R"(
uniform vec4 samplePlaces[SAMPLES];  // from where gl_PointCoord is taken

void main() {
  vec2 perPixel = vec2(dFdx(gl_PointCoord.x), dFdy(gl_PointCoord.y));
  int covered = 0;
  for (int i = 0; i < SAMPLES; i++) {
    vec2 fromCentre = gl_PointCoord + samplePlaces[i].xy * perPixel - .5;
    if (dot(fromCentre, fromCentre) <= .25 || !IS_POINT) covered |= 1 << i;
  }
  gl_SampleMask[0] = covered;
  gl_FragColor = shade(gl_Color, gl_SecondaryColor, gl_FogFragCoord);
}
)";

constexpr const char* kProbeVertex = "void main() { gl_Position = vec4(0, 0, 0, 1); }";
constexpr const char* kProbeFragment = R"(
void main() {
  float centre = gl_FragCoord.x - (gl_PointCoord.x - .5) / dFdx(gl_PointCoord.x);
  if (abs(centre - .5) > .25) discard;
  gl_FragColor = vec4(0);
}
)";

// Where in a multisampled pixel Mesa takes gl_PointCoord: at its centre, or in some versions at its
// far corner. A point on the first pixel, which changes no buffer, tells which.
float findPointCoordPlace(Context& context) {
  const Functions& gl = context.gl;
  StateOverride state(gl);
  for (const GLenum operation : kFragmentOperations) state.disable({operation});
  state.disable({GL_SCISSOR_TEST});
  state.disableClipPlanes();
  state.set(GL_POINT_SPRITE, true);
  state.setColorMask(GL_FALSE);
  state.keepViewport();
  gl.Viewport(0, 0, 1, 1);
  pauseQuery(context, state);
  context.programs.use(state, "point probe", [] {
    return Programs::Source{kProbeVertex, kProbeFragment, {}};
  });
  GLuint query = 0;
  gl.GenQueries(1, &query);
  gl.BeginQuery(GL_SAMPLES_PASSED, query);
  context.programs.drawBare(GL_POINTS, 1);
  gl.EndQuery(GL_SAMPLES_PASSED);
  const GLint passed = getInteger(gl.GetQueryObjectiv, query, GL_QUERY_RESULT);
  gl.DeleteQueries(1, &query);
  return passed > 0 ? 0.5 : 1;
}

// A GLSL condition for the fragments that come from points; empty if none does.
std::string pointCondition(const Functions& gl, GLenum kind) {
  if (kind != GL_FILL) return kind == GL_POINT ? "true" : "";
  const auto modes = getIntegers(gl, GL_POLYGON_MODE);
  if (modes[0] == GL_POINT) return modes[1] == GL_POINT ? "true" : "gl_FrontFacing";
  return modes[1] == GL_POINT ? "(!gl_FrontFacing)" : "";
}

void useShader(Context& context, StateOverride& state, const FragmentStages& stages,
               const std::string& source) {
  context.programs.use(state, source, [&] { return Programs::Source{"", source, {}}; });
  stages.supply(state);
}

// The program's own points are no sprites, whatever it has asked of those.
void keepTexCoords(Context& context, StateOverride& state) {
  const Functions& gl = context.gl;
  forEachTextureUnit(context, [&](int unit) {
    if (getInteger(gl.GetTexEnviv, GL_POINT_SPRITE, GL_COORD_REPLACE) == 0) return;
    gl.TexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_FALSE);
    state.onExit([&gl, unit] {
      onUnit(gl, unit, [&gl] { gl.TexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE); });
    });
  });
}

void drawRoundPoints(Context& context, StateOverride& state, const std::string& isPoint) {
  if (!context.pointCoordPlace) context.pointCoordPlace = findPointCoordPlace(context);
  const FragmentStages stages(context,
                              isPoint == "true" ? Origin::Points : Origin::LinesOrPolygons);
  const int samples = getInteger(context.gl, GL_SAMPLES);
  useShader(context, state, stages,
            "#extension GL_ARB_sample_shading : require\n#define SAMPLES " +
                std::to_string(samples) + "\n#define IS_POINT " + isPoint + "\n" + stages.source() +
                kRoundPoints);
  state.set(GL_POINT_SPRITE, true);
  keepTexCoords(context, state);
  for (int i = 0; i < samples; i++) {
    Vector place{};
    context.gl.GetMultisamplefv(GL_SAMPLE_POSITION, i, place.data());
    for (float& coordinate : place) coordinate -= *context.pointCoordPlace;
    context.programs.setUniform("samplePlaces[" + std::to_string(i) + "]", place);
  }
}

}  // namespace

void correctShading(Context& context, StateOverride& state, GLenum kind) {
  const Functions& gl = context.gl;
  if (isOn(gl, GL_POINT_SPRITE)) {
    // Where a sprite would replace the texture coordinates, Mesa drops those of any primitive.
    if (pointCondition(gl, kind).empty()) state.disable({GL_POINT_SPRITE});
  } else if (context.drawTarget->isMultisampled() && isOn(gl, GL_MULTISAMPLE)) {
    const std::string isPoint = pointCondition(gl, kind);
    if (!isPoint.empty()) return drawRoundPoints(context, state, isPoint);
  }
  // Mesa does not clamp the colour sum before it fogs it.
  bool needsShader =
      isOn(gl, GL_FOG) && FragmentStages::addsSecondaryColor(context, Origin::LinesOrPolygons);
  forEachTextureUnit(context, [&](int /*unit*/) { needsShader |= isUnitBeyondDriver(context); });
  if (needsShader) {
    const FragmentStages stages(context, Origin::LinesOrPolygons);
    return useShader(context, state, stages, stages.source() + kPlain);
  }
  // Mesa would add the current secondary colour, which lighting replaces.
  if (isOn(gl, GL_LIGHTING)) state.disable({GL_COLOR_SUM});
}

}  // namespace osmesa::gl1
