#include "gl1/queries/strings.h"

#include "generated/gl1/extensions.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

constexpr std::array kOptionalParts = {"GL_ARB_imaging", "GL_ARB_texture_non_power_of_two"};
constexpr std::array kFxt1 = {"GL_3DFX_texture_compression_FXT1"};

// `makesUp` says whether the addon makes up for what the library lacks of OpenGL 1.5.
std::string extensionsOf(const Context& context, bool makesUp) {
  const std::string library = getText(context.gl, GL_EXTENSIONS);
  std::string names;
  const auto add = [&](const auto& candidates, bool isSure) {
    for (const char* name : candidates) {
      if (isSure || hasExtension(library, name))
        names += (names.empty() ? "" : " ") + std::string(name);
    }
  };
  add(kOptionalParts, makesUp);
  add(kAbsorbedExtensions, makesUp);
  add(kDriverExtensions, false);
  add(kFxt1, false);
  if (context.framebuffer != nullptr && !context.config.indexMode)
    add(kFramebufferExtensions, false);
  return names;
}

// Of what follows a later version's number, only Mesa's own release still holds.
std::string versionOf(const std::string& library) {
  const bool isLater = library >= "1.6" && library[0] <= '9';
  if (!isLater) return library;
  const size_t vendorPart = library.find(" Mesa");
  return "1.5" + (vendorPart == std::string::npos ? "" : library.substr(vendorPart));
}

Result stringOf(const Context& context, GLenum name, bool makesUp) {
  if (name == GL_EXTENSIONS) return extensionsOf(context, makesUp);
  const std::string text = getText(context.gl, name);
  return name == GL_VERSION ? versionOf(text) : text;
}

}  // namespace

Result getString(Context& context, GLenum name) { return stringOf(context, name, true); }

Result getDriverString(Context& context, GLenum name) { return stringOf(context, name, false); }

}  // namespace osmesa::gl1
