// Reading Mesa's state, and changing it for a while.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <string>
#include <vector>

#include "base/vectors.h"
#include "generated/mesa/functions.h"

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

inline Matrix getMatrix(const Functions& gl, GLenum name) {
  Matrix values{};
  gl.GetFloatv(name, values.data());
  return values;
}

// For the queries that take an object, such as a light, and the name of one of its parameters.
inline Vector getFloats(void (*query)(GLenum, GLenum, GLfloat*), GLenum object, GLenum name) {
  Vector values{};
  query(object, name, values.data());
  return values;
}

inline GLint getInteger(void (*query)(GLenum, GLenum, GLint*), GLenum object, GLenum name) {
  GLint value = 0;
  query(object, name, &value);
  return value;
}

inline std::array<GLint, 4> getIntegers(const Functions& gl, GLenum name) {
  std::array<GLint, 4> values{};
  gl.GetIntegerv(name, values.data());
  return values;
}

inline bool isOn(const Functions& gl, GLenum capability) { return gl.IsEnabled(capability) != 0; }

inline bool isQueryActive(const Functions& gl) {
  return getInteger(gl.GetQueryiv, GL_SAMPLES_PASSED, GL_CURRENT_QUERY) != 0;
}

inline bool isAnyOn(const Functions& gl, std::initializer_list<GLenum> capabilities) {
  return std::any_of(capabilities.begin(), capabilities.end(),
                     [&](GLenum capability) { return isOn(gl, capability); });
}

inline bool masksColors(const Functions& gl) {
  return getIntegers(gl, GL_COLOR_WRITEMASK) != std::array{1, 1, 1, 1};
}

inline std::string getText(const Functions& gl, GLenum name) {
  const GLubyte* text = gl.GetString(name);
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

inline bool hasExtension(const std::string& extensions, const std::string& name) {
  return (" " + extensions + " ").find(" " + name + " ") != std::string::npos;
}

inline GLenum offsetSwitchOf(GLenum polygonMode) {
  if (polygonMode == GL_FILL) return GL_POLYGON_OFFSET_FILL;
  return polygonMode == GL_LINE ? GL_POLYGON_OFFSET_LINE : GL_POLYGON_OFFSET_POINT;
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

  void disableClipPlanes() {
    for (GLenum plane = GL_CLIP_PLANE0; plane <= GL_CLIP_PLANE5; plane++) set(plane, false);
  }

  // Lets the viewport be set at will.
  void keepViewport() {
    onExit([&gl = gl_, box = getIntegers(gl_, GL_VIEWPORT)] {
      gl.Viewport(box[0], box[1], box[2], box[3]);
    });
  }

  void fillPolygons() {
    const auto modes = getIntegers(gl_, GL_POLYGON_MODE);
    if (modes[0] == GL_FILL && modes[1] == GL_FILL) return;
    onExit([&gl = gl_, modes] {
      gl.PolygonMode(GL_FRONT, modes[0]);
      gl.PolygonMode(GL_BACK, modes[1]);
    });
    gl_.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  }

  // Turns off the polygon offset of all other modes. Mesa offsets filled polygons if any is on.
  void offsetOnly(std::initializer_list<GLint> polygonModes) {
    for (const GLenum mode : {GL_POINT, GL_LINE, GL_FILL}) {
      const bool isKept = std::count(polygonModes.begin(), polygonModes.end(), mode) > 0;
      if (!isKept) set(offsetSwitchOf(mode), false);
    }
  }

  void setDepthRange(float near, float far) {
    onExit(
        [&gl = gl_, range = getFloats(gl_, GL_DEPTH_RANGE)] { gl.DepthRange(range[0], range[1]); });
    gl_.DepthRange(near, far);
  }

  void setColorMask(GLboolean writes) {
    onExit([&gl = gl_, mask = getIntegers(gl_, GL_COLOR_WRITEMASK)] {
      gl.ColorMask(mask[0], mask[1], mask[2], mask[3]);
    });
    gl_.ColorMask(writes, writes, writes, writes);
  }

  // For a variable that a command of one parameter sets.
  template <class T>
  void set(GLenum name, void (*setter)(T), T value) {
    onExit([setter, before = static_cast<T>(getInteger(gl_, name))] { setter(before); });
    setter(value);
  }

  void disable(std::initializer_list<GLenum> capabilities) {
    for (const GLenum capability : capabilities) set(capability, false);
  }

 private:
  const Functions& gl_;
  std::vector<std::function<void()>> undos_;
};

}  // namespace osmesa
