// A command is an opcode and its values, as words, with up to three pointers beside them.
#pragma once

#include <array>
#include <variant>

#include "context/pointer.h"
#include "generated/opcodes.h"

namespace osmesa {

struct Context;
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

// Whether a display list takes a command.
enum class Listing : uint8_t { Never, Always, UnlessProxy, UnlessArray };

// Work that outlasts a command, so that the next ones of its kind can share it. See batches.h.
using Batches = uint8_t;
constexpr Batches kNoBatch = 0;
constexpr Batches kGlyphBatch = 1;
constexpr Batches kVertexBatch = 2;
constexpr Batches kPrimitiveBatch = 4;
constexpr Batches kColorBatch = 8;
constexpr Batches kAllBatches = 15;

struct Command {
  const char* name;
  void (*run)(Context&, const Word*, Call&);
  // Checks the sizes of the inputs, if there are any. It must come before `run`.
  void (*measure)(Context&, const Word*, Call&);
  uint8_t words;
  uint8_t pointers;
  Listing listing;
  // The batches that need not end before it runs.
  Batches continues;
};

extern const std::array<Command, kCommandCount> kCommands;

// Runs commands for as long as they are vertex data, and returns the first that is not.
const Word* runVertexData(Context& context, const Word* words, const Word* end, Call& call);

// Runs a command whose inputs have been measured, whatever list is being compiled.
void execute(Context& context, const Word* words, Call& call);

// Runs a command, or adds it to the list being compiled, or both.
void dispatch(Context& context, const Word* words, Call& call);

// `call` belongs to the last command, which is the only one that can throw.
void runQueue(Context& context, const Word* words, const Word* end, Call& call);

// Issues a command as if the program had. Its values must be floats or 32-bit integers.
template <class... Values>
void submit(Context& context, Call& call, Opcode opcode, Values... values) {
  static_assert(((sizeof values == sizeof(Word)) && ...));
  const std::array<Word, 1 + sizeof...(values)> words = {static_cast<Word>(opcode),
                                                         load<Word>(&values)...};
  dispatch(context, words.data(), call);
}

}  // namespace osmesa
