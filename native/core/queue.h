#pragma once

#include "base/failure.h"
#include "core/command.h"

namespace osmesa {

// Runs the commands of a queue. `call` belongs to the last, which is the only one that can throw.
// The context gives:
// - `commandAt(words)`, a CommandOf;
// - `dispatch(words, call)`, which runs one command;
// - `runSimpleCommands(words, end, call)`, which runs any that are quicker in a loop of their own,
//   and returns the first that it leaves.
template <class ApiContext>
void decodeQueue(ApiContext& context, const Word* words, const Word* end, Call& call) {
  while ((words = context.runSimpleCommands(words, end, call)) < end) {
    const auto& command = context.commandAt(words);
    try {
      context.dispatch(words, call);
    } catch (const Failure& failure) {
      throw Failure(failure.code(), std::string(command.name) + ": " + failure.what());
    } catch (const Refusal& refusal) {
      context.raise(refusal.error);
    } catch (const std::bad_alloc&) {
      context.raise(GL_OUT_OF_MEMORY);
    }
    words += command.words;
  }
}

}  // namespace osmesa
