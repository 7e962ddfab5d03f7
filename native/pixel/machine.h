// Puts the processor's vector units and cores to work on plain loops.
#pragma once

#include <atomic>
#include <functional>

#include "base/rect.h"

namespace osmesa::pixel {

// Tests turn these off, to compare the results.
struct Tuning {
  std::atomic<bool> fastPaths{true};
  std::atomic<bool> vectorUnits{true};
  std::atomic<bool> threads{true};
};
Tuning& tuning();

bool hasAvx2();

#ifdef __x86_64__
template <class Body>
__attribute__((target("avx2"), flatten)) void withAvx2(const Body& body) {
  body();
}
#endif

// Compiles `body` twice, and runs the AVX2 form where the processor has it. Neither form fuses
// a multiplication with an addition, so both give the same bits.
template <class Body>
void vectorised(const Body& body) {
#ifdef __x86_64__
  if (hasAvx2()) return withAvx2(body);
#endif
  body();
}

// Visits all rows of `rect` in bands, on several threads at once if the rectangle is large.
void inParallel(const Rect& rect, const std::function<void(const Rect&)>& visit);

}  // namespace osmesa::pixel
