#include "gl1/raster/vertex_data.h"

namespace osmesa::gl1 {
namespace {

// Section 2.11.3. A normal is a row, so the rows of the inverse are what it weighs.
Direction eyeNormal(const Functions& gl, const Vector& n) {
  const Matrix m = getMatrix(gl, GL_MODELVIEW_MATRIX);
  const Direction a{m[0], m[1], m[2]};
  const Direction b{m[4], m[5], m[6]};
  const Direction c{m[8], m[9], m[10]};
  const double scale = 1 / a.dot(b.cross(c));
  const Direction lastRow = a.cross(b) * scale;
  const Direction normal = (b.cross(c) * n[0] + c.cross(a) * n[1]) * scale + lastRow * n[2];
  if (isOn(gl, GL_NORMALIZE)) return normal.unit();
  return isOn(gl, GL_RESCALE_NORMAL) ? normal * (1 / lastRow.length()) : normal;
}

Direction placeOf(const Vector& point) {
  return Direction::of(point) * (point[3] == 0 ? 1 : 1.0 / point[3]);
}

// What the ambient, diffuse and specular colours of one light are multiplied by.
struct Weights {
  double ambient;
  double diffuse;
  double specular;
};

Weights weightsOf(const Functions& gl, GLenum light, const Vector& eye, const Direction& normal) {
  const auto parameter = [&](GLenum name) { return getFloats(gl.GetLightfv, light, name); };
  const Vector position = parameter(GL_POSITION);
  Direction toLight = placeOf(position);
  double strength = 1;
  if (position[3] != 0) {
    toLight = toLight + -placeOf(eye);
    const double distance = toLight.length();
    strength /= parameter(GL_CONSTANT_ATTENUATION)[0] +
                parameter(GL_LINEAR_ATTENUATION)[0] * distance +
                parameter(GL_QUADRATIC_ATTENUATION)[0] * distance * distance;
  }
  toLight = toLight.unit();
  if (const float cutoff = parameter(GL_SPOT_CUTOFF)[0]; cutoff != 180) {
    const Direction axis = Direction::of(parameter(GL_SPOT_DIRECTION)).unit();
    const double cosine = std::max(axis.dot(-toLight), 0.0);
    const bool isInside = cosine >= std::cos(cutoff * M_PI / 180);
    strength *= isInside ? std::pow(cosine, parameter(GL_SPOT_EXPONENT)[0]) : 0;
  }
  const double facing = normal.dot(toLight);
  if (!(facing > 0)) return {strength, 0, 0};
  const bool isViewerLocal = getInteger(gl, GL_LIGHT_MODEL_LOCAL_VIEWER) != 0;
  const Direction toViewer = isViewerLocal ? -placeOf(eye).unit() : Direction{0, 0, 1};
  const double highlight = std::pow(std::max(normal.dot((toLight + toViewer).unit()), 0.0),
                                    getFloats(gl.GetMaterialfv, GL_FRONT, GL_SHININESS)[0]);
  return {strength, strength * facing, strength * highlight};
}

void addLight(Vector& sum, const Vector& color, double weight) {
  for (int c = 0; c < 3; c++) sum[c] += static_cast<float>(color[c] * weight);
}

float litIndex(const Vector& indexes, const Vector& diffuseLight, const Vector& specularLight) {
  constexpr Vector kBrightness = {0.30F, 0.59F, 0.11F, 0};
  const float diffuse = dot(diffuseLight, kBrightness);
  const float specular = std::min(dot(specularLight, kBrightness), 1.F);
  const auto [dark, matte, bright, unused] = indexes;
  return std::min(bright,
                  dark + diffuse * (1 - specular) * (matte - dark) + specular * (bright - dark));
}

double generated(const Functions& gl, int axis, const VertexPlace& place) {
  const Vector& eye = place.eye;
  const GLenum coordinate = GL_S + axis;
  const GLenum mode = getInteger(gl.GetTexGeniv, coordinate, GL_TEXTURE_GEN_MODE);
  if (mode == GL_OBJECT_LINEAR) {
    return dot(getFloats(gl.GetTexGenfv, coordinate, GL_OBJECT_PLANE), place.object);
  }
  if (mode == GL_EYE_LINEAR) return dot(getFloats(gl.GetTexGenfv, coordinate, GL_EYE_PLANE), eye);
  const Direction normal = eyeNormal(gl, place.normal);
  const Direction ray = placeOf(eye).unit();
  const Direction result = mode == GL_NORMAL_MAP ? normal : ray + normal * (-2 * normal.dot(ray));
  const double component = std::array{result.x, result.y, result.z}.at(axis);
  if (mode != GL_SPHERE_MAP) return component;
  return component / (2 * (result + Direction{0, 0, 1}).length()) + 0.5;
}

}  // namespace

VertexColors litColors(const Functions& gl, const VertexPlace& place) {
  const Direction normal = eyeNormal(gl, place.normal);
  Vector ambient = getFloats(gl, GL_LIGHT_MODEL_AMBIENT);
  Vector diffuse{};
  Vector specular{};
  for (GLenum light = GL_LIGHT0; light <= GL_LIGHT7; light++) {
    if (!isOn(gl, light)) continue;
    const Weights weights = weightsOf(gl, light, place.eye, normal);
    addLight(ambient, getFloats(gl.GetLightfv, light, GL_AMBIENT), weights.ambient);
    addLight(diffuse, getFloats(gl.GetLightfv, light, GL_DIFFUSE), weights.diffuse);
    addLight(specular, getFloats(gl.GetLightfv, light, GL_SPECULAR), weights.specular);
  }
  const auto material = [&](GLenum name) { return getFloats(gl.GetMaterialfv, GL_FRONT, name); };
  const bool isApart = getInteger(gl, GL_LIGHT_MODEL_COLOR_CONTROL) == GL_SEPARATE_SPECULAR_COLOR;
  VertexColors colors;
  colors.primary = material(GL_EMISSION);
  colors.primary[3] = material(GL_DIFFUSE)[3];
  for (int c = 0; c < 3; c++) {
    colors.primary[c] +=
        ambient[c] * material(GL_AMBIENT)[c] + diffuse[c] * material(GL_DIFFUSE)[c];
    (isApart ? colors.secondary : colors.primary)[c] += specular[c] * material(GL_SPECULAR)[c];
  }
  colors.index = litIndex(material(GL_COLOR_INDEXES), diffuse, specular);
  return colors;
}

Vector texCoordsOf(const Functions& gl, const VertexPlace& place, Vector coordinates) {
  for (int axis = 0; axis < 4; axis++) {
    if (!isOn(gl, GL_TEXTURE_GEN_S + axis)) continue;
    coordinates[axis] = static_cast<float>(generated(gl, axis, place));
  }
  return transformed(getMatrix(gl, GL_TEXTURE_MATRIX), coordinates);
}

}  // namespace osmesa::gl1
