#include <utility>

#include "base/quotas.h"
#include "context/context.h"
#include "legacy/compiled_runs.h"

namespace osmesa {
namespace {

void forgetRuns(Context& context, const DisplayList& list) {
  for (const CompiledRun& run : list.runs) context.gl.DeleteLists(run.driverList, 1);
}

}  // namespace

bool isProxy(GLenum target) {
  switch (target) {
    case GL_PROXY_TEXTURE_1D:
    case GL_PROXY_TEXTURE_2D:
    case GL_PROXY_TEXTURE_3D:
    case GL_PROXY_TEXTURE_CUBE_MAP:
    case GL_PROXY_COLOR_TABLE:
    case GL_PROXY_POST_CONVOLUTION_COLOR_TABLE:
    case GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE:
    case GL_PROXY_HISTOGRAM:
      return true;
    default:
      return false;
  }
}

bool DisplayLists::takes(const Command& command, const Word* words) const {
  if (!isCompiling() || command.listing == Listing::Never) return false;
  return command.listing != Listing::UnlessProxy || !isProxy(words[1]);
}

void record(Context& context, const Word* words, const Call& call) {
  const Command& command = kCommands[*words];
  DisplayList& list = context.lists.open;
  int64_t bytes = command.words * int64_t{sizeof(Word)};
  for (int i = 0; i < command.pointers; i++) {
    bytes += call.pointers[i].requiredBytes() + int64_t{sizeof(Capture)};
  }
  if (list.bytes + bytes > quota::kArrayBytes) return context.raise(GL_OUT_OF_MEMORY);
  if (command.pointers == 0) {
    list.words.insert(list.words.end(), words, words + command.words);
  } else {
    Capture capture{{}, context.client.unpack};
    for (int i = 0; i < command.pointers; i++) {
      const Pointer& input = call.pointers[i];
      if (input.kind == Pointer::Kind::Null) continue;
      capture.inputs.at(i).emplace(input.span.data, input.span.data + input.requiredBytes());
    }
    // Words and captures must stay in step, also if memory runs out between the two.
    if (list.captures.size() == list.captures.capacity()) {
      list.captures.reserve(2 * list.captures.size() + 1);
    }
    list.words.insert(list.words.end(), words, words + command.words);
    list.captures.push_back(std::move(capture));
  }
  list.bytes += bytes;
}

void newList(Context& context, GLuint name, GLenum mode) {
  if (name == 0) return context.raise(GL_INVALID_VALUE);
  if (context.lists.isCompiling()) return context.raise(GL_INVALID_OPERATION);
  context.lists.mode = mode;
  context.lists.openName = name;
}

void endList(Context& context) {
  DisplayLists& lists = context.lists;
  if (!lists.isCompiling()) return context.raise(GL_INVALID_OPERATION);
  DisplayList& list = lists.byName[std::exchange(lists.openName, 0)];
  lists.mode = 0;
  forgetRuns(context, list);
  list = std::exchange(lists.open, {});
  list.words.shrink_to_fit();
  compileRuns(context, list);
}

void listBase(Context& context, GLuint base) { context.attributes.listBase = base; }

GLuint genLists(Context& context, GLsizei range) {
  if (range < 0) context.raise(GL_INVALID_VALUE);
  auto& byName = context.lists.byName;
  const bool fits = range <= quota::kNamesInOneCall && byName.size() + range <= quota::kListNames;
  if (range <= 0 || !fits) return 0;
  int64_t first = byName.empty() ? 1 : int64_t{byName.rbegin()->first} + 1;
  // The list being compiled has its name already.
  first = std::max(first, int64_t{context.lists.openName} + 1);
  if (first + range - 1 > std::numeric_limits<GLuint>::max()) {
    first = 1;
    for (auto used = byName.begin(); used != byName.end() && used->first < first + range; ++used) {
      first = int64_t{used->first} + 1;
    }
    if (first + range - 1 > std::numeric_limits<GLuint>::max()) return 0;
  }
  for (int64_t name = first; name < first + range; name++) byName[static_cast<GLuint>(name)];
  return static_cast<GLuint>(first);
}

void deleteLists(Context& context, GLuint first, GLsizei range) {
  if (range < 0) return context.raise(GL_INVALID_VALUE);
  auto& byName = context.lists.byName;
  auto list = byName.lower_bound(first);
  while (list != byName.end() && list->first < int64_t{first} + range) {
    forgetRuns(context, list->second);
    list = byName.erase(list);
  }
}

bool isList(Context& context, GLuint name) { return context.lists.byName.count(name) != 0; }

}  // namespace osmesa
