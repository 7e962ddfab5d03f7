// The current colour, normal and so on, which spec mode keeps itself. Mesa's immediate mode lets
// one command spoil the values of another.
#pragma once

#include <optional>

#include "base/vectors.h"
#include "generated/mesa/functions.h"
#include "gl1/arrays/client_arrays.h"

namespace osmesa::gl1 {

// One for each ArraySlot.
using VertexValues = std::array<Vector, kArraySlots>;
// One bit for each ArraySlot.
using Slots = uint32_t;

constexpr Slots bitOf(int slot) { return 1U << slot; }

VertexValues initialVertexValues();
std::optional<Value> currentValueState(Context& context, GLenum name);

void sendValue(Context& context, int slot, const Vector& value);
// Sends those of `slots` that Mesa does not have already.
void sendChangedValues(Context& context, const VertexValues& values, Slots slots);
// Strips and fans have no edge flags (2.6.2), though Mesa gives them some. For these it sets Mesa's
// current flag, and returns the slot to leave out of the vertices.
Slots ignoreEdgeFlagsIn(Context& context, GLenum mode);

// Has Mesa take in the values and materials that it was sent, and forget that it was. Otherwise it
// would apply them again later, over what has changed since.
void settleValues(const Functions& gl);
// Brings a material that tracks the current colour up to date.
void trackCurrentColor(Context& context);

}  // namespace osmesa::gl1
