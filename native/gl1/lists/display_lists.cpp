#include <utility>

#include "base/headroom.h"
#include "base/quotas.h"
#include "generated/gl1/groups.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

// Throws what dispatch reports as GL_OUT_OF_MEMORY.
void requireRoom(const DisplayList& list, int64_t bytes) {
  if (list.bytes + bytes > quota::kArrayBytes) throw std::bad_alloc();
  // The words move to a block of twice the size when theirs is full.
  const bool grows = list.words.capacity() - list.words.size() < 64;
  requireHeadroom(bytes + (grows ? static_cast<int64_t>(2 * sizeof(Word) * list.words.size()) : 0));
}

// Words and attachments must stay in step, also if memory runs out between the two.
template <class Attachment>
void append(Context& context, const Word* words, std::vector<Attachment>& attachments,
            Attachment attachment) {
  if (attachments.size() == attachments.capacity()) attachments.reserve(2 * attachments.size() + 1);
  std::vector<Word>& list = context.lists.open.words;
  list.insert(list.end(), words, words + context.commandAt(words).words);
  attachments.push_back(std::move(attachment));
}

}  // namespace

bool isProxy(GLenum target) {
  switch (target) {
    case GL_PROXY_TEXTURE_1D:
    case GL_PROXY_TEXTURE_2D:
    case GL_PROXY_TEXTURE_3D:
    case GL_PROXY_TEXTURE_CUBE_MAP:
    case GL_PROXY_TEXTURE_RECTANGLE:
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
  // EXT_vertex_array keeps the switches of client arrays out of lists.
  if (command.listing == Listing::UnlessArray) return !groups::isArrayName(words[1]);
  return command.listing != Listing::UnlessProxy || !isProxy(words[1]);
}

void record(Context& context, const Word* words, const Call& call) {
  const Command& command = context.commandAt(words);
  const pixel::Store& unpack = context.client.unpack;
  DisplayList& list = context.lists.open;
  int64_t bytes = command.words * int64_t{sizeof(Word)};
  if (command.pointers > 0) bytes += Capture::bytesFor(call, unpack);
  requireRoom(list, bytes);
  if (command.pointers > 0) {
    append(context, words, list.captures, Capture(call, unpack));
  } else {
    list.words.insert(list.words.end(), words, words + command.words);
  }
  list.bytes += bytes;
}

void record(Context& context, CopiedDraw draw) {
  const std::array<Word, 4> words = {static_cast<Word>(Opcode::DrawArrays)};
  const int64_t bytes = draw.bytes() + int64_t{sizeof words};
  DisplayList& list = context.lists.open;
  requireRoom(list, bytes);
  append(context, words.data(), list.draws, std::move(draw));
  list.bytes += bytes;
}

void newList(Context& context, GLuint name, GLenum mode) {
  if (name == 0) return context.raise(GL_INVALID_VALUE);
  if (context.lists.isCompiling()) return context.raise(GL_INVALID_OPERATION);
  requireRoomForObject();
  context.lists.mode = mode;
  context.lists.openName = name;
}

void endList(Context& context) {
  DisplayLists& lists = context.lists;
  if (!lists.isCompiling()) return context.raise(GL_INVALID_OPERATION);
  DisplayList& list = lists.byName[std::exchange(lists.openName, 0)];
  lists.mode = 0;
  lists.bytes -= list.bytes;
  list = std::exchange(lists.open, {});
  lists.bytes += list.bytes;
  list.words.shrink_to_fit();
}

void listBase(Context& context, GLuint base) { context.attributes.listBase = base; }

GLuint genLists(Context& context, GLsizei range) {
  if (range < 0) context.raise(GL_INVALID_VALUE);
  auto& byName = context.lists.byName;
  const bool fits = range <= quota::kNamesInOneCall && byName.size() + range <= quota::kListNames;
  if (range <= 0 || !fits) return 0;
  requireRoomForNames(range);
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
    context.lists.bytes -= list->second.bytes;
    list = byName.erase(list);
  }
}

bool isList(Context& context, GLuint name) { return context.lists.byName.count(name) != 0; }

}  // namespace osmesa::gl1
