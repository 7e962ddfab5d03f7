#pragma once

#include "driver/state.h"

namespace osmesa::gl1 {

// A visit to some of Mesa's state, which either saves it or sets what differs from the saved. The
// two visits must name the same variables in the same order, so one function serves for both.
class StateWalk {
 public:
  using Values = std::array<double, 4>;
  using Saved = std::vector<Values>;

  static StateWalk saving(const Functions& gl, Saved& saved) { return {gl, saved, false}; }
  static StateWalk restoring(const Functions& gl, Saved& saved) { return {gl, saved, true}; }

  // `set` takes the saved Values.
  template <class Set>
  void visit(const Values& now, Set&& set) {
    if (!restores_) return saved_.push_back(now);
    const Values& before = saved_.at(next_++);
    if (before != now) set(before);
  }

  // `set` takes a pointer to the saved floats.
  template <class Set>
  void visit(const Vector& now, Set&& set) {
    visit(Values{now[0], now[1], now[2], now[3]}, [&](const Values& before) {
      Vector floats{};
      std::transform(before.begin(), before.end(), floats.begin(),
                     [](double value) { return static_cast<float>(value); });
      set(floats.data());
    });
  }

  // A variable that glGet gives as up to four floats.
  template <class Set>
  void floats(GLenum name, Set&& set) {
    visit(getFloats(gl, name), set);
  }

  // Up to four variables of one value each, which one command sets together.
  template <class Set>
  void scalars(std::initializer_list<GLenum> names, Set&& set) {
    Values now{};
    double* value = now.data();
    for (const GLenum name : names) gl.GetDoublev(name, value++);
    visit(now, set);
  }

  // A variable that a command of one parameter sets.
  template <class T>
  void scalar(GLenum name, void (*set)(T)) {
    scalars({name}, [set](const Values& before) { set(argument<T>(before[0])); });
  }

  // Variables that a command such as glFogfv sets by name.
  void parameters(std::initializer_list<GLenum> names, void (*set)(GLenum, const GLfloat*)) {
    for (const GLenum name : names) floats(name, [&](const float* before) { set(name, before); });
  }

  // The same for an object, such as a light.
  void parameters(GLenum object, std::initializer_list<GLenum> names,
                  void (*get)(GLenum, GLenum, GLfloat*),
                  void (*set)(GLenum, GLenum, const GLfloat*)) {
    for (const GLenum name : names) {
      visit(getFloats(get, object, name), [&](const float* before) { set(object, name, before); });
    }
  }

  void capability(GLenum name) {
    visit(Values{isOn(gl, name) ? 1.0 : 0.0},
          [&](const Values& before) { (before[0] != 0 ? gl.Enable : gl.Disable)(name); });
  }

  // For a value that GL keeps in eye coordinates, and so would transform again.
  void withoutModelview(const std::function<void()>& set) const;

  // Mesa gives a mask as a signed or as an unsigned number, by its version.
  template <class T>
  static T argument(double value) {
    if constexpr (std::is_floating_point_v<T>) return static_cast<T>(value);
    return static_cast<T>(static_cast<int64_t>(value));
  }

  const Functions& gl;

 private:
  StateWalk(const Functions& functions, Saved& saved, bool restores)
      : gl(functions), saved_(saved), restores_(restores) {}

  Saved& saved_;
  bool restores_;
  size_t next_ = 0;
};

}  // namespace osmesa::gl1
