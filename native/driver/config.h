#pragma once

#include <string>

#include "base/rect.h"

namespace osmesa {

enum class Conformance : uint8_t { Spec, Driver };

// The options of createContext, already checked and rounded to sizes that exist.
struct Config {
  // OpenGL ES 3 in place of desktop OpenGL. Only EGL has it.
  bool isEs = false;
  Size size;
  int depthBits = 0;
  int stencilBits = 0;
  int accumBits = 0;
  int samples = 0;
  bool doubleBuffer = false;
  bool indexMode = false;
  Conformance conformance = Conformance::Spec;
  std::string backend;
  // Empty for the system's.
  std::string library;
};

}  // namespace osmesa
