#pragma once

#include <optional>

#include "base/rect.h"
#include "generated/mesa/functions.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

// The part of a texture that a command fills.
struct Destination {
  // Deals with the errors that must be known before a pixel is touched, and with the sizes that
  // would crash Mesa. Mesa finds the rest.
  bool isRefused(Context& context) const;
  // The internal format of OpenGL 1.0, which is a number from 1 to 4.
  bool countsComponents() const { return internalFormat >= 1 && internalFormat <= 4; }
  // Each of these makes the call that has this destination.
  void send(const Functions& gl, GLenum format, GLenum type, const void* data) const;
  void sendCopy(const Functions& gl, GLint sourceX, GLint sourceY) const;
  void sendCompressed(const Functions& gl, GLenum format, GLsizei bytes, const void* data) const;

  int dimensions;
  GLenum target;
  GLint level;
  Size size;
  int depth = 1;
  // Given when the command defines the image, rather than replacing a part.
  std::optional<GLint> internalFormat;
  GLint border = 0;
  std::array<GLint, 3> offset{};
};

// Whether a side is an error on its own, so that no pixel is read.
bool exceedsTextureSize(const Context& context, std::initializer_list<int> sides);

}  // namespace osmesa::gl1
