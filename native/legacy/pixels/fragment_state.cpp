#include "legacy/pixels/fragment_state.h"

#include "context/context.h"

namespace osmesa {
namespace {

bool isAnyOn(const Functions& gl, std::initializer_list<GLenum> capabilities) {
  return std::any_of(capabilities.begin(), capabilities.end(),
                     [&](GLenum capability) { return isOn(gl, capability); });
}

}  // namespace

void forEachTextureUnit(Context& context, const std::function<void(int unit)>& visit) {
  if (context.textures.unitsTouched == 1) return visit(0);
  const GLenum active = getInteger(context.gl, GL_ACTIVE_TEXTURE);
  for (int unit = 0; unit < context.textures.unitsTouched; unit++) {
    context.gl.ActiveTexture(GL_TEXTURE0 + unit);
    visit(unit);
  }
  context.gl.ActiveTexture(active);
}

bool changesFragmentColors(Context& context) {
  const Functions& gl = context.gl;
  bool changes = isAnyOn(gl, {GL_FOG, GL_COLOR_SUM}) ||
                 (isOn(gl, GL_LIGHTING) &&
                  getInteger(gl, GL_LIGHT_MODEL_COLOR_CONTROL) == GL_SEPARATE_SPECULAR_COLOR);
  forEachTextureUnit(context, [&](int /*unit*/) {
    changes |= isAnyOn(gl, {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP});
  });
  return changes;
}

bool hasFragmentOperations(const Context& context) {
  const Functions& gl = context.gl;
  if (isAnyOn(gl, {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST, GL_BLEND, GL_COLOR_LOGIC_OP,
                   GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE})) {
    return true;
  }
  return isQueryActive(gl) || getIntegers(gl, GL_COLOR_WRITEMASK) != std::array{1, 1, 1, 1};
}

}  // namespace osmesa
