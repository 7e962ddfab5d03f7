#include "gl1/transfer/pixel_buffers.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {

void pointIntoBuffer(Context& context, GLenum target, Pointer& pointer,
                     std::optional<GLenum> type) {
  const bool packs = target == GL_PIXEL_PACK_BUFFER;
  BufferObject* buffer = (packs ? context.client.packBuffer : context.client.unpackBuffer).get();
  const bool isOffset = pointer.kind == Pointer::Kind::Offset;
  if (buffer == nullptr && !isOffset) return;
  const auto misuse = [&](const std::string& fault) {
    return Failure(Failure::kArgumentType, pointer.name + fault + " is bound to PIXEL_" +
                                               (packs ? "PACK" : "UNPACK") + "_BUFFER");
  };
  if (buffer == nullptr) throw misuse(" must be an array while no buffer object");
  // As in C, null is the offset 0.
  if (!isOffset && pointer.kind != Pointer::Kind::Null) {
    throw misuse(" must be an offset while buffer object " + std::to_string(buffer->name));
  }
  const int elementBytes = pixel::elementBytesOf(type.value_or(pointer.element()));
  if (buffer->mapping != nullptr || pointer.offset % elementBytes != 0) {
    throw Refusal(GL_INVALID_OPERATION);
  }
  const auto size = static_cast<int64_t>(buffer->bytes.size());
  const int64_t start = std::min(pointer.offset, size);
  pointer.kind = Pointer::Kind::View;
  pointer.span = {buffer->bytes.data() + start, size - start};
  pointer.span.isInBuffer = true;
  if (packs) buffer->lastScan.reset();
}

std::optional<Value> pixelBufferState(Context& context, GLenum name) {
  if (name != GL_PIXEL_PACK_BUFFER_BINDING && name != GL_PIXEL_UNPACK_BUFFER_BINDING) return {};
  const ClientAttributes& client = context.client;
  const auto& buffer =
      name == GL_PIXEL_PACK_BUFFER_BINDING ? client.packBuffer : client.unpackBuffer;
  return buffer == nullptr ? 0 : buffer->name;
}

}  // namespace osmesa::gl1
