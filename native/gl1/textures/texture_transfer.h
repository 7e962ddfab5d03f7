// Texture images pass through pixel transfer too. Mesa is left to do it only for plain bytes.
#pragma once

#include "gl1/textures/destination.h"
#include "pixel/encoding.h"

namespace osmesa::gl1 {

void uploadWithTransfer(Context& context, Destination to, GLenum format, GLenum type,
                        const Pointer& pixels);
void copyWithTransfer(Context& context, Destination to, GLint x, GLint y);

// The buffer that a copy reads; none, with the error raised, if the read target lacks it.
std::optional<pixel::Kind> bufferToCopy(Context& context, const Destination& to);
// Has Mesa copy from that buffer.
void copyInDriver(Context& context, const Destination& to, pixel::Kind from, GLint x, GLint y);

}  // namespace osmesa::gl1
