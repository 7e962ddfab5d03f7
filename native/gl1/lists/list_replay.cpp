#include <algorithm>
#include <utility>

#include "base/quotas.h"
#include "generated/gl1/groups.h"
#include "gl1/context/batches.h"
#include "gl1/context/context.h"
#include "gl1/transfer/pixel_store.h"
#include "pixel/indices.h"

namespace osmesa::gl1 {
namespace {

// A list that calls itself is nearly always a mistake, so it uses up its calls sooner, and a long
// one sooner still. One chain of calls down to the nesting limit is always affordable.
int64_t costOfCalling(const DisplayList& list) {
  if (!list.isRunning) return 1;
  return std::clamp<int64_t>(4 * static_cast<int64_t>(list.words.size()), 256,
                             quota::kNestedListCalls / quota::kListNesting / 2);
}

void runCaptured(Context& context, const Word* words, Capture& capture) {
  Call call = capture.call();
  // The only pointers that may come between glBegin and glEnd are not to images.
  const bool readsImage = !context.inPrimitive && *words != static_cast<Word>(Opcode::CallLists);
  StateOverride state(context.gl);
  if (readsImage) overridePixelStore(context, state, context.client.pack, capture.unpack());
  context.execute(words, call);
}

void replay(Context& context, DisplayList& list) {
  const Word* const first = list.words.data();
  const Word* const end = first + list.words.size();
  auto capture = list.captures.begin();
  auto draw = list.draws.begin();
  Call call;
  for (const Word* words = first; words < end && context.lists.callsLeft >= 0;) {
    words = context.mode.commands.runVertexData(context, words, end, call);
    if (words == end) return;
    const Command& command = context.commandAt(words);
    try {
      if (*words == static_cast<Word>(Opcode::DrawArrays)) {
        endBatches(context, ~command.continues);
        (draw++)->run(context);
      } else if (command.pointers > 0) {
        runCaptured(context, words, *capture++);
      } else {
        context.execute(words, call);
      }
    } catch (const Failure&) {
      // glCallList is queued, so it has no caller to throw to.
      context.raise(GL_INVALID_OPERATION);
    } catch (const std::bad_alloc&) {
      context.raise(GL_OUT_OF_MEMORY);
    }
    words += command.words;
  }
}

void callOne(Context& context, GLuint name) {
  DisplayLists& lists = context.lists;
  if (lists.callsLeft < 0) return;
  const auto found = lists.byName.find(name);
  const bool exists = found != lists.byName.end();
  if (lists.depth > 0) lists.callsLeft -= exists ? costOfCalling(found->second) : 1;
  if (lists.callsLeft < 0) return context.raise(GL_OUT_OF_MEMORY);
  if (!exists || lists.depth >= quota::kListNesting) return;
  DisplayList& list = found->second;
  const bool wasRunning = std::exchange(list.isRunning, true);
  lists.depth++;
  replay(context, list);
  lists.depth--;
  list.isRunning = wasRunning;
}

void startCounting(DisplayLists& lists) {
  if (lists.depth == 0) lists.callsLeft = quota::kNestedListCalls;
}

GLuint nameAt(const uint8_t* bytes, GLenum type) {
  if (type < GL_2_BYTES) return pixel::lowBitsOf(std::trunc(loadNumber(type, bytes, false)));
  GLuint name = 0;
  for (int i = 0; i < *groups::countOfListNameType(type); i++) name = name << 8 | bytes[i];
  return name;
}

}  // namespace

void callList(Context& context, GLuint name) {
  if (name == 0) return context.raise(GL_INVALID_VALUE);
  startCounting(context.lists);
  callOne(context, name);
}

void callLists(Context& context, GLsizei count, GLenum type, Pointer& names) {
  if (count < 0) return context.raise(GL_INVALID_VALUE);
  startCounting(context.lists);
  const GLuint base = context.attributes.listBase;
  for (int64_t i = 0; i < count && context.lists.callsLeft >= 0; i++) {
    callOne(context, base + nameAt(names.span.data + i * *groups::countOfListNameType(type), type));
  }
}

}  // namespace osmesa::gl1
