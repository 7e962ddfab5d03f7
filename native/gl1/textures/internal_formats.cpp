#include "gl1/textures/internal_formats.h"

#include <array>

namespace osmesa::gl1 {
namespace {

// The sized formats of one base format have their enums in a row.
struct Family {
  GLenum base;
  GLenum first;
  GLenum last;
};

constexpr std::array<Family, 14> kFamilies = {{
    {GL_ALPHA, GL_ALPHA4, GL_ALPHA16},
    {GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE16},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16},
    {GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY16},
    {GL_RGB, GL_RGB4, GL_RGB16},
    {GL_RGB, GL_R3_G3_B2, GL_R3_G3_B2},
    {GL_RGBA, GL_RGBA2, GL_RGBA16},
    {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT32},
    {GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8, GL_DEPTH24_STENCIL8},
    {GL_STENCIL_INDEX, GL_STENCIL_INDEX1, GL_STENCIL_INDEX16},
    // OpenGL 1.0 counted components instead.
    {GL_LUMINANCE, 1, 1},
    {GL_LUMINANCE_ALPHA, 2, 2},
    {GL_RGB, 3, 3},
    {GL_RGBA, 4, 4},
}};

}  // namespace

GLenum baseFormatOf(GLenum internalFormat) {
  for (const auto& [base, first, last] : kFamilies) {
    if (internalFormat == base || (internalFormat >= first && internalFormat <= last)) return base;
  }
  return GL_NONE;
}

int texelBytesOf(GLenum internalFormat) {
  const bool isWide = internalFormat == GL_RGB12 || internalFormat == GL_RGB16 ||
                      internalFormat == GL_RGBA12 || internalFormat == GL_RGBA16;
  return isWide ? 8 : 4;
}

}  // namespace osmesa::gl1
