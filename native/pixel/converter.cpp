#include "pixel/converter.h"

#include "pixel/machine.h"

namespace osmesa::pixel {
namespace {

// Filling the tables costs as much as 256 pixels on the general path.
constexpr int64_t kPixelsWorthTables = 1024;

bool isBytes(const Encoding& encoding) { return encoding.type == GL_UNSIGNED_BYTE; }

int pickFor(const Encoding& from, int channel) {
  if (from.kind != Kind::Color) return 0;
  for (int i = 0; i < from.components; i++) {
    const int held = from.channels[i];
    if (held == channel || (held == kLuminance && channel != kAlpha)) return i;
  }
  return channel == kAlpha ? BytePicks::kFull : BytePicks::kZero;
}

}  // namespace

Converter::Converter(const Transfer& transfer, const Image& source, const Image& target,
                     int64_t pixels)
    : transfer_(transfer),
      path_(choosePath(source, target, pixels)),
      picks_{source.encoding.pixelBytes, target.encoding.pixelBytes} {
  for (int i = 0; i < target.encoding.components; i++) {
    picks_.picks[i] = pickFor(source.encoding, target.encoding.channels[i]);
  }
  if (path_ == Path::LookUp) fillTables(source.encoding, target.encoding);
}

Converter::Path Converter::choosePath(const Image& source, const Image& target,
                                      int64_t pixels) const {
  const Encoding& from = source.encoding;
  const Encoding& to = target.encoding;
  if (!tuning().fastPaths || target.swapBytes || !to.isTight()) return Path::General;
  const bool isIdentity = transfer_.isIdentity();
  if (isIdentity && from.type == kDepth24 && !source.swapBytes && to.type == GL_FLOAT) {
    return Path::Depth24ToFloat;
  }
  if (!isBytes(from) || !isBytes(to)) return Path::General;
  if (to.hasLuminance()) {
    const bool isPlainSum = isIdentity && from.format == GL_RGBA && to.format == GL_LUMINANCE;
    return isPlainSum ? Path::Luminance : Path::General;
  }
  if (!from.isTight() && from.kind == Kind::Stencil) return Path::General;
  if (isIdentity) return from == to ? Path::Copy : Path::Shuffle;
  const bool fitsTables =
      from.kind == Kind::Index ? !transfer_.convolves() : transfer_.keepsChannelsApart();
  return fitsTables && pixels >= kPixelsWorthTables ? Path::LookUp : Path::General;
}

// The general path fills the tables, so the two cannot disagree.
void Converter::fillTables(const Encoding& from, const Encoding& to) {
  const Picture ramp(from, {256, 1});
  for (int i = 0; i < 256 * from.pixelBytes; i++) {
    ramp.image().data[i] = static_cast<uint8_t>(i / from.pixelBytes);
  }
  const Picture results(to, {256, 1});
  transfer_.run(ramp.image(), ramp.image().bounds(), results.image());
  tables_ = std::make_unique<ByteTables>();
  for (int i = 0; i < 256 * to.pixelBytes; i++) {
    const int byte = i % to.pixelBytes;
    (*tables_)[byte][i / to.pixelBytes] = uint32_t{results.image().data[i]} << (8 * byte);
  }
}

void Converter::convertRow(const uint8_t* from, uint8_t* to, int count) const {
  switch (path_) {
    case Path::Shuffle:
      return shuffleBytes(picks_, from, to, count);
    case Path::Luminance:
      return sumToLuminance(from, to, count);
    case Path::Depth24ToFloat:
      return depth24ToFloat(from, to, count);
    case Path::LookUp:
      return lookUpBytes(picks_, *tables_, from, to, count);
    default:
      std::memcpy(to, from, static_cast<size_t>(count) * picks_.targetBytes);
  }
}

void Converter::convert(const Image& source, const Rect& part, const Image& target) const {
  if (part.isEmpty()) return;
  const auto convertBand = [&](const Rect& band) {
    const Image to = target.part({0, band.y - part.y, band.width, band.height});
    if (path_ == Path::General) return transfer_.run(source, band, to);
    const Image from = source.part(band);
    for (int y = 0; y < band.height; y++) convertRow(from.row(y), to.row(y), band.width);
  };
  // A short PACK_ROW_LENGTH makes rows overlap, and then the later one must win.
  const int64_t rowBits = int64_t{part.width} * std::max(target.encoding.pixelBytes * 8, 1);
  const bool rowsOverlap = std::abs(target.rowStride) * 8 < rowBits + target.firstBit;
  if (!isHeavy() || rowsOverlap) return convertBand(part);
  inParallel(part, convertBand);
}

void convert(const Transfer& transfer, const Image& source, const Image& target) {
  forEachPart(target.encoding.kind, [&](Kind part) {
    const Image from = source.only(part);
    const Image to = target.only(part);
    Converter(transfer, from, to, to.size.area()).convert(from, to.bounds(), to);
  });
}

}  // namespace osmesa::pixel
