#include "gl1/driver_mode/textures.h"

#include "gl1/context/context.h"
#include "gl1/driver_mode/faults.h"
#include "gl1/textures/texture_downloads.h"
#include "gl1/textures/texture_transfer.h"

namespace osmesa::gl1 {

namespace driver {

void uploadTexture(Context& context, Destination to, GLenum format, GLenum type,
                   const Pointer& pixels) {
  if (pixels.kind != Pointer::Kind::Null && !isProxy(to.target)) {
    refuseUnpackLayout(context.client.unpack, format, type, to.size, to.dimensions == 3);
    if (to.border == 1) refuseBorderLayout(context.client.unpack, format, type, to.size);
  }
  forwarding::uploadTexture(context, to, format, type, pixels);
}

void copyToTexture(Context& context, Destination to, GLint x, GLint y) {
  const std::optional<pixel::Kind> from = bufferToCopy(context, to);
  if (!from) return;
  refuseFarRectangle({x, y, to.size.width, to.size.height});
  refuseUnevenRead(context, {x, y, to.size.width, to.size.height});
  copyInDriver(context, to, *from, x, y);
}

void getTexImage(Context& context, GLenum target, GLint level, GLenum format, GLenum type,
                 Pointer& pixels) {
  const Sides sides = driverSidesOf(context, target, level);
  const int64_t bytes = packLayoutOf(context, target, sides, format, type).bytes();
  if (bytes == 0) return;
  pixels.require(bytes);
  context.gl.GetTexImage(target, level, format, type, pixels.span.data);
}

}  // namespace driver

namespace forwarding {

void uploadTexture(Context& context, Destination to, GLenum format, GLenum type,
                   const Pointer& pixels) {
  context.mode.changeTexture(context, to,
                             [&] { to.send(context.gl, format, type, pixels.span.data); });
}

// It asks the library nothing about the image, which an old one may not know.
bool changeTexture(Context& context, const Destination& /*to*/, const std::function<void()>& send) {
  return context.succeeds(send);
}

}  // namespace forwarding

}  // namespace osmesa::gl1
