#pragma once

#include <cmath>
#include <cstdint>

namespace osmesa::pixel {

// The low 32 bits of an index's integer part, in two's complement.
inline uint32_t lowBitsOf(double index) {
  if (std::fabs(index) < 0x1p62) {
    const auto truncated = static_cast<int64_t>(index);
    return static_cast<uint32_t>(static_cast<double>(truncated) > index ? truncated - 1
                                                                        : truncated);
  }
  return std::isfinite(index) ? lowBitsOf(std::fmod(index, 0x1p32)) : 0;
}

}  // namespace osmesa::pixel
