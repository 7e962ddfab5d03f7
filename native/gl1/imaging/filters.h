#pragma once

#include "base/rect.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

// The longest side of a convolution filter.
constexpr int kLargestFilter = 33;

Size filterSize(const Context& context, GLenum target);

void convolutionFilter1D(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                         GLenum format, GLenum type, Pointer& image);
void convolutionFilter2D(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                         GLsizei height, GLenum format, GLenum type, Pointer& image);
void separableFilter2D(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                       GLsizei height, GLenum format, GLenum type, Pointer& row, Pointer& column);
void copyConvolutionFilter1D(Context& context, GLenum target, GLenum internalFormat, GLint x,
                             GLint y, GLsizei width);
void copyConvolutionFilter2D(Context& context, GLenum target, GLenum internalFormat, GLint x,
                             GLint y, GLsizei width, GLsizei height);
void convolutionParameter(Context& context, GLenum target, GLenum name, double value);
void convolutionParameter(Context& context, GLenum target, GLenum name, Pointer& values);
void getConvolutionFilter(Context& context, GLenum target, GLenum format, GLenum type,
                          Pointer& image);
void getSeparableFilter(Context& context, GLenum target, GLenum format, GLenum type, Pointer& row,
                        Pointer& column, Pointer& span);
void getConvolutionParameter(Context& context, GLenum target, GLenum name, Pointer& values);

}  // namespace osmesa::gl1
