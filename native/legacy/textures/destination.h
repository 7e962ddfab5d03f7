#pragma once

#include <optional>

#include "base/rect.h"
#include "context/command.h"
#include "generated/functions.h"

namespace osmesa {

// The part of a texture that a command fills.
struct Destination {
  // Deals with the errors that must be known before a pixel is touched, and with the sizes that
  // would crash Mesa. Mesa finds the rest.
  bool isRefused(Context& context) const;
  void send(const Functions& gl, Size sent, GLenum format, GLenum type, const void* data) const;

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

}  // namespace osmesa
