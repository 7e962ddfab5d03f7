// What the glGen and glDelete commands share.
#pragma once

#include "base/headroom.h"
#include "base/quotas.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {

inline GLsizei checkedNameCount(GLsizei count) {
  const auto refusal = [count](const std::string& reason) {
    return Failure(Failure::kLimit, "n is " + std::to_string(count) + ", and " + reason);
  };
  if (count > quota::kNamesInOneCall) {
    throw refusal("one call may make " + std::to_string(quota::kNamesInOneCall) + " names at most");
  }
  try {
    requireRoomForNames(std::max(count, 0));
  } catch (const std::bad_alloc&) {
    throw refusal("there is not enough memory for so many names");
  }
  return count;
}

template <class Table>
void generateNames(Context& context, Table& table, GLuint& last, GLsizei count, Pointer& names) {
  if (count < 0) return context.raise(GL_INVALID_VALUE);
  for (int64_t i = 0; i < count; i++) {
    do {
      last++;
    } while (last == 0 || !table.try_emplace(last).second);
    store(names.span.data + i * sizeof(GLuint), last);
  }
}

template <class Visitor>
void forEachName(Context& context, GLsizei count, const Pointer& names, Visitor&& visit) {
  if (count < 0) return context.raise(GL_INVALID_VALUE);
  for (int64_t i = 0; i < count; i++) visit(load<GLuint>(names.span.data + i * sizeof(GLuint)));
}

}  // namespace osmesa::gl1
