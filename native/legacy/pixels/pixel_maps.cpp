#include "legacy/pixels/pixel_maps.h"

#include "context/context.h"
#include "generated/groups.h"

namespace osmesa {
namespace {

constexpr GLenum kMapToSize = GL_PIXEL_MAP_I_TO_I_SIZE - GL_PIXEL_MAP_I_TO_I;

bool holdsColors(GLenum map) { return map >= GL_PIXEL_MAP_I_TO_R; }
bool takesIndices(GLenum map) { return map <= GL_PIXEL_MAP_I_TO_A; }

}  // namespace

int pixelMapSize(const Context& context, GLenum map) {
  return context.followsSpec ? static_cast<int>(context.pixelMaps[map].size())
                             : getInteger(context.gl, map + kMapToSize);
}

std::optional<Value> pixelMapState(Context& context, GLenum name) {
  if (countForPixelMapName(name - kMapToSize) == 0) return {};
  return pixelMapSize(context, name - kMapToSize);
}

bool pixelMap(Context& context, GLenum map, GLsizei size, Pointer& values) {
  if (size < 1 || size > context.limits.pixelMapSize) return context.raiseIfError(GL_INVALID_VALUE);
  if (!context.followsSpec) return false;
  if (takesIndices(map) && !isPowerOfTwo(size)) return context.raiseIfError(GL_INVALID_VALUE);
  std::vector<double> entries(size);
  for (int i = 0; i < size; i++) {
    entries[i] = holdsColors(map) ? clampUnit(values.number(i, true)) : values.number(i);
  }
  context.pixelMaps[map] = std::move(entries);
  return true;
}

void getPixelMap(Context& context, GLenum map, Pointer& values) {
  values.write(Value::of(context.pixelMaps[map], holdsColors(map)));
}

}  // namespace osmesa
