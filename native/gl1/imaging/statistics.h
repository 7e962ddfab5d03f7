#pragma once

#include "base/rect.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

Size histogramSize(const Context& context);

void histogram(Context& context, GLenum target, GLsizei width, GLenum internalFormat,
               GLboolean sink);
void resetHistogram(Context& context, GLenum target);
void getHistogram(Context& context, GLenum target, GLboolean reset, GLenum format, GLenum type,
                  Pointer& values);
void getHistogramParameter(Context& context, GLenum target, GLenum name, Pointer& values);

void minmax(Context& context, GLenum target, GLenum internalFormat, GLboolean sink);
void resetMinmax(Context& context, GLenum target);
void getMinmax(Context& context, GLenum target, GLboolean reset, GLenum format, GLenum type,
               Pointer& values);
void getMinmaxParameter(Context& context, GLenum target, GLenum name, Pointer& values);

}  // namespace osmesa::gl1
