#include "pixel/kernels.h"

#include "base/numbers.h"
#include "pixel/machine.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace osmesa::pixel {
namespace {

#ifdef __x86_64__
// Each of these does as many pixels as whole vectors allow, and returns how many that was.

__attribute__((target("avx2"))) int shuffleWithAvx2(const BytePicks& picks, const uint8_t* from,
                                                    uint8_t* to, int count) {
  const ptrdiff_t sourceBytes = picks.sourceBytes;
  const ptrdiff_t targetBytes = picks.targetBytes;
  const auto step = static_cast<int>(16 / std::max(sourceBytes, targetBytes));
  std::array<int8_t, 16> order{};
  std::array<int8_t, 16> constants{};
  for (int i = 0; i < step * targetBytes; i++) {
    const int pick = picks.picks[i % targetBytes];
    order[i] = static_cast<int8_t>(pick < 0 ? -1 : i / targetBytes * sourceBytes + pick);
    constants[i] = pick == BytePicks::kFull ? -1 : 0;
  }
  const __m128i orderVector = _mm_loadu_si128(reinterpret_cast<const __m128i*>(order.data()));
  const __m128i constantVector = _mm_loadu_si128(reinterpret_cast<__m128i*>(constants.data()));
  // Loads and stores are 16 bytes wide, and must stay inside both rows.
  const auto reach = static_cast<int>(15 / std::min(sourceBytes, targetBytes) + 1);
  int x = 0;
#pragma GCC unroll 4
  for (; x <= count - reach; x += step) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(from + x * sourceBytes));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to + x * targetBytes),
                     _mm_or_si128(_mm_shuffle_epi8(bytes, orderVector), constantVector));
  }
  return x;
}

__attribute__((target("avx2"))) size_t roundWithAvx2(const float* from, uint8_t* to, size_t count) {
  size_t i = 0;
  for (; i + 32 <= count; i += 32) {
    __m256i steps[4];  // NOLINT(modernize-avoid-c-arrays): a template would drop the alignment
    for (size_t part = 0; part < 4; part++) {
      // NaN passes the minimum, and becomes a negative integer. Packing saturates those to 0.
      const __m256 capped = _mm256_min_ps(_mm256_set1_ps(1), _mm256_loadu_ps(from + i + part * 8));
      steps[part] = _mm256_cvttps_epi32(capped * 255.F + 0.5F);
    }
    const __m256i bytes = _mm256_packus_epi16(_mm256_packs_epi32(steps[0], steps[1]),
                                              _mm256_packs_epi32(steps[2], steps[3]));
    _mm256_storeu_si256(
        reinterpret_cast<__m256i*>(to + i),
        _mm256_permutevar8x32_epi32(bytes, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7)));
  }
  return i;
}
#endif

void lookUpInOrder(const ByteTables& tables, const uint8_t* from, uint8_t* to, ptrdiff_t count) {
#pragma GCC unroll 4
  for (ptrdiff_t x = 0; x < count; x++) {
    auto pixel = load<uint32_t>(from + x * 4);
    // Keeps the loop scalar: vector gathers take twice as long.
    asm("" : "+r"(pixel));
    store(to + x * 4, tables[0][pixel & 255] | tables[1][(pixel >> 8) & 255] |
                          tables[2][(pixel >> 16) & 255] | tables[3][pixel >> 24]);
  }
}

template <int TargetBytes>
void lookUpPixels(const BytePicks& picks, const ByteTables& tables, const uint8_t* from,
                  uint8_t* to, int count) {
  const ptrdiff_t sourceBytes = picks.sourceBytes;
  std::array<int, TargetBytes> offsets{};
  // The table of a constant byte is the same throughout, so any source byte will do.
  for (int i = 0; i < TargetBytes; i++) offsets[i] = std::max(picks.picks[i], 0);
  for (ptrdiff_t x = 0; x < count; x++) {
    const uint8_t* pixel = from + x * sourceBytes;
    uint32_t result = 0;
    for (int i = 0; i < TargetBytes; i++) result |= tables[i][pixel[offsets[i]]];
    std::memcpy(to + x * TargetBytes, &result, TargetBytes);
  }
}

}  // namespace

void shuffleBytes(const BytePicks& picks, const uint8_t* from, uint8_t* to, int count) {
  const BytePicks local = picks;
  ptrdiff_t x = 0;
#ifdef __x86_64__
  if (hasAvx2()) x = shuffleWithAvx2(local, from, to, count);
#endif
  for (int i = 0; i < local.targetBytes; i++) {
    const int pick = local.picks[i];
    const uint8_t constant = pick == BytePicks::kFull ? 255 : 0;
    for (ptrdiff_t at = x; at < count; at++) {
      to[at * local.targetBytes + i] = pick < 0 ? constant : from[at * local.sourceBytes + pick];
    }
  }
}

void lookUpBytes(const BytePicks& picks, const ByteTables& tables, const uint8_t* from, uint8_t* to,
                 int count) {
  if (picks.picks == std::array{0, 1, 2, 3}) return lookUpInOrder(tables, from, to, count);
  constexpr std::array kBySize = {lookUpPixels<1>, lookUpPixels<2>, lookUpPixels<3>,
                                  lookUpPixels<4>};
  kBySize.at(picks.targetBytes - 1)(picks, tables, from, to, count);
}

void roundToBytes(const float* from, uint8_t* to, size_t count) {
  size_t i = 0;
#ifdef __x86_64__
  if (hasAvx2()) i = roundWithAvx2(from, to, count);
#endif
  for (; i < count; i++) to[i] = static_cast<uint8_t>(toSteps(from[i], 255));
}

void sumToLuminance(const uint8_t* rgba, uint8_t* to, int count) {
  vectorised([=] {
    const uint8_t* __restrict from = rgba;
    uint8_t* __restrict row = to;
    const ptrdiff_t end = count;
    for (ptrdiff_t x = 0; x < end; x++) {
      const auto pixel = load<uint32_t>(from + x * 4);
      const uint32_t sum = (pixel & 255) + ((pixel >> 8) & 255) + ((pixel >> 16) & 255);
      row[x] = static_cast<uint8_t>(std::min(sum, 255U));
    }
  });
}

void depth24ToFloat(const uint8_t* from, uint8_t* to, int count) {
  vectorised([=] {
    const uint8_t* __restrict texels = from;
    uint8_t* __restrict row = to;
    const ptrdiff_t end = count;
    for (ptrdiff_t x = 0; x < end; x++) {
      const auto depth = static_cast<int32_t>(load<uint32_t>(texels + x * 4) >> 8);
      store(row + x * 4, static_cast<float>(depth) / 16777215.0F);
    }
  });
}

}  // namespace osmesa::pixel
