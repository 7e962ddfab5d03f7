#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

Span memoryOf(const ClientArray& array, const char* name) {
  if (array.array != nullptr) return array.array->span();
  if (array.buffer == nullptr) {
    throw Failure(Failure::kState, std::string(name) + " is enabled, but points at nothing");
  }
  return {array.buffer->bytes.data(), static_cast<int64_t>(array.buffer->bytes.size())};
}

void pointDriverAt(const Functions& gl, int slot, const ArrayMemory& array) {
  const auto [size, type, stride] = array.format;
  switch (slot) {
    case kVertexArray:
      return gl.VertexPointer(size, type, stride, array.data);
    case kNormalArray:
      return gl.NormalPointer(type, stride, array.data);
    case kColorArray:
      return gl.ColorPointer(size, type, stride, array.data);
    case kSecondaryColorArray:
      return gl.SecondaryColorPointer(size, type, stride, array.data);
    case kIndexArray:
      return gl.IndexPointer(type, stride, array.data);
    case kFogCoordArray:
      return gl.FogCoordPointer(type, stride, array.data);
    case kEdgeFlagArray:
      return gl.EdgeFlagPointer(stride, array.data);
    default:
      return gl.TexCoordPointer(size, type, stride, array.data);
  }
}

void sendAttribute(Context& context, Call& call, int slot, int size,
                   const std::array<float, 4>& values) {
  const auto [x, y, z, w] = values;
  switch (slot) {
    case kVertexArray:
      if (size < 4) return context.submit(call, Opcode::Vertex3f, x, y, z);
      return context.submit(call, Opcode::Vertex4f, x, y, z, w);
    case kNormalArray:
      return context.submit(call, Opcode::Normal3f, x, y, z);
    case kColorArray:
      return context.submit(call, Opcode::Color4f, x, y, z, w);
    case kSecondaryColorArray:
      return context.submit(call, Opcode::SecondaryColor3f, x, y, z);
    case kIndexArray:
      return context.submit(call, Opcode::Indexf, x);
    case kFogCoordArray:
      return context.submit(call, Opcode::FogCoordf, x);
    case kEdgeFlagArray:
      return context.submit(call, Opcode::EdgeFlag, x != 0 ? GL_TRUE : GL_FALSE);
    case kFirstTexCoordArray:
      return context.submit(call, Opcode::TexCoord4f, x, y, z, w);
    default:
      return context.submit(call, Opcode::MultiTexCoord4f, GL_TEXTURE0 + slot - kFirstTexCoordArray,
                            x, y, z, w);
  }
}

}  // namespace

CheckedArrays checkArrays(const Context& context, int64_t largestIndex) {
  CheckedArrays arrays;
  for (int slot = 0; slot < kArraySlots; slot++) {
    const ClientArray& array = context.client.arrays.slots[slot];
    if (!array.enabled) continue;
    const char* name = namesOfArray(slot).inWords;
    const Span span = memoryOf(array, name);
    const ArrayFormat& format = array.format;
    span.require(array.offset + sizeProduct(largestIndex, format.step()) + format.elementBytes(),
                 name);
    arrays[slot] = {span.data + array.offset, format};
  }
  return arrays;
}

void giveToDriver(Context& context, const CheckedArrays& arrays) {
  const Functions& gl = context.gl;
  for (int slot = 0; slot < kArraySlots; slot++) {
    const ArrayMemory& array = arrays[slot];
    if (array == context.driverArrays[slot]) continue;
    context.driverArrays[slot] = array;
    if (slot >= kFirstTexCoordArray && slot != kVertexArray) {
      gl.ClientActiveTexture(GL_TEXTURE0 + slot - kFirstTexCoordArray);
    }
    (array.data != nullptr ? gl.EnableClientState
                           : gl.DisableClientState)(namesOfArray(slot).array);
    if (array.data != nullptr) pointDriverAt(gl, slot, array);
  }
}

void sendElement(Context& context, const CheckedArrays& arrays, int64_t index) {
  Call call;
  for (int slot = 0; slot < kArraySlots; slot++) {
    if (arrays[slot].data == nullptr) continue;
    const ArrayFormat& format = arrays[slot].format;
    const uint8_t* element = arrays[slot].element(index);
    std::array<float, 4> values = {0, 0, 0, 1};
    for (int i = 0; i < format.size; i++, element += sizeOfType(format.type)) {
      values[i] = static_cast<float>(loadNumber(format.type, element, isNormalised(slot)));
    }
    sendAttribute(context, call, slot, format.size, values);
  }
}

}  // namespace osmesa::gl1
