// Reading Mesa's state, and changing it for a while.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <vector>

#include "generated/functions.h"

namespace osmesa {

inline GLint getInteger(const Functions& gl, GLenum name) {
  GLint value = 0;
  gl.GetIntegerv(name, &value);
  return value;
}

// For up to four values.
inline std::array<GLfloat, 4> getFloats(const Functions& gl, GLenum name) {
  std::array<GLfloat, 4> values{};
  gl.GetFloatv(name, values.data());
  return values;
}

inline std::array<GLint, 4> getIntegers(const Functions& gl, GLenum name) {
  std::array<GLint, 4> values{};
  gl.GetIntegerv(name, values.data());
  return values;
}

inline bool isOn(const Functions& gl, GLenum capability) { return gl.IsEnabled(capability) != 0; }

inline bool isQueryActive(const Functions& gl) {
  GLint query = 0;
  gl.GetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &query);
  return query != 0;
}

inline std::string getText(const Functions& gl, GLenum name) {
  const GLubyte* text = gl.GetString(name);
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

// Undoes its changes when it ends. glPushAttrib would not do, as the program's stack may be full.
class StateOverride {
 public:
  explicit StateOverride(const Functions& gl) : gl_(gl) {}
  StateOverride(const StateOverride&) = delete;
  StateOverride& operator=(const StateOverride&) = delete;
  ~StateOverride() {
    for (auto undo = undos_.rbegin(); undo != undos_.rend(); ++undo) (*undo)();
  }

  void onExit(std::function<void()> undo) { undos_.push_back(std::move(undo)); }

  void set(GLenum capability, bool enabled) {
    if (isOn(gl_, capability) == enabled) return;
    onExit([restore = enabled ? gl_.Disable : gl_.Enable, capability] { restore(capability); });
    (enabled ? gl_.Enable : gl_.Disable)(capability);
  }

  void disable(std::initializer_list<GLenum> capabilities) {
    for (const GLenum capability : capabilities) set(capability, false);
  }

 private:
  const Functions& gl_;
  std::vector<std::function<void()>> undos_;
};

}  // namespace osmesa
