#include "gl1/attributes/saved_texture_units.h"

#include "gl1/context/context.h"
#include "gl1/textures/texture_parameters.h"

namespace osmesa::gl1 {
namespace {

using Values = StateWalk::Values;

void walkEnvironment(StateWalk& walk) {
  const Functions& gl = walk.gl;
  walk.parameters(GL_TEXTURE_FILTER_CONTROL, {GL_TEXTURE_LOD_BIAS}, gl.GetTexEnvfv, gl.TexEnvfv);
  walk.parameters(GL_TEXTURE_ENV,
                  {GL_TEXTURE_ENV_MODE, GL_TEXTURE_ENV_COLOR, GL_COMBINE_RGB, GL_COMBINE_ALPHA,
                   GL_RGB_SCALE, GL_ALPHA_SCALE},
                  gl.GetTexEnvfv, gl.TexEnvfv);
  for (GLenum i = 0; i < 3; i++) {
    walk.parameters(
        GL_TEXTURE_ENV,
        {GL_SRC0_RGB + i, GL_SRC0_ALPHA + i, GL_OPERAND0_RGB + i, GL_OPERAND0_ALPHA + i},
        gl.GetTexEnvfv, gl.TexEnvfv);
  }
  for (GLenum coordinate = GL_S; coordinate <= GL_Q; coordinate++) {
    walk.parameters(coordinate, {GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE}, gl.GetTexGenfv,
                    gl.TexGenfv);
    walk.visit(getFloats(gl.GetTexGenfv, coordinate, GL_EYE_PLANE), [&](const float* plane) {
      walk.withoutModelview([&] { gl.TexGenfv(coordinate, GL_EYE_PLANE, plane); });
    });
  }
}

// A name that has been deleted since is bound anew, unless it is now that of another target.
void walkBoundTexture(Context& context, StateWalk& walk, GLenum target) {
  const Functions& gl = walk.gl;
  bool isBack = true;
  walk.visit(Values{1.0 * boundTexture(context, target).name}, [&](const Values& saved) {
    const auto name = static_cast<GLuint>(saved[0]);
    const Texture* texture = context.textures.find(name);
    isBack = texture == nullptr || texture->target == target;
    bindTexture(context, target, isBack ? name : 0);
  });
  for (const GLenum name :
       {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T,
        GL_TEXTURE_WRAP_R, GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_PRIORITY, GL_TEXTURE_MIN_LOD,
        GL_TEXTURE_MAX_LOD, GL_TEXTURE_LOD_BIAS, GL_DEPTH_TEXTURE_MODE, GL_TEXTURE_COMPARE_MODE,
        GL_TEXTURE_COMPARE_FUNC, GL_GENERATE_MIPMAP}) {
    walk.visit(getFloats(gl.GetTexParameterfv, target, name), [&](const float* saved) {
      if (isBack) gl.TexParameterfv(target, name, saved);
    });
  }
  Texture& texture = boundTexture(context, target);
  const Values own = {1.0 * texture.baseLevel, 1.0 * texture.maxLevel, texture.anisotropy};
  walk.visit(own, [&](const Values& saved) {
    if (!isBack) return;
    setLevels(context, target, static_cast<int>(saved[0]), static_cast<int>(saved[1]));
    texture.anisotropy = static_cast<float>(saved[2]);
  });
}

// The unit must be the active one.
void walkUnit(Context& context, StateWalk walk, GLbitfield mask) {
  if ((mask & GL_POINT_BIT) != 0) {
    walk.parameters(GL_POINT_SPRITE, {GL_COORD_REPLACE}, walk.gl.GetTexEnvfv, walk.gl.TexEnvfv);
  }
  if (mask == GL_POINT_BIT) return;
  for (const GLenum target : kTextureTargets) walk.capability(target);
  for (GLenum name = GL_TEXTURE_GEN_S; name <= GL_TEXTURE_GEN_Q; name++) walk.capability(name);
  if ((mask & GL_TEXTURE_BIT) == 0) return;
  walkEnvironment(walk);
  for (const GLenum target : kTextureTargets) walkBoundTexture(context, walk, target);
}

}  // namespace

SavedTextureUnits::SavedTextureUnits(Context& context, GLbitfield mask)
    : mask_(mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT | GL_POINT_BIT)) {
  if (mask_ == 0) return;
  activeUnit_ = getInteger(context.gl, GL_ACTIVE_TEXTURE);
  units_.resize(std::min(context.textures.unitsTouched + 1, context.limits.textureUnits));
  forEachTextureUnit(context, static_cast<int>(units_.size()), [&](int unit) {
    walkUnit(context, StateWalk::saving(context.gl, units_[unit]), mask_);
  });
}

void SavedTextureUnits::restore(Context& context) {
  if (mask_ == 0) return;
  const auto saved = static_cast<int>(units_.size());
  forEachTextureUnit(context, std::max(saved, context.textures.unitsTouched), [&](int unit) {
    StateWalk::Saved& values = units_[std::min(unit, saved - 1)];
    walkUnit(context, StateWalk::restoring(context.gl, values), mask_);
  });
  if ((mask_ & GL_TEXTURE_BIT) != 0) context.gl.ActiveTexture(activeUnit_);
}

}  // namespace osmesa::gl1
