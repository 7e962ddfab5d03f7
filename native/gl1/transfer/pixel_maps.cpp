#include "gl1/transfer/pixel_maps.h"

#include "generated/gl1/groups.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

bool holdsColors(GLenum map) { return map >= GL_PIXEL_MAP_I_TO_R; }
bool takesIndices(GLenum map) { return map <= GL_PIXEL_MAP_I_TO_A; }

}  // namespace

int pixelMapSize(const Context& context, GLenum map) {
  return static_cast<int>(context.pixelMaps[map].size());
}

std::optional<Value> pixelMapState(Context& context, GLenum name) {
  if (!groups::isPixelMapName(name - kMapToSize)) return {};
  return pixelMapSize(context, name - kMapToSize);
}

Outcome refuseMapSize(Context& context, GLenum /*map*/, GLsizei size, Pointer& /*values*/) {
  if (size >= 1 && size <= context.limits.pixelMapSize) return Outcome::Forward;
  context.raise(GL_INVALID_VALUE);
  return Outcome::Handled;
}

void pixelMap(Context& context, GLenum map, GLsizei size, Pointer& values) {
  if (refuseMapSize(context, map, size, values) == Outcome::Handled) return;
  if (takesIndices(map) && !isPowerOfTwo(size)) return context.raise(GL_INVALID_VALUE);
  std::vector<double> entries(size);
  for (int i = 0; i < size; i++) {
    entries[i] = holdsColors(map) ? clampUnit(values.number(i, true)) : values.number(i);
  }
  context.pixelMaps[map] = std::move(entries);
}

void getPixelMap(Context& context, GLenum map, Pointer& values) {
  values.write(Value::of(context.pixelMaps[map], holdsColors(map)));
}

}  // namespace osmesa::gl1
