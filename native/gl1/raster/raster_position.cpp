#include "gl1/context/context.h"
#include "gl1/raster/vertex_data.h"

namespace osmesa::gl1 {
namespace {

bool isClipped(const Functions& gl, const Vector& eye, const Vector& clip) {
  for (int i = 0; i < 3; i++) {
    if (!(std::fabs(clip[i]) <= clip[3])) return true;
  }
  for (GLenum plane = GL_CLIP_PLANE0; plane <= GL_CLIP_PLANE5; plane++) {
    if (!isOn(gl, plane)) continue;
    std::array<GLdouble, 4> equation{};
    gl.GetClipPlane(plane, equation.data());
    const auto [a, b, c, d] = equation;
    if (dot(pointOf(a, b, c, d), eye) < 0) return true;
  }
  return false;
}

// In single precision and in Mesa's order of steps, so that it lands where a vertex would.
Vector toWindow(const Functions& gl, const Vector& clip) {
  const auto [x, y, width, height] = getFloats(gl, GL_VIEWPORT);
  const Vector range = getFloats(gl, GL_DEPTH_RANGE);
  const float scale = clip[3] == 0 ? 1 : 1 / clip[3];
  return {clip[0] * scale * (width / 2) + (width / 2 + x),
          clip[1] * scale * (height / 2) + (height / 2 + y),
          clip[2] * scale * ((range[1] - range[0]) / 2) + (range[0] + range[1]) / 2, clip[3]};
}

VertexColors colorsOf(const VertexValues& current) {
  return {current[kColorArray], current[kSecondaryColorArray], current[kIndexArray][0]};
}

// The colours of the other mode keep their initial values.
VertexColors finished(const Context& context, const VertexColors& colors) {
  VertexColors result;
  if (context.config.indexMode) {
    result.index = colors.index - 256 * std::floor(colors.index / 256);
    return result;
  }
  for (int c = 0; c < 4; c++) {
    result.primary[c] = clampUnit(colors.primary[c]);
    result.secondary[c] = clampUnit(colors.secondary[c]);
  }
  return result;
}

void moveTo(Context& context, const Vector& window, float eyeDistance, const VertexColors& colors) {
  const Functions& gl = context.gl;
  RasterPosition& raster = context.attributes.raster;
  const VertexValues& current = context.attributes.current;
  raster.isValid = true;
  std::copy_n(current.begin() + kFirstTexCoordArray, kMostTextureUnits, raster.texCoords.begin());
  raster.window = window;
  const bool usesFogCoord = getInteger(gl, GL_FOG_COORD_SRC) == GL_FOG_COORD;
  raster.distance = usesFogCoord ? current[kFogCoordArray][0] : eyeDistance;
  raster.colors = finished(context, colors);
  if (context.renderMode.mode == GL_SELECT) context.renderMode.selection.hit(window[2]);
}

}  // namespace

void setRasterPosition(Context& context, const Vector& object) {
  const Functions& gl = context.gl;
  RasterPosition& raster = context.attributes.raster;
  const Vector eye = transformed(getMatrix(gl, GL_MODELVIEW_MATRIX), object);
  const Vector clip = transformed(getMatrix(gl, GL_PROJECTION_MATRIX), eye);
  if (isClipped(gl, eye, clip)) {
    raster.isValid = false;
    return;
  }
  const double distance = Direction::of(eye).length() / (eye[3] == 0 ? 1 : std::fabs(eye[3]));
  const VertexValues& current = context.attributes.current;
  const VertexPlace place{object, eye, current[kNormalArray]};
  moveTo(context, toWindow(gl, clip), static_cast<float>(distance),
         isOn(gl, GL_LIGHTING) ? litColors(gl, place) : colorsOf(current));
  forEachTextureUnit(context, [&](int unit) {
    raster.texCoords[unit] = texCoordsOf(gl, place, raster.texCoords[unit]);
  });
}

void setWindowPosition(Context& context, const Vector& window) {
  const Functions& gl = context.gl;
  const Vector range = getFloats(gl, GL_DEPTH_RANGE);
  const float depth = clampUnit(window[2]) * (range[1] - range[0]) + range[0];
  moveTo(context, {window[0], window[1], depth, 1}, 0, colorsOf(context.attributes.current));
}

std::optional<Value> rasterPositionState(Context& context, GLenum name) {
  const RasterPosition& raster = context.attributes.raster;
  switch (name) {
    case GL_CURRENT_RASTER_POSITION:
      return Value::of(raster.window);
    case GL_CURRENT_RASTER_POSITION_VALID:
      return raster.isValid;
    case GL_CURRENT_RASTER_DISTANCE:
      return raster.distance;
    case GL_CURRENT_RASTER_COLOR:
      return Value::of(raster.colors.primary, true);
    case GL_CURRENT_RASTER_INDEX:
      return raster.colors.index;
    case GL_CURRENT_RASTER_TEXTURE_COORDS:
      return Value::of(raster.texCoords.at(activeTextureUnit(context)));
    default:
      return {};
  }
}

}  // namespace osmesa::gl1
