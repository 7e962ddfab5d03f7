// The inner loops of the fast paths. Each converts `count` pixels.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace osmesa::pixel {

// For each byte of a target pixel, the byte of the source pixel that it comes from.
struct BytePicks {
  static constexpr int kZero = -1;
  static constexpr int kFull = -2;

  int sourceBytes = 0;
  int targetBytes = 0;
  std::array<int, 4> picks{};
};

// For each byte of a target pixel, its value for every source byte, shifted into place.
using ByteTables = std::array<std::array<uint32_t, 256>, 4>;

void shuffleBytes(const BytePicks& picks, const uint8_t* from, uint8_t* to, int count);
// A pick below 0 reads entry 0.
void lookUpBytes(const BytePicks& picks, const ByteTables& tables, const uint8_t* from, uint8_t* to,
                 int count);
// This one counts components.
void roundToBytes(const float* from, uint8_t* to, size_t count);
void sumToLuminance(const uint8_t* rgba, uint8_t* to, int count);
void depth24ToFloat(const uint8_t* from, uint8_t* to, int count);

}  // namespace osmesa::pixel
