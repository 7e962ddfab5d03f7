#pragma once

#include "webgl/context.h"

namespace osmesa::webgl {

// With the zero that ends it, which must be there.
int64_t textLength(const Pointer& text);
// Enough for any parameter of a uniform block.
int64_t blockValueCount(Context& context, GLuint program, GLuint block);

void setShaderText(Context& context, GLuint shader, Pointer& text);
// Each of `names` ends with a zero.
void setFeedbackVaryings(Context& context, GLuint program, GLsizei count, Pointer& names,
                         GLenum mode);
void setMatrix3(Context& context, GLint location, const GLfloat* value);
void setMatrix4(Context& context, GLint location, const GLfloat* value);

std::string logOf(Context& context, GLuint object, GLboolean isProgram);
// "type size name". `list` is the parameter of the program that counts such things.
std::string describeActive(Context& context, GLuint program, GLenum list, GLuint index);

}  // namespace osmesa::webgl
