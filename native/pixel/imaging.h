// The state and the stages of the imaging subset, apart from convolution itself.
#pragma once

#include "base/vectors.h"
#include "pixel/modes.h"

namespace osmesa::pixel {

// Which of red, green, blue and alpha an internal format keeps.
struct BaseFormat {
  GLenum name = GL_RGBA;

  static BaseFormat of(GLenum internalFormat);
  // The channel of a stored colour that stands for `channel`, or -1 if the format lacks it.
  int sourceOf(int channel) const;
  // A stored colour as a query returns it: table 6.1 of the specification.
  Color queried(const Color& stored) const;
  bool hasComponent(GLenum component) const;
};

// A colour table, or a convolution filter.
struct Table {
  GLenum internalFormat = GL_RGBA;
  Size size;
  std::vector<Color> entries;

  void lookUp(Color* colors, int count) const;
};

struct FilterModes {
  bool enabled = false;
  GLenum borderMode = GL_REDUCE;
  Color borderColor{};
  ScaleBias onLoad;
};

struct ColorTableModes {
  bool enabled = false;
  ScaleBias onLoad;
};

// Tables come in the order of their stages; filters as 1D, 2D, separable.
constexpr int kFirstTable = 0;
constexpr int kPostConvolutionTable = 1;
constexpr int kPostMatrixTable = 2;
constexpr int kFilter1D = 0;
constexpr int kFilter2D = 1;
constexpr int kSeparableFilter = 2;

// The part that glPushAttrib saves.
struct ImagingModes {
  std::array<ColorTableModes, 3> tables;
  std::array<FilterModes, 3> filters;
  ScaleBias postConvolution;
  ScaleBias postMatrix;
  bool histogram = false;
  bool minmax = false;
};

struct Histogram {
  GLenum internalFormat = GL_RGBA;
  int width = 0;
  bool sink = false;
  std::vector<std::array<uint32_t, 4>> counts;

  void add(const Color* colors, int count);
};

struct Minmax {
  static constexpr float kLargest = std::numeric_limits<float>::max();

  GLenum internalFormat = GL_RGBA;
  bool sink = false;
  Color least = {kLargest, kLargest, kLargest, kLargest};
  Color most = {-kLargest, -kLargest, -kLargest, -kLargest};

  void add(const Color* colors, int count);
};

struct ImagingData {
  std::array<Table, 3> tables;
  // The separable filter's entries are its row, then its column.
  std::array<Table, 3> filters;
  Histogram histogram;
  Minmax minmax;
  // These have sizes, but no entries.
  std::array<Table, 3> proxyTables;
  Histogram proxyHistogram;
};

void applyMatrix(const Matrix& matrix, Color* colors, int count);

}  // namespace osmesa::pixel
