#pragma once

#include <stdexcept>
#include <string>

#include "base/gl_types.h"

namespace osmesa {

// Becomes a JavaScript exception. The codes are those of lib/errors.ts.
class Failure : public std::runtime_error {
 public:
  static constexpr const char* kArgumentType = "ERR_OSMESA_ARGUMENT_TYPE";
  static constexpr const char* kArgumentRange = "ERR_OSMESA_ARGUMENT_RANGE";
  static constexpr const char* kTooShort = "ERR_OSMESA_ARRAY_TOO_SHORT";
  static constexpr const char* kDetached = "ERR_OSMESA_DETACHED";
  static constexpr const char* kDestroyed = "ERR_OSMESA_DESTROYED";
  static constexpr const char* kState = "ERR_OSMESA_STATE";
  static constexpr const char* kLimit = "ERR_OSMESA_LIMIT";
  static constexpr const char* kUnsupported = "ERR_OSMESA_UNSUPPORTED";
  static constexpr const char* kDriverFault = "ERR_OSMESA_DRIVER_FAULT";
  static constexpr const char* kBackend = "ERR_OSMESA_BACKEND";
  static constexpr const char* kAddon = "ERR_OSMESA_ADDON";

  Failure(const char* code, const std::string& message)
      : std::runtime_error(message), code_(code) {}

  const char* code() const { return code_; }

 private:
  const char* code_;
};

// Ends a command, which then raises this error of GL's.
struct Refusal : std::exception {
  explicit Refusal(GLenum error) : error(error) {}

  GLenum error;
};

}  // namespace osmesa
