#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#include "generated/mesa/constants.h"

namespace osmesa {

// Client memory may have any alignment.
template <class T>
T load(const void* from) {
  T value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

template <class T>
void store(void* to, T value) {
  std::memcpy(to, &value, sizeof value);
}

// NaN becomes `least`.
template <class T>
T clampTo(T value, T least, T most) {
  const T raised = value > least ? value : least;
  return raised < most ? raised : most;
}

template <class T>
T clampUnit(T value) {
  return clampTo<T>(value, 0, 1);
}

// The nearest of the integers from 0 to `steps`, over which [0, 1] is spread.
inline int toSteps(float component, float steps) {
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and this form vectorises
  return static_cast<int>(clampUnit(component) * steps + 0.5F);
}

template <class Integer>
Integer nearest(double value) {
  using Limits = std::numeric_limits<Integer>;
  if (std::isnan(value)) return 0;
  return static_cast<Integer>(
      clampTo<double>(std::floor(value + 0.5), Limits::min(), Limits::max()));
}

// Sizes saturate here, far above any array, so that a sum of a few cannot overflow.
constexpr int64_t kHugeSize = int64_t{1} << 56;

inline int64_t sizeProduct(int64_t left, int64_t right) {
  int64_t product = 0;
  return __builtin_mul_overflow(left, right, &product) ? kHugeSize : std::min(product, kHugeSize);
}

constexpr bool isPowerOfTwo(int value) { return value > 0 && (value & (value - 1)) == 0; }

// Calls `visit` with a zero of the C type that a GL type names; with a byte for any other enum.
template <class Visitor>
auto withType(GLenum type, Visitor&& visit) {
  switch (type) {
    case GL_BYTE:
      return visit(int8_t{});
    case GL_SHORT:
      return visit(int16_t{});
    case GL_UNSIGNED_SHORT:
      return visit(uint16_t{});
    case GL_INT:
      return visit(int32_t{});
    case GL_UNSIGNED_INT:
      return visit(uint32_t{});
    case GL_FLOAT:
      return visit(float{});
    case GL_DOUBLE:
      return visit(double{});
    default:
      return visit(uint8_t{});
  }
}

inline int sizeOfType(GLenum type) {
  return withType(type, [](auto zero) { return static_cast<int>(sizeof zero); });
}

// Table 2.9 of the specification: an integer's whole range maps to [0, 1] or [-1, 1].
template <class T>
double normalised(T value) {
  if constexpr (std::is_floating_point_v<T>) {
    return value;
  } else {
    const double steps = std::numeric_limits<std::make_unsigned_t<T>>::max();
    return (std::is_signed_v<T> ? 2.0 * value + 1 : 1.0 * value) / steps;
  }
}

// The inverse of `normalised`.
template <class T>
T denormalised(double value) {
  if constexpr (std::is_floating_point_v<T>) {
    return static_cast<T>(value);
  } else {
    const double scaled = value * std::numeric_limits<std::make_unsigned_t<T>>::max();
    return nearest<T>(std::is_signed_v<T> ? (scaled - 1) / 2 : scaled);
  }
}

inline double loadNumber(GLenum type, const void* from, bool normalise) {
  return withType(type, [&](auto zero) {
    const auto value = load<decltype(zero)>(from);
    return normalise ? normalised(value) : static_cast<double>(value);
  });
}

}  // namespace osmesa
