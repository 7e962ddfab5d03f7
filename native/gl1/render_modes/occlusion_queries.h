// The addon's own draws must not count in a query. GL cannot pause one, so it is ended and begun
// again, and its earlier counts are kept here.
#pragma once

#include <unordered_map>

#include "driver/state.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

using EarlierCounts = std::unordered_map<GLuint, double>;

void pauseQuery(Context& context, StateOverride& state);

void genQueries(Context& context, GLsizei count, Pointer& names);
void beginQuery(Context& context, GLenum target, GLuint name);
void deleteQueries(Context& context, GLsizei count, Pointer& names);
Outcome getResumedQuery(Context& context, GLuint name, GLenum parameter, Pointer& values);

}  // namespace osmesa::gl1
