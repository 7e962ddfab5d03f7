// EXT_texture_filter_anisotropic. Mesa's filter visits every texel under a pixel, which can take
// for ever, and it blurs what asks for NEAREST. So the addon keeps a texture's anisotropy to
// itself. A shader samples the texture once more, with that filter, on a spare unit and only where
// it is cheap.
#pragma once

#include "driver/state.h"
#include "gl1/shading/texture_stages.h"

namespace osmesa::gl1 {

void setAnisotropy(Context& context, GLenum target, double degree);
std::optional<Value> anisotropyState(Context& context, GLenum name);

// Whether the active unit's texture at `target` asks for that filter, and its own filters suit it.
bool asksForAnisotropy(Context& context, GLenum target);

// Defines `vec4 sampleSlanted(sampler2D plain, sampler2D slanted, vec4 levels, vec4 coordinates)`.
extern const char* const kSlantedSampling;
// Gives the current program that function's `slanted` and `levels` for the active unit.
void supplySlanted(Context& context, const TextureStage& stage);

}  // namespace osmesa::gl1
