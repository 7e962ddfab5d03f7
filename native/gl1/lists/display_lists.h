// Lists hold the addon's own command words, so whatever the addon takes over works in a list too.
#pragma once

#include <map>

#include "gl1/arrays/drawing.h"
#include "gl1/lists/capture.h"

namespace osmesa::gl1 {

struct DisplayList {
  std::vector<Word> words;
  // These two are in the order of their commands. Each array draw has the words of a DrawArrays.
  std::vector<Capture> captures;
  std::vector<CopiedDraw> draws;
  int64_t bytes = 0;
  bool isRunning = false;
};

struct DisplayLists {
  bool isCompiling() const { return mode != 0; }
  bool executes() const { return mode != GL_COMPILE; }
  // Whether the list being compiled takes this command.
  bool takes(const Command& command, const Word* words) const;

  std::map<GLuint, DisplayList> byName;
  GLenum mode = 0;
  GLuint openName = 0;
  DisplayList open;
  // Of all finished lists.
  int64_t bytes = 0;
  int depth = 0;
  int64_t callsLeft = 0;
};

bool isProxy(GLenum target);
void record(Context& context, const Word* words, const Call& call);
void record(Context& context, CopiedDraw draw);

void newList(Context& context, GLuint name, GLenum mode);
void endList(Context& context);
void callList(Context& context, GLuint name);
void callLists(Context& context, GLsizei count, GLenum type, Pointer& names);
void listBase(Context& context, GLuint base);
GLuint genLists(Context& context, GLsizei range);
void deleteLists(Context& context, GLuint first, GLsizei range);
bool isList(Context& context, GLuint name);

}  // namespace osmesa::gl1
