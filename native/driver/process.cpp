#include "driver/process.h"

#include <malloc.h>
#include <pwd.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <mutex>
#include <vector>

#include "driver/environment.h"

namespace osmesa {
namespace {

// glibc would return Mesa's scratch memory to the system after every draw, and fault it in again
// for the next. Freeing one large block raises its thresholds, as it does for any program, and
// unlike mallopt leaves the user's own settings in force.
void keepScratchMemory() {
#ifdef __GLIBC__
  constexpr size_t kJustUnderLargestThreshold = size_t{31} << 20;
  void* volatile block = std::malloc(kJustUnderLargestThreshold);
  std::free(block);
#endif
}

// glibc reserves 64 MiB for each thread that allocates. Under a limit on the address space, Mesa's
// threads would so take whatever is left, while Mesa still needs some to start.
void shareHeapsUnderALimit() {
#ifdef __GLIBC__
  rlimit limit{};
  const bool isLimited = getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
  if (isLimited && std::getenv("MALLOC_ARENA_MAX") == nullptr) mallopt(M_ARENA_MAX, 1);
#endif
}

bool canCreate(std::filesystem::path folder) {
  while (access(folder.c_str(), F_OK) != 0 && folder.has_relative_path()) {
    folder = folder.parent_path();
  }
  return access(folder.c_str(), W_OK) == 0;
}

// Mesa complains on stderr when it cannot make its shader cache.
void silenceShaderCache() {
  for (const char* choice : {"MESA_SHADER_CACHE_DIR", "MESA_SHADER_CACHE_DISABLE"}) {
    if (std::getenv(choice) != nullptr) return;
  }
  std::vector<std::filesystem::path> folders;
  if (const char* cache = std::getenv("XDG_CACHE_HOME")) {
    folders.emplace_back(cache);
  } else {
    // Mesa's versions differ in which of the two homes they use.
    passwd entry{};
    passwd* user = nullptr;
    std::vector<char> texts(1 << 14);
    getpwuid_r(getuid(), &entry, texts.data(), texts.size(), &user);
    if (user != nullptr) folders.push_back(std::filesystem::path(user->pw_dir) / ".cache");
    if (const char* home = std::getenv("HOME")) {
      folders.push_back(std::filesystem::path(home) / ".cache");
    }
  }
  for (const auto& folder : folders) {
    // Mesa makes the folder itself, but not its parents.
    const bool hasParent = access(folder.parent_path().c_str(), F_OK) == 0;
    if (!hasParent || !canCreate(folder)) return addVariable("MESA_SHADER_CACHE_DISABLE=true");
  }
}

}  // namespace

void prepareProcess() {
  static std::once_flag once;
  std::call_once(once, [] {
    shareHeapsUnderALimit();
    keepScratchMemory();
    silenceShaderCache();
  });
}

}  // namespace osmesa
