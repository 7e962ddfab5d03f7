#pragma once

#include <array>
#include <cmath>

#include "base/numbers.h"

namespace osmesa {

// A point with its w, a plane or a colour.
using Vector = std::array<float, 4>;
// Column by column, as GL stores it.
using Matrix = std::array<float, 16>;
constexpr Matrix kIdentityMatrix = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

// The arguments of any form of a command: up to four numbers, or one C array of them. What they
// leave out is 0, and 1 for w.
template <class Convert, class First, class... Rest>
Vector vectorOf(Convert convert, const First& first, const Rest&... rest) {
  Vector vector = {0, 0, 0, 1};
  float* next = vector.data();
  if constexpr (std::is_array_v<First>) {
    for (const auto value : first) *next++ = static_cast<float>(convert(value));
  } else {
    *next++ = static_cast<float>(convert(first));
    ((*next++ = static_cast<float>(convert(rest))), ...);
  }
  return vector;
}

template <class... Arguments>
Vector pointOf(const Arguments&... arguments) {
  return vectorOf([](auto value) { return value; }, arguments...);
}

// For colours and normals, whose integers stand for values from 0 or -1 to 1.
template <class... Arguments>
Vector componentsOf(const Arguments&... arguments) {
  return vectorOf([](auto value) { return normalised(value); }, arguments...);
}

inline Vector transformed(const Matrix& m, const Vector& v) {
  Vector result{};
  for (int i = 0; i < 4; i++) {
    result[i] = m[i] * v[0] + m[4 + i] * v[1] + m[8 + i] * v[2] + m[12 + i] * v[3];
  }
  return result;
}

inline float dot(const Vector& a, const Vector& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

struct Direction {
  static Direction of(const Vector& vector) { return {vector[0], vector[1], vector[2]}; }

  Direction operator+(const Direction& other) const {
    return {x + other.x, y + other.y, z + other.z};
  }
  Direction operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
  Direction operator-() const { return *this * -1; }
  double dot(const Direction& other) const { return x * other.x + y * other.y + z * other.z; }
  Direction cross(const Direction& other) const {
    return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
  }
  double length() const { return std::sqrt(dot(*this)); }
  // One of no length stays as it is.
  Direction unit() const { return length() > 0 ? *this * (1 / length()) : *this; }

  double x;
  double y;
  double z;
};

}  // namespace osmesa
