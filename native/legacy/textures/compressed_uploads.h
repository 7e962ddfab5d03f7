// Compressed images go to Mesa as they are, once their sizes are known to be harmless. The
// parameters after the sizes play no part in that.
#pragma once

#include "legacy/textures/destination.h"

namespace osmesa {

template <class... Rest>
bool compressedTexImage3D(Context& context, GLenum target, GLint level, GLenum /*format*/,
                          GLsizei width, GLsizei height, GLsizei depth, Rest&&... /*rest*/) {
  return Destination{3, target, level, {width, height}, depth, {}}.isRefused(context);
}

template <class... Rest>
bool compressedTexImage2D(Context& context, GLenum target, GLint level, GLenum /*format*/,
                          GLsizei width, GLsizei height, Rest&&... /*rest*/) {
  return Destination{2, target, level, {width, height}, 1, {}}.isRefused(context);
}

template <class... Rest>
bool compressedTexImage1D(Context& context, GLenum target, GLint level, GLenum /*format*/,
                          GLsizei width, Rest&&... /*rest*/) {
  return Destination{1, target, level, {width, 1}, 1, {}}.isRefused(context);
}

template <class... Rest>
bool compressedTexSubImage3D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLint z, GLsizei width, GLsizei height, GLsizei depth,
                             Rest&&... /*rest*/) {
  return Destination{3, target, level, {width, height}, depth, {}, 0, {x, y, z}}.isRefused(context);
}

template <class... Rest>
bool compressedTexSubImage2D(Context& context, GLenum target, GLint level, GLint x, GLint y,
                             GLsizei width, GLsizei height, Rest&&... /*rest*/) {
  return Destination{2, target, level, {width, height}, 1, {}, 0, {x, y}}.isRefused(context);
}

template <class... Rest>
bool compressedTexSubImage1D(Context& context, GLenum target, GLint level, GLint x, GLsizei width,
                             Rest&&... /*rest*/) {
  return Destination{1, target, level, {width, 1}, 1, {}, 0, {x}}.isRefused(context);
}

}  // namespace osmesa
