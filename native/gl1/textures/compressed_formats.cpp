#include "gl1/textures/compressed_formats.h"

#include "driver/state.h"

namespace osmesa::gl1 {
namespace {

struct Extension {
  bool has(GLenum format) const { return format >= firstFormat && format <= lastFormat; }
  bool isAmong(const std::vector<GLint>& formats) const {
    return std::find(formats.begin(), formats.end(), firstFormat) != formats.end();
  }

  GLenum firstFormat;
  GLenum lastFormat;
};

constexpr std::array<Extension, 2> kExtensions = {{
    {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT},
    {GL_COMPRESSED_RGB_FXT1_3DFX, GL_COMPRESSED_RGBA_FXT1_3DFX},
}};

}  // namespace

std::vector<GLint> compressedFormats(const Functions& gl) {
  std::vector<GLint> all(getInteger(gl, GL_NUM_COMPRESSED_TEXTURE_FORMATS));
  if (!all.empty()) gl.GetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, all.data());
  std::vector<GLint> formats;
  for (const Extension& extension : kExtensions) {
    std::copy_if(all.begin(), all.end(), std::back_inserter(formats),
                 [&](GLint format) { return extension.has(format); });
  }
  return formats;
}

bool isCompressedFormat(const Functions& gl, GLenum format) {
  const std::vector<GLint> formats = compressedFormats(gl);
  return std::any_of(kExtensions.begin(), kExtensions.end(), [&](const Extension& extension) {
    return extension.has(format) && extension.isAmong(formats);
  });
}

}  // namespace osmesa::gl1
