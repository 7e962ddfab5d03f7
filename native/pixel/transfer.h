#pragma once

#include "pixel/convolution.h"

namespace osmesa::pixel {

// Everything that pixel transfer depends on.
struct TransferState {
  const Modes& modes;
  const Maps& maps;
  const ImagingModes& imagingModes;
  ImagingData& imagingData;
  Matrix colorMatrix = kIdentityMatrix;
};

// The stages of section 3.6.5 that are in force for one kind of data, in their order.
class Transfer {
 public:
  // Changes nothing.
  Transfer() = default;
  // `dimensions` picks the filter; there is none for 3.
  Transfer(const TransferState& state, Kind from, Kind to, int dimensions = 2);

  // Whether every value comes out as it went in, but for clamping.
  bool isIdentity() const { return !changesValues_; }
  // Whether each channel of a result depends on nothing but that channel of one source pixel.
  bool keepsChannelsApart() const { return !convolution_ && !hasMatrix_; }
  bool convolves() const { return convolution_.has_value(); }
  bool gathersStatistics() const { return histogram_ != nullptr || minmax_ != nullptr; }
  // Whether a histogram or minmax swallows the pixels.
  bool sinks() const;
  Size resultSize(Size source) const;

  // Feeds the histogram and minmax. It is apart from `run`, which may skip or repeat pixels.
  void gatherStatistics(const Image& source) const;
  // The general path: fills `target` with `part` of the result.
  void run(const Image& source, const Rect& part, const Image& target) const;

 private:
  void prepareImaging(int dimensions);
  void readColors(const Image& row, Color* colors) const;
  void finishColors(Color* colors, int count) const;
  void transferValues(Kind kind, double* values, int count) const;
  void forEachRow(const Image& source, const Rect& part, const Convolution::WriteRow& write) const;

  std::optional<TransferState> state_;
  std::array<const Table*, 3> tables_{};
  std::optional<Convolution> convolution_;
  Histogram* histogram_ = nullptr;
  Minmax* minmax_ = nullptr;
  bool hasMatrix_ = false;
  bool changesValues_ = false;
};

}  // namespace osmesa::pixel
