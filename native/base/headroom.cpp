#include "base/headroom.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <vector>

namespace osmesa {
namespace {

// Compiling a shader, or a scene of Mesa's rasterizer, takes less than this.
constexpr int64_t kSpareBytes = 96 << 20;
// Small requests are added up to this much before the system is asked.
constexpr int64_t kBytesWorthAsking = 1 << 20;

// Compiled code cannot lie in the heap.
constexpr int64_t kSpareMappedBytes = 16 << 20;

bool canMap(int64_t bytes) {
  void* block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return block != MAP_FAILED && munmap(block, bytes) == 0;
}

// The heap keeps the address space of what has been freed, and lends it out again.
bool canBorrowFromHeap(int64_t bytes) {
  constexpr int64_t kPiece = 4 << 20;
  std::vector<std::unique_ptr<void, void (*)(void*)>> blocks;
  for (int64_t held = -bytes; held < kSpareBytes;) {
    const int64_t size = blocks.empty() ? std::max(bytes, kPiece) : kPiece;
    if (blocks.emplace_back(std::malloc(size), std::free) == nullptr) return false;
    held += size;
  }
  return canMap(kSpareMappedBytes);
}

}  // namespace

void requireHeadroom(int64_t bytes) {
  thread_local int64_t unchecked = 0;
  if (unchecked + bytes < kBytesWorthAsking) {
    unchecked += bytes;
    return;
  }
  if (!canMap(bytes + kSpareBytes) && !canBorrowFromHeap(bytes)) throw std::bad_alloc();
  unchecked = 0;
}

}  // namespace osmesa
