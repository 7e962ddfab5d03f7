#include "legacy/lists/compiled_runs.h"

#include "context/context.h"

namespace osmesa {
namespace {

constexpr int kVerticesWorthCompiling = 96;

bool is(const Word* words, Opcode opcode) { return *words == static_cast<Word>(opcode); }

// Tells the commands apart, and glMultiTexCoord by its unit too.
uint64_t keyOf(const Word* words) {
  const bool hasUnit = *words >= static_cast<Word>(Opcode::MultiTexCoord1d) &&
                       *words <= static_cast<Word>(Opcode::MultiTexCoord4sv);
  return uint64_t{hasUnit ? words[1] : 0} << 32 | *words;
}

// The glEnd of the primitive at `begin`, if it is worth compiling, or else null. Mesa splits all
// but triangles otherwise than it does outside a list, and guesses at an attribute that first comes
// after a vertex, so neither is given to it.
const Word* endOfPlainRun(const Word* begin, const Word* limit) {
  if (begin[1] != GL_TRIANGLES) return nullptr;
  std::vector<uint64_t> layout;
  int vertices = 0;
  const Word* last = begin;
  for (const Word* words = begin + 2; words < limit; words += kCommands[*words].words) {
    if (is(words, Opcode::End)) {
      const bool isWhole = vertices % 3 == 0;
      const bool endsWithVertex = kCommands[*last].listing == Listing::Vertex;
      return isWhole && endsWithVertex && vertices >= kVerticesWorthCompiling ? words : nullptr;
    }
    const Listing listing = kCommands[*words].listing;
    if (listing != Listing::Vertex && listing != Listing::Attribute) return nullptr;
    if (std::find(layout.begin(), layout.end(), keyOf(words)) == layout.end()) {
      if (vertices > 0 || layout.size() > 16) return nullptr;
      layout.push_back(keyOf(words));
    }
    if (listing == Listing::Vertex) vertices++;
    last = words;
  }
  return nullptr;
}

}  // namespace

void compileRuns(Context& context, DisplayList& list) {
  if (context.config.indexMode) return;
  const Functions& gl = context.gl;
  const Word* const first = list.words.data();
  const Word* const limit = first + list.words.size();
  Call call;
  for (const Word* words = first; words < limit; words += kCommands[*words].words) {
    const Word* end = is(words, Opcode::Begin) ? endOfPlainRun(words, limit) : nullptr;
    if (end == nullptr) continue;
    const GLuint driverList = gl.GenLists(1);
    if (driverList == 0) return;
    list.runs.push_back(
        {static_cast<size_t>(words - first), static_cast<size_t>(end + 1 - first), driverList});
    gl.NewList(driverList, GL_COMPILE);
    gl.Begin(words[1]);
    words = runVertexData(context, words + 2, end, call);
    gl.End();
    gl.EndList();
  }
}

}  // namespace osmesa
