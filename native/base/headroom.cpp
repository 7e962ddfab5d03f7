#include "base/headroom.h"

#include <malloc.h>
#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace osmesa {
namespace {

// Compiling a shader, or a scene of Mesa's rasterizer, takes less than this.
constexpr int64_t kSpareBytes = 96 << 20;
// Small requests are added up to this much before the system is asked.
constexpr int64_t kBytesWorthAsking = 1 << 20;

// Compiled code and V8's pages cannot lie in the heap.
constexpr int64_t kSpareMappedBytes = 16 << 20;

bool canMap(int64_t bytes) {
  void* block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return block != MAP_FAILED && munmap(block, bytes) == 0;
}

// glibc's heap keeps the address space of what has been freed, and lends it out again.
int64_t freeBytesInHeap() {
#if !defined(__GLIBC__)
  return 0;
#elif __GLIBC_PREREQ(2, 33)
  return static_cast<int64_t>(mallinfo2().fordblks);
#else
  return static_cast<unsigned>(mallinfo().fordblks);
#endif
}

}  // namespace

void requireHeadroom(int64_t bytes) {
  thread_local int64_t unchecked = 0;
  if (unchecked + bytes < kBytesWorthAsking) {
    unchecked += bytes;
    return;
  }
  const int64_t wanted = bytes + kSpareBytes;
  const bool fits =
      canMap(wanted) || canMap(std::max(kSpareMappedBytes, wanted - freeBytesInHeap()));
  if (!fits) throw std::bad_alloc();
  unchecked = 0;
}

}  // namespace osmesa
