#include "context/context.h"
#include "legacy/batches.h"

namespace osmesa {

void execute(Context& context, const Word* words, Call& call) {
  const Command& command = kCommands[*words];
  const Batches ending = context.openBatches & ~command.continues;
  if (ending != kNoBatch) endBatches(context, ending);
  command.run(context, words, call);
}

void dispatch(Context& context, const Word* words, Call& call) {
  const Command& command = kCommands[*words];
  if (command.measure != nullptr) command.measure(context, words, call);
  const bool isRecorded = context.lists.takes(command, words);
  if (!isRecorded || context.lists.executes()) execute(context, words, call);
  if (isRecorded) record(context, words, call);
}

void runQueue(Context& context, const Word* words, const Word* end, Call& call) {
  while (words < end) {
    if (!context.lists.isCompiling()) words = runVertexData(context, words, end, call);
    if (words == end) return;
    const Command& command = kCommands[*words];
    try {
      dispatch(context, words, call);
    } catch (const Failure& failure) {
      throw Failure(failure.code(), std::string(command.name) + ": " + failure.what());
    } catch (const std::bad_alloc&) {
      context.raise(GL_OUT_OF_MEMORY);
    }
    words += command.words;
  }
}

}  // namespace osmesa
