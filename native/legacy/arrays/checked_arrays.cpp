#include "context/context.h"

namespace osmesa {
namespace {

// Mesa refuses a longer one, and would go on using the previous pointer.
constexpr int kLongestDriverStride = 2048;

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
      if (size < 4) return submit(context, call, Opcode::Vertex3f, x, y, z);
      return submit(context, call, Opcode::Vertex4f, x, y, z, w);
    case kNormalArray:
      return submit(context, call, Opcode::Normal3f, x, y, z);
    case kColorArray:
      return submit(context, call, Opcode::Color4f, x, y, z, w);
    case kSecondaryColorArray:
      return submit(context, call, Opcode::SecondaryColor3f, x, y, z);
    case kIndexArray:
      return submit(context, call, Opcode::Indexf, x);
    case kFogCoordArray:
      return submit(context, call, Opcode::FogCoordf, x);
    case kEdgeFlagArray:
      return submit(context, call, Opcode::EdgeFlag, x != 0 ? GL_TRUE : GL_FALSE);
    case kFirstTexCoordArray:
      return submit(context, call, Opcode::TexCoord4f, x, y, z, w);
    default:
      return submit(context, call, Opcode::MultiTexCoord4f,
                    GL_TEXTURE0 + slot - kFirstTexCoordArray, x, y, z, w);
  }
}

}  // namespace

CheckedArrays::CheckedArrays(Context& context, int64_t largestIndex) : context_(context) {
  for (int slot = 0; slot < kArraySlots; slot++) {
    const ClientArray& array = context.client.arrays.slots[slot];
    if (!array.enabled) continue;
    const char* name = namesOfArray(slot).inWords;
    const Span span = memoryOf(array, name);
    const ArrayFormat& format = array.format;
    span.require(array.offset + sizeProduct(largestIndex, format.step()) + format.elementBytes(),
                 name);
    arrays_[slot] = {span.data + array.offset, format};
  }
}

bool CheckedArrays::suitDriver() const {
  if (context_.lists.isCompiling() || context_.config.indexMode) return false;
  return arrays_[kVertexArray].data != nullptr &&
         std::all_of(arrays_.begin(), arrays_.end(), [](const ArrayMemory& array) {
           return array.format.stride <= kLongestDriverStride;
         });
}

void CheckedArrays::giveToDriver() const {
  const Functions& gl = context_.gl;
  for (int slot = 0; slot < kArraySlots; slot++) {
    const ArrayMemory& array = arrays_[slot];
    if (array == context_.driverArrays[slot]) continue;
    context_.driverArrays[slot] = array;
    if (slot >= kFirstTexCoordArray && slot != kVertexArray) {
      gl.ClientActiveTexture(GL_TEXTURE0 + slot - kFirstTexCoordArray);
    }
    (array.data != nullptr ? gl.EnableClientState
                           : gl.DisableClientState)(namesOfArray(slot).array);
    if (array.data != nullptr) pointDriverAt(gl, slot, array);
  }
}

void CheckedArrays::sendElement(int64_t index, Call& call) const {
  for (int slot = 0; slot < kArraySlots; slot++) {
    if (arrays_[slot].data == nullptr) continue;
    const ArrayFormat& format = arrays_[slot].format;
    const uint8_t* element = arrays_[slot].data + index * format.step();
    const bool isNormalised = slot <= kSecondaryColorArray;
    std::array<float, 4> values = {0, 0, 0, 1};
    for (int i = 0; i < format.size; i++, element += sizeOfType(format.type)) {
      values[i] = static_cast<float>(loadNumber(format.type, element, isNormalised));
    }
    sendAttribute(context_, call, slot, format.size, values);
  }
}

}  // namespace osmesa
