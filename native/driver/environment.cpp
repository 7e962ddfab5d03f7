#include "driver/environment.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <string_view>

namespace osmesa {
namespace {

using std::string_view;

// Without its checks, or on a thread of its own, Mesa would follow pointers that it must not.
constexpr std::array<string_view, 3> kUnsafe = {"MESA_NO_ERROR", "mesa_no_error", "mesa_glthread"};

// These choose another driver, or leave out work or features.
constexpr std::array<string_view, 23> kSpoiling = {"GALLIUM_DRIVER",
                                                   "MESA_LOADER_DRIVER_OVERRIDE",
                                                   "GALLIUM_NOOP",
                                                   "GALLIUM_TESTS",
                                                   "GALLIUM_DDEBUG",
                                                   "GALLIUM_HUD",
                                                   "INTEL_BLACKHOLE_DEFAULT",
                                                   "LP_NO_RAST",
                                                   "SOFTPIPE_DEBUG",
                                                   "LP_NATIVE_VECTOR_WIDTH",
                                                   "GALLIVM_DEBUG",
                                                   "GALLIVM_LLC_OPTIONS",
                                                   "DRAW_USE_LLVM",
                                                   "DRAW_FSE",
                                                   "LP_PERF",
                                                   "ST_DEBUG",
                                                   "MESA_GLSL",
                                                   "MESA_GLSL_VERSION_OVERRIDE",
                                                   "force_glsl_version",
                                                   "MESA_EXTENSION_OVERRIDE",
                                                   "mesa_extension_override",
                                                   "MESA_EXTENSION_MAX_YEAR",
                                                   "MESA_HW_ACCEL_SELECT"};

// The settings of those that do no harm.
constexpr std::array<string_view, 3> kHarmless = {
    "GALLIUM_DRIVER=llvmpipe", "GALLIUM_DRIVER=softpipe", "LP_NATIVE_VECTOR_WIDTH=128"};

// Holds the place of a hidden entry.
char* placeholder() {
  static std::array<char, 16> entry = {"OSMESA_HIDDEN=1"};
  return entry.data();
}

bool isHidden(string_view entry, const Config& config) {
  const auto isIn = [name = entry.substr(0, entry.find('='))](const auto& names) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  const bool testsOwnLibrary = config.conformance == Conformance::Driver && !config.library.empty();
  const bool isHarmless = std::find(kHarmless.begin(), kHarmless.end(), entry) != kHarmless.end();
  return isIn(kUnsafe) || (isIn(kSpoiling) && !isHarmless && !testsOwnLibrary);
}

// Another thread's getenv sees either the old or the new.
template <class T>
void publish(T*& place, T* value) {
  __atomic_store_n(&place, value, __ATOMIC_RELEASE);
}

}  // namespace

HiddenVariables::HiddenVariables(const Config& config) {
  for (char** entry = environ; entry != nullptr && *entry != nullptr; entry++) {
    if (!isHidden(*entry, config)) continue;
    entries_.push_back(*entry);
    publish(*entry, placeholder());
  }
}

HiddenVariables::~HiddenVariables() {
  auto hidden = entries_.begin();
  for (char** entry = environ; hidden != entries_.end() && *entry != nullptr; entry++) {
    if (*entry == placeholder()) publish(*entry, *hidden++);
  }
}

void addVariable(const char* entry) {
  // It is never freed, as it becomes the environment.
  static auto& lists = *new std::vector<std::vector<char*>>();
  std::vector<char*> list;
  for (char** old = environ; old != nullptr && *old != nullptr; old++) list.push_back(*old);
  list.insert(list.end(), {const_cast<char*>(entry), nullptr});
  publish(environ, lists.emplace_back(std::move(list)).data());
}

}  // namespace osmesa
