#include "gl1/textures/face_mipmaps.h"

#include "gl1/context/context.h"
#include "gl1/textures/texture_downloads.h"
#include "gl1/transfer/pixel_modes.h"

namespace osmesa::gl1 {
namespace {

std::vector<float> halved(const std::vector<float>& values, int64_t side, int components) {
  const int64_t half = side / 2;
  const int64_t row = side * components;
  std::vector<float> result;
  result.reserve(half * half * components);
  for (int64_t y = 0; y < half; y++) {
    for (int64_t x = 0; x < half; x++) {
      const float* corner = &values[2 * (y * row + x * components)];
      for (int c = 0; c < components; c++, corner++) {
        result.push_back((corner[0] + corner[components] + corner[row] + corner[row + components]) /
                         4);
      }
    }
  }
  return result;
}

}  // namespace

bool isUnlikeFirstFace(const Context& context, const Destination& to) {
  constexpr GLenum kFirst = GL_TEXTURE_CUBE_MAP_POSITIVE_X;
  if (to.target <= kFirst || to.target > GL_TEXTURE_CUBE_MAP_NEGATIVE_Z) return false;
  if (to.level < 0 || to.level > std::ilogb(context.limits.textureSize)) return false;
  const auto sideOf = [&](GLenum face) { return driverSidesOf(context, face, to.level)[0]; };
  const int first = sideOf(kFirst);
  const int64_t side =
      to.internalFormat ? to.size.width - int64_t{2} * to.border : sideOf(to.target);
  return first == 0 || first != side;
}

void generateFaceLevels(Context& context, const Destination& base, int last) {
  if (last <= base.level) return;
  const auto property = [&](GLenum name) {
    return levelParameter(context, base.target, base.level, name);
  };
  const GLint internalFormat = property(GL_TEXTURE_INTERNAL_FORMAT);
  const bool isDepth = property(GL_TEXTURE_DEPTH_SIZE) > 0;
  const GLenum format = isDepth ? GL_DEPTH_COMPONENT : GL_RGBA;
  const int components = isDepth ? 1 : 4;
  int side = property(GL_TEXTURE_WIDTH);
  std::vector<float> values(int64_t{side} * side * components);
  const NeutralPixelState neutral(context);
  context.gl.GetTexImage(base.target, base.level, format, GL_FLOAT, values.data());
  for (int level = base.level + 1; level <= last; level++) {
    values = halved(values, side, components);
    side /= 2;
    context.gl.TexImage2D(base.target, level, internalFormat, side, side, 0, format, GL_FLOAT,
                          values.data());
  }
}

}  // namespace osmesa::gl1
