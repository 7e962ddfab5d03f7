#include "gl1/imaging/color_tables.h"

#include "gl1/context/context.h"
#include "gl1/imaging/imaging_state.h"

namespace osmesa::gl1 {
namespace {

using pixel::Color;
using pixel::Table;

Table& tableOf(Context& context, GLenum target) {
  return isProxy(target) ? context.imaging.proxyTables.at(target - GL_PROXY_COLOR_TABLE)
                         : context.imaging.tables.at(target - GL_COLOR_TABLE);
}

pixel::ScaleBias& onLoad(Context& context, GLenum target) {
  return context.attributes.imaging.tables.at(target - GL_COLOR_TABLE).onLoad;
}

std::vector<Color> clamped(std::vector<Color> entries) {
  for (Color& color : entries) {
    for (float& component : color) component = clampUnit(component);
  }
  return entries;
}

template <class Load>
void define(Context& context, GLenum target, GLenum internalFormat, GLsizei width, Load load) {
  if (width != 0 && !isPowerOfTwo(width)) return context.raise(GL_INVALID_VALUE);
  const bool fits = width <= kLargestTable;
  if (isProxy(target)) {
    tableOf(context, target) = fits ? Table{internalFormat, {width, 1}, {}} : Table{0, {}, {}};
  } else if (fits) {
    tableOf(context, target) = {internalFormat, {width, 1}, clamped(load())};
  } else {
    context.raise(GL_TABLE_TOO_LARGE);
  }
}

template <class Load>
void replace(Context& context, GLenum target, GLsizei start, GLsizei count, Load load) {
  Table& table = tableOf(context, target);
  if (start < 0 || count < 0 || int64_t{start} + count > table.size.width) {
    return context.raise(GL_INVALID_VALUE);
  }
  const std::vector<Color> entries = clamped(load());
  std::copy(entries.begin(), entries.end(), table.entries.begin() + start);
}

}  // namespace

Size colorTableSize(const Context& context, GLenum target) {
  return context.imaging.tables.at(target - GL_COLOR_TABLE).size;
}

void colorTable(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                GLenum format, GLenum type, Pointer& table) {
  define(context, target, internalFormat, width, [&] {
    return unpackEntries(context, format, type, {width, 1}, table, onLoad(context, target));
  });
}

void copyColorTable(Context& context, GLenum target, GLenum internalFormat, GLint x, GLint y,
                    GLsizei width) {
  if (!context.readTarget->gives(pixel::Kind::Color)) return context.raise(GL_INVALID_OPERATION);
  define(context, target, internalFormat, width, [&] {
    return readEntries(context, {x, y, width, 1}, onLoad(context, target));
  });
}

void colorSubTable(Context& context, GLenum target, GLsizei start, GLsizei count, GLenum format,
                   GLenum type, Pointer& data) {
  replace(context, target, start, count, [&] {
    return unpackEntries(context, format, type, {count, 1}, data, onLoad(context, target));
  });
}

void copyColorSubTable(Context& context, GLenum target, GLsizei start, GLint x, GLint y,
                       GLsizei width) {
  if (!context.readTarget->gives(pixel::Kind::Color)) return context.raise(GL_INVALID_OPERATION);
  replace(context, target, start, width, [&] {
    return readEntries(context, {x, y, width, 1}, onLoad(context, target));
  });
}

void colorTableParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  pixel::ScaleBias& stage = onLoad(context, target);
  (name == GL_COLOR_TABLE_SCALE ? stage.scale : stage.bias) = colorFrom(values, /*isColor=*/false);
}

void getColorTable(Context& context, GLenum target, GLenum format, GLenum type, Pointer& table) {
  const Table& stored = tableOf(context, target);
  packEntries(context, format, type, stored.size, stored.internalFormat, stored.entries.data(),
              table);
}

void getColorTableParameter(Context& context, GLenum target, GLenum name, Pointer& values) {
  const Table& table = tableOf(context, target);
  if (name == GL_COLOR_TABLE_FORMAT) return values.write(table.internalFormat);
  if (name == GL_COLOR_TABLE_WIDTH) return values.write(table.size.width);
  if (name >= GL_COLOR_TABLE_RED_SIZE) {
    const int bits = componentBits(table.internalFormat, name - GL_COLOR_TABLE_RED_SIZE);
    return values.write(table.size.isEmpty() ? 0 : bits);
  }
  if (isProxy(target)) return context.raise(GL_INVALID_ENUM);
  const pixel::ScaleBias& stage = onLoad(context, target);
  values.write(Value::of(name == GL_COLOR_TABLE_SCALE ? stage.scale : stage.bias));
}

}  // namespace osmesa::gl1
