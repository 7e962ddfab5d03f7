// The commands of section 2.7, each in all its forms, and those that start and end a primitive.
#pragma once

#include "gl1/context/context.h"

namespace osmesa::gl1 {

inline void setCurrent(Context& context, int slot, const Vector& value) {
  if (context.inPrimitive) context.assembler.willVary(context, slot);
  context.attributes.current[slot] = value;
}

template <class... Values>
void vertex(Context& context, const Values&... values) {
  if (!context.inPrimitive) return;
  context.attributes.current[kVertexArray] = pointOf(values...);
  context.assembler.addVertex(context, context.attributes.current);
}

template <class... Values>
void color(Context& context, const Values&... values) {
  setCurrent(context, kColorArray, componentsOf(values...));
  context.openBatches |= kColorBatch;
}

template <class... Values>
void secondaryColor(Context& context, const Values&... values) {
  setCurrent(context, kSecondaryColorArray, componentsOf(values...));
}

template <class... Values>
void normal(Context& context, const Values&... values) {
  setCurrent(context, kNormalArray, componentsOf(values...));
}

template <class... Values>
void texCoord(Context& context, const Values&... values) {
  setCurrent(context, kFirstTexCoordArray, pointOf(values...));
}

// What a unit that does not exist gives is undefined.
template <class... Values>
void multiTexCoord(Context& context, GLenum unit, const Values&... values) {
  setCurrent(context, kFirstTexCoordArray + unit % kMostTextureUnits, pointOf(values...));
}

template <class Value>
void fogCoord(Context& context, const Value& value) {
  setCurrent(context, kFogCoordArray, pointOf(value));
}

template <class Value>
void colorIndex(Context& context, const Value& value) {
  setCurrent(context, kIndexArray, pointOf(value));
}

template <class Value>
void edgeFlag(Context& context, const Value& flag) {
  setCurrent(context, kEdgeFlagArray, pointOf(pointOf(flag)[0] != 0));
}

void begin(Context& context, GLenum mode);
void end(Context& context);

void drawRect(Context& context, const Vector& corner, const Vector& opposite);

template <class Coordinate>
void rect(Context& context, Coordinate x1, Coordinate y1, Coordinate x2, Coordinate y2) {
  drawRect(context, pointOf(x1, y1), pointOf(x2, y2));
}

template <class Corner>
void rect(Context& context, const Corner& corner, const Corner& opposite) {
  drawRect(context, pointOf(corner), pointOf(opposite));
}

}  // namespace osmesa::gl1
