#include "pixel/machine.h"

#include <sched.h>

#include <cstdlib>
#include <future>
#include <thread>
#include <vector>

namespace osmesa::pixel {
namespace {

// Starting a thread takes about as long as converting a tenth of this.
constexpr int64_t kPixelsWorthAThread = 1 << 17;
constexpr int kMostThreads = 4;
// More bands than threads, so that a core that starts late or is busy delays the others little.
constexpr int kBandsPerThread = 8;

int usableCores() {
  // Whoever limits Mesa's threads, as the pool does, wants ours limited too.
  if (const char* limit = std::getenv("LP_NUM_THREADS")) {
    return static_cast<int>(std::clamp(std::strtol(limit, nullptr, 10), 1L, long{kMostThreads}));
  }
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return static_cast<int>(std::thread::hardware_concurrency());
}

}  // namespace

Tuning& tuning() {
  static Tuning switches;
  return switches;
}

bool hasAvx2() {
#ifdef __x86_64__
  return __builtin_cpu_supports("avx2") && tuning().vectorUnits.load(std::memory_order_relaxed);
#else
  return false;
#endif
}

void inParallel(const Rect& rect, const std::function<void(const Rect&)>& visit) {
  static const int cores = std::min(usableCores(), kMostThreads);
  const int64_t threads = std::min<int64_t>(cores, rect.size().area() / kPixelsWorthAThread);
  if (threads < 2 || !tuning().threads) return visit(rect);

  std::vector<Rect> bands;
  rect.forEachBand(rect.size().area() / (threads * kBandsPerThread),
                   [&](const Rect& band) { bands.push_back(band); });
  std::atomic<size_t> next{0};
  const auto work = [&] {
    for (size_t i = next++; i < bands.size(); i = next++) visit(bands[i]);
  };
  std::vector<std::future<void>> others;
  for (int i = 1; i < threads; i++) {
    others.push_back(std::async(std::launch::async | std::launch::deferred, work));
  }
  work();
  for (auto& other : others) other.get();
}

}  // namespace osmesa::pixel
