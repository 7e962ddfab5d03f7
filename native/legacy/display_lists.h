// Lists hold the addon's own command words, so whatever the addon takes over works in a list too.
#pragma once

#include <map>

#include "context/command.h"
#include "pixel/image.h"

namespace osmesa {

// The memory that one command of a list reads, and the modes to read it with.
struct Capture {
  std::array<std::optional<std::vector<uint8_t>>, 2> inputs;
  pixel::Store unpack;
};

// A long run from glBegin to glEnd that Mesa has compiled too, since it draws its own faster.
struct CompiledRun {
  size_t begin;
  size_t end;
  GLuint driverList;
};

struct DisplayList {
  std::vector<Word> words;
  // In the order of their commands.
  std::vector<Capture> captures;
  std::vector<CompiledRun> runs;
  int64_t bytes = 0;
  bool isRunning = false;
};

struct DisplayLists {
  bool isCompiling() const { return mode != 0; }
  // Whether the list being compiled takes this command.
  bool takes(const Command& command, const Word* words) const;

  std::map<GLuint, DisplayList> byName;
  GLenum mode = 0;
  GLuint openName = 0;
  DisplayList open;
  int depth = 0;
  int64_t callsLeft = 0;
};

bool isProxy(GLenum target);
void record(Context& context, const Word* words, const Call& call);

void newList(Context& context, GLuint name, GLenum mode);
void endList(Context& context);
void callList(Context& context, GLuint name);
void callLists(Context& context, GLsizei count, GLenum type, Pointer& names);
void listBase(Context& context, GLuint base);
GLuint genLists(Context& context, GLsizei range);
void deleteLists(Context& context, GLuint first, GLsizei range);
bool isList(Context& context, GLuint name);

}  // namespace osmesa
