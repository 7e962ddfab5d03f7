// The addon's own draws must not count in a query. GL cannot pause one, so it is ended and begun
// again, and its earlier counts are kept here.
#pragma once

#include <unordered_map>

#include "context/command.h"
#include "driver/state.h"

namespace osmesa {

using EarlierCounts = std::unordered_map<GLuint, double>;

void pauseQuery(Context& context, StateOverride& state);

void beginQuery(Context& context, GLenum target, GLuint name);
void deleteQueries(Context& context, GLsizei count, Pointer& names);
bool getResumedQuery(Context& context, GLuint name, GLenum parameter, Pointer& values);

}  // namespace osmesa
