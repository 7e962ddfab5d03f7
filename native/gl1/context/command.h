#pragma once

#include "core/command.h"
#include "generated/gl1/opcodes.h"

namespace osmesa::gl1 {

class Context;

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

struct Command : CommandOf<Context> {
  Listing listing;
  // The batches that need not end before it runs.
  Batches continues;
};

// The commands as one mode runs them. The generator writes one for each.
struct CommandTable {
  std::array<Command, kCommandCount> rows;
  // Runs commands for as long as they are vertex data, and returns the first that is not.
  const Word* (*runVertexData)(Context& context, const Word* words, const Word* end, Call& call);
};

extern const CommandTable kSpecCommands;
extern const CommandTable kDriverCommands;
extern const CommandTable kForwardingCommands;

}  // namespace osmesa::gl1
