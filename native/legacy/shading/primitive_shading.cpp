#include "legacy/shading/primitive_shading.h"

#include "context/context.h"
#include "legacy/shading/fragment_stages.h"

namespace osmesa {
namespace {

constexpr const char* kPlain = R"(
void main() { gl_FragColor = shade(gl_Color, gl_SecondaryColor, gl_FogFragCoord); }
)";

// Section 3.3.3. Mesa's multisampled points are squares, across which gl_PointCoord runs from 0 to
// 1. IS_POINT tells them from the other face of a polygon.
constexpr const char* kRoundPoints = R"(
uniform vec4 samplePlaces[SAMPLES];

void main() {
  vec2 perPixel = vec2(dFdx(gl_PointCoord.x), dFdy(gl_PointCoord.y));
  int covered = 0;
  for (int i = 0; i < SAMPLES; i++) {
    vec2 fromCentre = gl_PointCoord + (samplePlaces[i].xy - .5) * perPixel - .5;
    if (dot(fromCentre, fromCentre) <= .25 || !IS_POINT) covered |= 1 << i;
  }
  gl_SampleMask[0] = covered;
  gl_FragColor = shade(gl_Color, gl_SecondaryColor, gl_FogFragCoord);
}
)";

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

void drawRoundPoints(Context& context, StateOverride& state, const std::string& isPoint) {
  using Origin = FragmentStages::Origin;
  const FragmentStages stages(context,
                              isPoint == "true" ? Origin::Points : Origin::LinesOrPolygons);
  const int samples = getInteger(context.gl, GL_SAMPLES);
  useShader(context, state, stages,
            "#extension GL_ARB_sample_shading : require\n#define SAMPLES " +
                std::to_string(samples) + "\n#define IS_POINT " + isPoint + "\n" + stages.source() +
                kRoundPoints);
  state.set(GL_POINT_SPRITE, true);
  for (int i = 0; i < samples; i++) {
    Vector place{};
    context.gl.GetMultisamplefv(GL_SAMPLE_POSITION, i, place.data());
    context.programs.setUniform("samplePlaces[" + std::to_string(i) + "]", place);
  }
}

}  // namespace

void correctShading(Context& context, StateOverride& state, GLenum kind) {
  const Functions& gl = context.gl;
  if (context.config.samples > 0 && isOn(gl, GL_MULTISAMPLE)) {
    const std::string isPoint = pointCondition(gl, kind);
    if (!isPoint.empty()) return drawRoundPoints(context, state, isPoint);
  }
  bool needsShader = false;
  forEachTextureUnit(context, [&](int /*unit*/) { needsShader |= isUnitBeyondDriver(context); });
  if (needsShader) {
    const FragmentStages stages(context, FragmentStages::Origin::LinesOrPolygons);
    return useShader(context, state, stages, stages.source() + kPlain);
  }
  // Mesa would add the current secondary colour, which lighting replaces.
  if (isOn(gl, GL_LIGHTING)) state.disable({GL_COLOR_SUM});
}

}  // namespace osmesa
