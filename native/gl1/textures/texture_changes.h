// Every change to a texture's images goes through here, so that what the addon knows of them stays
// true.
#pragma once

#include <functional>

#include "gl1/textures/destination.h"
#include "pixel/image.h"

namespace osmesa::gl1 {

// Whether the image has a border, or is to have one, which Mesa must then not be left to fill.
bool hasOwnTexels(Context& context, const Destination& to);

// `send` makes the change in Mesa. These two return whether it raised no error.
bool changeInDriver(Context& context, const Destination& to, const std::function<void()>& send);

void generateMipmap(Context& context, GLenum target);

// `texels` holds all slices in the texel encoding, and has no data if the command gave none.
bool storeTexels(Context& context, const Destination& to, const pixel::Image& texels);

}  // namespace osmesa::gl1
