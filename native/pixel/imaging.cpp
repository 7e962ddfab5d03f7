#include "pixel/imaging.h"

#include "pixel/machine.h"

namespace osmesa::pixel {

BaseFormat BaseFormat::of(GLenum internalFormat) {
  const auto within = [&](GLenum first, GLenum last) {
    return internalFormat >= first && internalFormat <= last;
  };
  if (within(GL_ALPHA4, GL_ALPHA16)) return {GL_ALPHA};
  if (within(GL_LUMINANCE4, GL_LUMINANCE16)) return {GL_LUMINANCE};
  if (within(GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16)) return {GL_LUMINANCE_ALPHA};
  if (within(GL_INTENSITY4, GL_INTENSITY16)) return {GL_INTENSITY};
  if (within(GL_RGB4, GL_RGB16) || internalFormat == GL_R3_G3_B2) return {GL_RGB};
  if (within(GL_RGBA2, GL_RGBA16)) return {GL_RGBA};
  return {internalFormat};
}

int BaseFormat::sourceOf(int channel) const {
  if (name == GL_INTENSITY) return 0;
  if (channel == kAlpha) return hasComponent(GL_ALPHA) ? kAlpha : -1;
  if (name == GL_ALPHA) return -1;
  return hasComponent(GL_LUMINANCE) ? 0 : channel;
}

Color BaseFormat::queried(const Color& stored) const {
  const bool hasColor = hasComponent(GL_RED);
  return {name == GL_ALPHA ? 0 : stored[0], hasColor ? stored[1] : 0, hasColor ? stored[2] : 0,
          hasComponent(GL_ALPHA) ? stored[kAlpha] : 1};
}

bool BaseFormat::hasComponent(GLenum component) const {
  switch (component) {
    case GL_ALPHA:
      return name == GL_ALPHA || name == GL_LUMINANCE_ALPHA || name == GL_RGBA;
    case GL_LUMINANCE:
      return name == GL_LUMINANCE || name == GL_LUMINANCE_ALPHA;
    case GL_INTENSITY:
      return name == GL_INTENSITY;
    default:
      return name == GL_RGB || name == GL_RGBA;
  }
}

void Table::lookUp(Color* colors, int count) const {
  const BaseFormat format = BaseFormat::of(internalFormat);
  for (int c = 0; c < 4; c++) {
    const int source = format.sourceOf(c);
    if (source < 0) continue;
    for (int x = 0; x < count; x++) {
      colors[x][c] = entries[entryFor(colors[x][c], entries.size())][source];
    }
  }
}

void Histogram::add(const Color* colors, int count) {
  for (int x = 0; x < count; x++) {
    for (int c = 0; c < 4; c++) counts[entryFor(colors[x][c], counts.size())][c]++;
  }
}

void Minmax::add(const Color* colors, int count) {
  for (int x = 0; x < count; x++) {
    for (int c = 0; c < 4; c++) {
      least[c] = std::min(least[c], colors[x][c]);
      most[c] = std::max(most[c], colors[x][c]);
    }
  }
}

void applyMatrix(const Matrix& matrix, Color* colors, int count) {
  vectorised([m = matrix, colors, count] {
    for (int x = 0; x < count; x++) {
      const Color in = colors[x];
      for (int c = 0; c < 4; c++) {
        colors[x][c] = m[c] * in[0] + m[4 + c] * in[1] + m[8 + c] * in[2] + m[12 + c] * in[3];
      }
    }
  });
}

}  // namespace osmesa::pixel
