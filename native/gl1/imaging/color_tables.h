#pragma once

#include "base/rect.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

// For colour tables and the histogram.
constexpr int kLargestTable = 1 << 16;

Size colorTableSize(const Context& context, GLenum target);

void colorTable(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                GLenum format, GLenum type, Pointer& table);
void copyColorTable(Context& context, GLenum target, GLenum internalFormat, GLint x, GLint y,
                    GLsizei width);
void colorSubTable(Context& context, GLenum target, GLsizei start, GLsizei count, GLenum format,
                   GLenum type, Pointer& data);
void copyColorSubTable(Context& context, GLenum target, GLsizei start, GLint x, GLint y,
                       GLsizei width);
void colorTableParameter(Context& context, GLenum target, GLenum name, Pointer& values);
void getColorTable(Context& context, GLenum target, GLenum format, GLenum type, Pointer& table);
void getColorTableParameter(Context& context, GLenum target, GLenum name, Pointer& values);

}  // namespace osmesa::gl1
