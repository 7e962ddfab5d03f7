// What the commands of the imaging subset share.
#pragma once

#include "gl1/context/command.h"
#include "pixel/imaging.h"

namespace osmesa::gl1 {

inline constexpr std::array kImagingCapabilities = {GL_COLOR_TABLE,
                                                    GL_POST_CONVOLUTION_COLOR_TABLE,
                                                    GL_POST_COLOR_MATRIX_COLOR_TABLE,
                                                    GL_CONVOLUTION_1D,
                                                    GL_CONVOLUTION_2D,
                                                    GL_SEPARABLE_2D,
                                                    GL_HISTOGRAM,
                                                    GL_MINMAX};

// Null for a capability that is not one of those.
bool* imagingSwitch(pixel::ImagingModes& modes, GLenum capability);

// Entries for a table or a filter: no pixel transfer, but a scale and a bias of their own.
std::vector<pixel::Color> unpackEntries(const Context& context, GLenum format, GLenum type,
                                        Size size, const Pointer& pixels,
                                        const pixel::ScaleBias& onLoad);
// The same from the read buffer, which must hold colours.
std::vector<pixel::Color> readEntries(Context& context, const Rect& rect,
                                      const pixel::ScaleBias& onLoad);

// Floats are not clamped, so that a filter comes back as it was given.
void packEntries(const Context& context, GLenum format, GLenum type, Size size,
                 GLenum internalFormat, const pixel::Color* entries, const Pointer& pixels);

pixel::Color colorFrom(const Pointer& values, bool isColor);

// For a table or a histogram: `index` counts red, green, blue, alpha, luminance and intensity.
int componentBits(GLenum internalFormat, GLenum index);

}  // namespace osmesa::gl1
