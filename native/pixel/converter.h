#pragma once

#include "pixel/kernels.h"
#include "pixel/transfer.h"

namespace osmesa::pixel {

// Unpack, transfer and pack as one step. All fast paths are chosen here.
class Converter {
 public:
  enum class Path : uint8_t { General, Copy, Shuffle, Luminance, Depth24ToFloat, LookUp };

  // Only the encodings and byte orders of the images count. `pixels` is the size of the whole job.
  Converter(const Transfer& transfer, const Image& source, const Image& target, int64_t pixels);

  Path path() const { return path_; }
  // Whether the work is bound by the processor rather than by memory, and so is shared by threads.
  bool isHeavy() const { return path_ == Path::General || path_ == Path::LookUp; }
  // Fills `target` with `part` of the transfer's result.
  void convert(const Image& source, const Rect& part, const Image& target) const;

 private:
  Path choosePath(const Image& source, const Image& target, int64_t pixels) const;
  void fillTables(const Encoding& from, const Encoding& to);
  void convertRow(const uint8_t* from, uint8_t* to, int count) const;

  const Transfer& transfer_;
  Path path_;
  BytePicks picks_;
  std::unique_ptr<ByteTables> tables_;
};

// Converts a whole image. `target` has the size of the transfer's result.
void convert(const Transfer& transfer, const Image& source, const Image& target);

}  // namespace osmesa::pixel
