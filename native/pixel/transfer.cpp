#include "pixel/transfer.h"

namespace osmesa::pixel {
namespace {

// Rows are cut into pieces of this length, so that memory does not grow with their width.
constexpr int kLongestSpan = 1 << 14;

template <class Visitor>
void forEachColumnRange(const Rect& rect, Visitor&& visit) {
  for (int64_t x = 0; x < rect.width; x += kLongestSpan) {
    const auto width = static_cast<int>(std::min<int64_t>(kLongestSpan, rect.width - x));
    visit(Rect{rect.x + static_cast<int>(x), rect.y, width, rect.height});
  }
}

}  // namespace

Transfer::Transfer(const TransferState& state, Kind from, Kind to, int dimensions) : state_(state) {
  const Modes& modes = state.modes;
  const bool shifts = modes.indexShift != 0 || modes.indexOffset != 0;
  const bool scalesDepths = modes.depthScale != 1 || modes.depthBias != 0;
  switch (to) {
    case Kind::Depth:
      changesValues_ = scalesDepths;
      break;
    case Kind::DepthStencil:
      changesValues_ = scalesDepths || shifts || modes.mapStencil;
      break;
    case Kind::Stencil:
      changesValues_ = shifts || modes.mapStencil;
      break;
    case Kind::Index:
      changesValues_ = shifts || modes.mapColor;
      break;
    case Kind::Color:
      changesValues_ = from == Kind::Index || modes.mapColor || !modes.color.isIdentity();
      prepareImaging(dimensions);
  }
}

void Transfer::prepareImaging(int dimensions) {
  const ImagingModes& modes = state_->imagingModes;
  ImagingData& data = state_->imagingData;
  for (size_t i = 0; i < tables_.size(); i++) {
    if (!modes.tables[i].enabled || data.tables[i].entries.empty()) continue;
    tables_[i] = &data.tables[i];
    changesValues_ = true;
  }
  int filter = modes.filters[kFilter2D].enabled ? kFilter2D : kSeparableFilter;
  if (dimensions == 1) filter = kFilter1D;
  if (dimensions < 3 && modes.filters[filter].enabled && !data.filters[filter].size.isEmpty()) {
    convolution_.emplace(data.filters[filter], modes.filters[filter], filter == kSeparableFilter);
  }
  hasMatrix_ = state_->colorMatrix != kIdentityMatrix;
  changesValues_ = changesValues_ || convolves() || hasMatrix_ || !modes.postMatrix.isIdentity();
  if (modes.histogram && !data.histogram.counts.empty()) histogram_ = &data.histogram;
  const bool reachesMinmax = histogram_ == nullptr || !histogram_->sink;
  if (modes.minmax && reachesMinmax) minmax_ = &data.minmax;
}

bool Transfer::sinks() const {
  return (histogram_ != nullptr && histogram_->sink) || (minmax_ != nullptr && minmax_->sink);
}

Size Transfer::resultSize(Size source) const {
  return convolution_ ? convolution_->resultSize(source) : source;
}

void Transfer::readColors(const Image& row, Color* colors) const {
  const int count = row.size.width;
  if (row.encoding.kind == Kind::Index) {
    std::vector<double> indices(count);
    unpackValues(row, 0, indices.data());
    shiftIndices(state_->modes, indices.data(), count);
    state_->maps.indicesToColors(indices.data(), colors, count);
  } else {
    unpackColors(row, 0, colors);
    if (!changesValues_) return;
    state_->modes.color.apply(colors, count);
    if (state_->modes.mapColor) state_->maps.mapColors(colors, count);
  }
  if (tables_[kFirstTable] != nullptr) tables_[kFirstTable]->lookUp(colors, count);
}

void Transfer::finishColors(Color* colors, int count) const {
  if (!changesValues_) return;
  if (convolution_) state_->imagingModes.postConvolution.apply(colors, count);
  if (const Table* table = tables_[kPostConvolutionTable]) table->lookUp(colors, count);
  if (hasMatrix_) applyMatrix(state_->colorMatrix, colors, count);
  state_->imagingModes.postMatrix.apply(colors, count);
  if (const Table* table = tables_[kPostMatrixTable]) table->lookUp(colors, count);
}

void Transfer::transferValues(Kind kind, double* values, int count) const {
  if (kind == Kind::Depth) return scaleDepths(state_ ? state_->modes : Modes{}, values, count);
  if (!changesValues_) return;
  const Modes& modes = state_->modes;
  shiftIndices(modes, values, count);
  if (kind == Kind::Index ? modes.mapColor : modes.mapStencil) {
    const GLenum map = kind == Kind::Index ? GL_PIXEL_MAP_I_TO_I : GL_PIXEL_MAP_S_TO_S;
    state_->maps.mapIndices(map, values, count);
  }
}

void Transfer::forEachRow(const Image& source, const Rect& part,
                          const Convolution::WriteRow& write) const {
  const auto read = [&](const Rect& span, Color* colors) { readColors(source.part(span), colors); };
  const auto finish = [&](int y, Color* colors) {
    finishColors(colors, part.width);
    write(y, colors);
  };
  if (convolution_) return convolution_->run(source.size, part, read, finish);
  std::vector<Color> colors(part.width);
  for (int y = part.y; y < part.y + part.height; y++) {
    read({part.x, y, part.width, 1}, colors.data());
    finish(y, colors.data());
  }
}

void Transfer::gatherStatistics(const Image& source) const {
  const Size size = resultSize(source.size);
  if (!gathersStatistics() || size.isEmpty()) return;
  forEachColumnRange({0, 0, size.width, size.height}, [&](const Rect& columns) {
    forEachRow(source, columns, [&](int /*y*/, const Color* colors) {
      if (histogram_ != nullptr) histogram_->add(colors, columns.width);
      if (minmax_ != nullptr) minmax_->add(colors, columns.width);
    });
  });
}

void Transfer::run(const Image& source, const Rect& part, const Image& target) const {
  forEachColumnRange(part, [&](const Rect& columns) {
    const Image to = target.part({columns.x - part.x, 0, columns.width, columns.height});
    if (to.encoding.kind == Kind::Color) {
      return forEachRow(source, columns,
                        [&](int y, const Color* colors) { packColors(colors, to, y - part.y); });
    }
    const Image from = source.part(columns);
    std::vector<double> values(columns.width);
    for (int y = 0; y < columns.height; y++) {
      unpackValues(from, y, values.data());
      transferValues(to.encoding.kind, values.data(), columns.width);
      packValues(values.data(), to, y);
    }
  });
}

}  // namespace osmesa::pixel
