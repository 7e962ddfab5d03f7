#include "gl1/imaging/filters.h"

#include "gl1/context/context.h"
#include "gl1/imaging/imaging_state.h"

namespace osmesa::gl1 {
namespace {

using pixel::Color;

const pixel::Table& filterOf(const Context& context, GLenum target) {
  return context.imaging.filters.at(target - GL_CONVOLUTION_1D);
}

pixel::FilterModes& modesOf(Context& context, GLenum target) {
  return context.attributes.imaging.filters.at(target - GL_CONVOLUTION_1D);
}

template <class Load>
void define(Context& context, GLenum target, GLenum internalFormat, Size size, Load load) {
  if (size.isNegative() || std::max(size.width, size.height) > kLargestFilter) {
    return context.raise(GL_INVALID_VALUE);
  }
  context.imaging.filters.at(target - GL_CONVOLUTION_1D) = {internalFormat, size,
                                                            load(modesOf(context, target).onLoad)};
}

}  // namespace

Size filterSize(const Context& context, GLenum target) { return filterOf(context, target).size; }

void convolutionFilter1D(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                         GLenum format, GLenum type, Pointer& image) {
  convolutionFilter2D(context, target, internalFormat, width, 1, format, type, image);
}

void convolutionFilter2D(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                         GLsizei height, GLenum format, GLenum type, Pointer& image) {
  define(context, target, internalFormat, {width, height}, [&](const pixel::ScaleBias& onLoad) {
    return unpackEntries(context, format, type, {width, height}, image, onLoad);
  });
}

void separableFilter2D(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                       GLsizei height, GLenum format, GLenum type, Pointer& row, Pointer& column) {
  define(context, target, internalFormat, {width, height}, [&](const pixel::ScaleBias& onLoad) {
    std::vector<Color> entries = unpackEntries(context, format, type, {width, 1}, row, onLoad);
    for (const Color& entry : unpackEntries(context, format, type, {height, 1}, column, onLoad)) {
      entries.push_back(entry);
    }
    return entries;
  });
}

void copyConvolutionFilter1D(Context& context, GLenum target, GLenum internalFormat, GLint x,
                             GLint y, GLsizei width) {
  copyConvolutionFilter2D(context, target, internalFormat, x, y, width, 1);
}

void copyConvolutionFilter2D(Context& context, GLenum target, GLenum internalFormat, GLint x,
                             GLint y, GLsizei width, GLsizei height) {
  if (!context.readTarget->gives(pixel::Kind::Color)) return context.raise(GL_INVALID_OPERATION);
  define(context, target, internalFormat, {width, height}, [&](const pixel::ScaleBias& onLoad) {
    return readEntries(context, {x, y, width, height}, onLoad);
  });
}

void convolutionParameter(Context& context, GLenum target, GLenum /*name*/, double value) {
  const auto mode = nearest<GLenum>(value);
  if (mode != GL_REDUCE && mode != GL_CONSTANT_BORDER && mode != GL_REPLICATE_BORDER) {
    return context.raise(GL_INVALID_ENUM);
  }
  modesOf(context, target).borderMode = mode;
}

void convolutionParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  pixel::FilterModes& modes = modesOf(context, target);
  if (name == GL_CONVOLUTION_BORDER_MODE) {
    convolutionParameter(context, target, name, values.number(0));
  } else if (name == GL_CONVOLUTION_BORDER_COLOR) {
    modes.borderColor = colorFrom(values, /*isColor=*/true);
    for (float& component : modes.borderColor) component = clampUnit(component);
  } else {
    const bool isScale = name == GL_CONVOLUTION_FILTER_SCALE;
    (isScale ? modes.onLoad.scale : modes.onLoad.bias) = colorFrom(values, /*isColor=*/false);
  }
}

void getConvolutionFilter(Context& context, GLenum target, GLenum format, GLenum type,
                          Pointer& image) {
  const pixel::Table& filter = filterOf(context, target);
  packEntries(context, format, type, filter.size, filter.internalFormat, filter.entries.data(),
              image);
}

void getSeparableFilter(Context& context, GLenum target, GLenum format, GLenum type, Pointer& row,
                        Pointer& column, Pointer& /*span*/) {
  const auto& [internalFormat, size, entries] = filterOf(context, target);
  packEntries(context, format, type, {size.width, 1}, internalFormat, entries.data(), row);
  packEntries(context, format, type, {size.height, 1}, internalFormat, entries.data() + size.width,
              column);
}

void getConvolutionParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  const pixel::Table& filter = filterOf(context, target);
  const pixel::FilterModes& modes = modesOf(context, target);
  switch (name) {
    case GL_CONVOLUTION_BORDER_MODE:
      return values.write(modes.borderMode);
    case GL_CONVOLUTION_BORDER_COLOR:
      return values.write(Value::of(modes.borderColor, true));
    case GL_CONVOLUTION_FILTER_SCALE:
      return values.write(Value::of(modes.onLoad.scale));
    case GL_CONVOLUTION_FILTER_BIAS:
      return values.write(Value::of(modes.onLoad.bias));
    case GL_CONVOLUTION_FORMAT:
      return values.write(filter.internalFormat);
    case GL_CONVOLUTION_WIDTH:
      return values.write(filter.size.width);
    case GL_MAX_CONVOLUTION_WIDTH:
      return values.write(kLargestFilter);
    default:
      if (target == GL_CONVOLUTION_1D) return context.raise(GL_INVALID_ENUM);
      values.write(name == GL_CONVOLUTION_HEIGHT ? filter.size.height : kLargestFilter);
  }
}

}  // namespace osmesa::gl1
