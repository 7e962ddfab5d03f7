// A command is an opcode and its values, as words, with up to three pointers beside them.
#pragma once

#include <array>
#include <variant>

#include "core/pointer.h"

namespace osmesa {

using Word = uint32_t;

// The first alternative is JavaScript's null.
using Result = std::variant<std::monostate, double, std::string, std::shared_ptr<HostArray>>;

inline Result resultOf(Result result) { return result; }
template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
Result resultOf(Number number) {
  return static_cast<double>(number);
}

struct Call {
  std::array<Pointer, 3> pointers;
  Result result;
};

// A row of an API's table of commands, which the opcode indexes.
template <class ApiContext>
struct CommandOf {
  const char* name;
  void (*run)(ApiContext&, const Word*, Call&);
  // Checks the sizes of the inputs, if there are any. It must come before `run`.
  void (*measure)(ApiContext&, const Word*, Call&);
  uint8_t words;
  uint8_t pointers;
};

// What a hook that comes before Mesa says of a call.
enum class Outcome : uint8_t { Handled, Forward };

}  // namespace osmesa
