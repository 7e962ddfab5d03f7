// What keeps one call from exhausting the process. docs/api.md lists these.
#pragma once

#include <cstdint>

namespace osmesa::quota {

constexpr int kContexts = 1024;
constexpr int64_t kSurfaceBytes = int64_t{4} << 30;
// For a buffer object, a display list, or an array that the addon makes.
constexpr int64_t kArrayBytes = int64_t{1} << 30;
constexpr int kNamesInOneCall = 1 << 20;
constexpr int kListNames = 1 << 22;
constexpr int kListNesting = 64;
// Nested calls multiply: two lines that call their own list would run 2^64 times.
constexpr int64_t kNestedListCalls = int64_t{1} << 24;
constexpr int64_t kMeshPoints = int64_t{1} << 22;
// In all instances of one WebGL draw.
constexpr int64_t kDrawnVertices = int64_t{1} << 28;

}  // namespace osmesa::quota
