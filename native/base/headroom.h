// Mesa and LLVM crash when a small allocation fails. So whatever would hold on to memory first
// checks that some is left for them, which a limit on the address space may not leave.
#pragma once

#include <cstdint>

namespace osmesa {

// Throws std::bad_alloc unless `bytes` more can be had, with room to spare.
void requireHeadroom(int64_t bytes);

// For a texture, a query or the like: it is small, but a program can make any number.
inline void requireRoomForObject() { requireHeadroom(2048); }
// For names that stand for nothing yet.
inline void requireRoomForNames(int64_t count) { requireHeadroom(count * 256); }

}  // namespace osmesa
