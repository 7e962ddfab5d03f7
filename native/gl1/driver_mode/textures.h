// Texture images in driver mode and in forwarding mode, where the library does the pixel transfer.
#pragma once

#include <functional>

#include "gl1/textures/destination.h"

namespace osmesa::gl1 {

namespace driver {

void uploadTexture(Context& context, Destination to, GLenum format, GLenum type,
                   const Pointer& pixels);
void copyToTexture(Context& context, Destination to, GLint x, GLint y);
void getTexImage(Context& context, GLenum target, GLint level, GLenum format, GLenum type,
                 Pointer& pixels);

}  // namespace driver

namespace forwarding {

void uploadTexture(Context& context, Destination to, GLenum format, GLenum type,
                   const Pointer& pixels);
bool changeTexture(Context& context, const Destination& to, const std::function<void()>& send);

}  // namespace forwarding

}  // namespace osmesa::gl1
