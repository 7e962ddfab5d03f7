#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

// Mesa 22 looks at the current edge flag only when some other state has changed.
void touchRasterizer(const Functions& gl) {
  const GLenum winding = getInteger(gl, GL_FRONT_FACE);
  gl.FrontFace(winding == GL_CW ? GL_CCW : GL_CW);
  gl.FrontFace(winding);
}

}  // namespace

VertexValues initialVertexValues() {
  VertexValues values{};
  values.fill({0, 0, 0, 1});
  values[kNormalArray] = {0, 0, 1, 1};
  values[kColorArray] = {1, 1, 1, 1};
  values[kIndexArray] = values[kEdgeFlagArray] = {1, 0, 0, 1};
  return values;
}

std::optional<Value> currentValueState(Context& context, GLenum name) {
  const VertexValues& current = context.attributes.current;
  switch (name) {
    case GL_CURRENT_COLOR:
      return Value::of(current[kColorArray], true);
    case GL_CURRENT_SECONDARY_COLOR:
      return Value::of(current[kSecondaryColorArray], true);
    case GL_CURRENT_NORMAL: {
      const Vector& normal = current[kNormalArray];
      return Value::of(std::array{normal[0], normal[1], normal[2]}, true);
    }
    case GL_CURRENT_INDEX:
      return current[kIndexArray][0];
    case GL_CURRENT_FOG_COORD:
      return current[kFogCoordArray][0];
    case GL_EDGE_FLAG:
      return current[kEdgeFlagArray][0];
    case GL_CURRENT_TEXTURE_COORDS:
      return Value::of(current.at(kFirstTexCoordArray + activeTextureUnit(context)));
    default:
      return {};
  }
}

void sendValue(Context& context, int slot, const Vector& value) {
  const Functions& gl = context.gl;
  context.driverValues[slot] = value;
  switch (slot) {
    case kVertexArray:
      return gl.Vertex4fv(value.data());
    case kNormalArray:
      return gl.Normal3fv(value.data());
    case kColorArray:
      return gl.Color4fv(value.data());
    case kSecondaryColorArray:
      return gl.SecondaryColor3fv(value.data());
    case kIndexArray:
      return gl.VertexAttrib1f(kIndexAttribute, value[0]);
    case kFogCoordArray:
      return gl.FogCoordf(value[0]);
    case kEdgeFlagArray:
      return gl.EdgeFlag(value[0] != 0 ? GL_TRUE : GL_FALSE);
    default:
      return gl.MultiTexCoord4fv(GL_TEXTURE0 + slot - kFirstTexCoordArray, value.data());
  }
}

void sendChangedValues(Context& context, const VertexValues& values, Slots slots) {
  for (int slot = 0; slot < kVertexArray; slot++) {
    if ((slots & bitOf(slot)) == 0 || values[slot] == context.driverValues[slot]) continue;
    sendValue(context, slot, values[slot]);
    if (slot == kEdgeFlagArray) touchRasterizer(context.gl);
  }
}

Slots ignoreEdgeFlagsIn(Context& context, GLenum mode) {
  if (mode != GL_TRIANGLE_STRIP && mode != GL_TRIANGLE_FAN && mode != GL_QUAD_STRIP) return 0;
  sendChangedValues(context, initialVertexValues(), bitOf(kEdgeFlagArray));
  return bitOf(kEdgeFlagArray);
}

// The first query takes them in, and the second finds the vertex that held them idle, and resets
// it.
void settleValues(const Functions& gl) {
  for (int i = 0; i < 2; i++) getFloats(gl.GetMaterialfv, GL_FRONT, GL_SHININESS);
}

void trackCurrentColor(Context& context) {
  sendChangedValues(context, context.attributes.current, bitOf(kColorArray));
  settleValues(context.gl);
}

}  // namespace osmesa::gl1
