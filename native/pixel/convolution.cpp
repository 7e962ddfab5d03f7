#include "pixel/convolution.h"

#include "pixel/machine.h"

namespace osmesa::pixel {
namespace {

// Two colours. The compiler maps this to whatever vector registers the target has.
using Pair = float __attribute__((vector_size(32)));
// Sums in flight at once, enough to hide the latency of an addition.
constexpr int kPairsPerBlock = 4;
constexpr int kBlock = 2 * kPairsPerBlock;

struct Tap {
  const Color* source;
  std::array<Color, 2> weights;
};

// Rows are padded to whole blocks.
void weightedSum(const std::vector<Tap>& taps, Color* sums, int count) {
  vectorised([&] {
    for (int x = 0; x < count; x += kBlock) {
      std::array<Pair, kPairsPerBlock> block{};
      for (const Tap& tap : taps) {
        Pair weights;
        std::memcpy(&weights, &tap.weights, sizeof weights);
        for (size_t i = 0; i < kPairsPerBlock; i++) {
          Pair colors;
          std::memcpy(&colors, tap.source + x + 2 * i, sizeof colors);
          block[i] += colors * weights;
        }
      }
      for (size_t i = 0; i < kPairsPerBlock; i++) {
        const Pair sum = block[i];
        std::memcpy(static_cast<void*>(sums + x + 2 * i), &sum, sizeof sum);
      }
    }
  });
}

}  // namespace

Convolution::Convolution(const Table& filter, const FilterModes& modes, bool isSeparable)
    : size_(filter.size),
      weights_(size_.area()),
      borderMode_(modes.borderMode),
      borderColor_(modes.borderColor) {
  const BaseFormat format = BaseFormat::of(filter.internalFormat);
  for (int i = 0; i < size_.area(); i++) {
    const int x = i % size_.width;
    const int y = i / size_.width;
    for (int c = 0; c < 4; c++) {
      const int source = format.sourceOf(c);
      if (source < 0) {
        // A channel that the filter lacks passes through.
        weights_[i][c] = x == size_.width / 2 && y == size_.height / 2 ? 1 : 0;
      } else if (isSeparable) {
        weights_[i][c] = filter.entries[x][source] * filter.entries[size_.width + y][source];
      } else {
        weights_[i][c] = filter.entries[i][source];
      }
    }
  }
}

Size Convolution::resultSize(Size source) const {
  if (borderMode_ != GL_REDUCE) return source;
  return {std::max(0, source.width - size_.width + 1),
          std::max(0, source.height - size_.height + 1)};
}

void Convolution::readPadded(Size source, const Rect& span, const ReadRow& read,
                             Color* colors) const {
  const bool replicates = borderMode_ == GL_REPLICATE_BORDER;
  const int y = replicates ? std::clamp(span.y, 0, source.height - 1) : span.y;
  const Rect inside = Rect{span.x, y, span.width, 1}.clippedTo({0, 0, source.width, source.height});
  if (inside.isEmpty()) return std::fill(colors, colors + span.width, borderColor_);
  Color* first = colors + (inside.x - span.x);
  Color* end = first + inside.width;
  read(inside, first);
  std::fill(colors, first, replicates ? *first : borderColor_);
  std::fill(end, colors + span.width, replicates ? end[-1] : borderColor_);
}

void Convolution::run(Size source, const Rect& part, const ReadRow& read,
                      const WriteRow& write) const {
  const bool isCentred = borderMode_ != GL_REDUCE;
  const int left = part.x - (isCentred ? size_.width / 2 : 0);
  const int bottom = part.y - (isCentred ? size_.height / 2 : 0);
  const int spanWidth = part.width + size_.width - 1;
  const size_t stride = static_cast<size_t>(spanWidth) + kBlock;
  std::vector<Color> ring(stride * size_.height);
  std::vector<Color> sums(stride);
  std::vector<Tap> taps(weights_.size());
  const auto ringRow = [&](int row) { return &ring[row % size_.height * stride]; };

  int rowsRead = 0;
  for (int row = 0; row < part.height; row++) {
    for (; rowsRead < row + size_.height; rowsRead++) {
      readPadded(source, {left, bottom + rowsRead, spanWidth, 1}, read, ringRow(rowsRead));
    }
    for (int i = 0; i < size_.area(); i++) {
      taps[i] = {ringRow(row + i / size_.width) + i % size_.width, {weights_[i], weights_[i]}};
    }
    weightedSum(taps, sums.data(), part.width);
    write(part.y + row, sums.data());
  }
}

}  // namespace osmesa::pixel
