// Answers for the state that the addon keeps in Mesa's place.
#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// Gives the value of a state variable, if it is one that this source answers for.
using StateSource = std::optional<Value> (*)(Context& context, GLenum name);
Outcome answerFrom(std::initializer_list<StateSource> sources, Context& context, GLenum name,
                   Pointer& values);

// What the addon keeps in every mode.
std::optional<Value> sharedState(Context& context, GLenum name);

int stateValueCount(const Context& context, GLenum name);
Outcome getOwnState(Context& context, GLenum name, Pointer& values);

// EXT_vertex_array switched arrays with glEnable, and programs kept the habit.
Outcome enableArray(Context& context, GLenum capability);
Outcome disableArray(Context& context, GLenum capability);
bool isArrayOrDriverEnabled(Context& context, GLenum capability);

Outcome enable(Context& context, GLenum capability);
Outcome disable(Context& context, GLenum capability);
bool isEnabled(Context& context, GLenum capability);

GLenum getError(Context& context);

}  // namespace osmesa::gl1
