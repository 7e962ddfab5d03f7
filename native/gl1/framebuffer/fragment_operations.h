// What Mesa lacks or forgets of the operations of section 4.1.
#pragma once

#include <optional>

#include "driver/state.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

// EXT_blend_logic_op, which Mesa dropped, adds the equation GL_LOGIC_OP.
void blendEquation(Context& context, GLenum mode);
std::optional<Value> blendEquationState(Context& context, GLenum name);
// Until `state` ends, Mesa blends by that equation if the program asks for it.
void applyBlendEquation(const Context& context, StateOverride& state);

// Mesa gives the reference only as clamped to the stencil buffer that is bound just then.
void stencilFunc(Context& context, GLenum function, GLint reference, GLuint mask);
void restoreStencilReference(const Context& context);

}  // namespace osmesa::gl1
