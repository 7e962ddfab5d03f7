#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

#define ARRAY_NAMES(inWords, NAME, size, type)                                                   \
  ArrayNames {                                                                                   \
    inWords, GL_##NAME##_ARRAY, size, type, GL_##NAME##_ARRAY_STRIDE, GL_##NAME##_ARRAY_POINTER, \
        GL_##NAME##_ARRAY_BUFFER_BINDING                                                         \
  }

constexpr std::array kNames = {
    ARRAY_NAMES("the normal array", NORMAL, 0, GL_NORMAL_ARRAY_TYPE),
    ARRAY_NAMES("the color array", COLOR, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE),
    ARRAY_NAMES("the secondary color array", SECONDARY_COLOR, GL_SECONDARY_COLOR_ARRAY_SIZE,
                GL_SECONDARY_COLOR_ARRAY_TYPE),
    ARRAY_NAMES("the index array", INDEX, 0, GL_INDEX_ARRAY_TYPE),
    ARRAY_NAMES("the fog coordinate array", FOG_COORD, 0, GL_FOG_COORD_ARRAY_TYPE),
    ARRAY_NAMES("the edge flag array", EDGE_FLAG, 0, 0),
    ARRAY_NAMES("the texture coordinate array", TEXTURE_COORD, GL_TEXTURE_COORD_ARRAY_SIZE,
                GL_TEXTURE_COORD_ARRAY_TYPE),
    ARRAY_NAMES("the vertex array", VERTEX, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE),
};

// The parts of each format of glInterleavedArrays, in their order in memory.
struct Interleaving {
  int texCoords;
  int colors;
  GLenum colorType;
  int normals;
  int coordinates;
};

// From GL_V2F on.
constexpr std::array<Interleaving, 14> kInterleavings = {{
    {0, 0, GL_FLOAT, 0, 2},
    {0, 0, GL_FLOAT, 0, 3},
    {0, 4, GL_UNSIGNED_BYTE, 0, 2},
    {0, 4, GL_UNSIGNED_BYTE, 0, 3},
    {0, 3, GL_FLOAT, 0, 3},
    {0, 0, GL_FLOAT, 3, 3},
    {0, 4, GL_FLOAT, 3, 3},
    {2, 0, GL_FLOAT, 0, 3},
    {4, 0, GL_FLOAT, 0, 4},
    {2, 4, GL_UNSIGNED_BYTE, 0, 3},
    {2, 3, GL_FLOAT, 0, 3},
    {2, 0, GL_FLOAT, 3, 3},
    {2, 4, GL_FLOAT, 3, 3},
    {4, 4, GL_FLOAT, 3, 4},
}};

int texCoordSlot(const Context& context) {
  return kFirstTexCoordArray + context.client.arrays.textureUnit;
}

// The array that has `name` as the given one of its enums, for the active texture unit.
ClientArray* arrayNamed(Context& context, GLenum ArrayNames::*which, GLenum name) {
  for (int slot = 0; slot < kArraySlots; slot++) {
    const bool isTexCoord = slot >= kFirstTexCoordArray && slot != kVertexArray;
    if (namesOfArray(slot).*which != name || (isTexCoord && slot != texCoordSlot(context)))
      continue;
    return &context.client.arrays.slots[slot];
  }
  return nullptr;
}

GLuint nameOf(const std::shared_ptr<BufferObject>& buffer) { return buffer ? buffer->name : 0; }

void point(Context& context, int slot, ArrayFormat format, const Pointer& pointer,
           bool hasValidSize = true, int skippedBytes = 0) {
  if (!hasValidSize || format.stride < 0) return context.raise(GL_INVALID_VALUE);
  ClientArrays& arrays = context.client.arrays;
  expectUsable(pointer, arrays.arrayBuffer.get());
  ClientArray& array = arrays.slots[slot];
  array.array = pointer.kind == Pointer::Kind::View ? pointer.host->retain() : nullptr;
  array.buffer = arrays.arrayBuffer;
  array.offset = pointer.offset + skippedBytes;
  array.format = format;
}

}  // namespace

const ArrayNames& namesOfArray(int slot) {
  return slot == kVertexArray ? kNames.back() : kNames[std::min<int>(slot, kFirstTexCoordArray)];
}

ClientArrays::ClientArrays() {
  for (int slot = 0; slot < kArraySlots; slot++) slots[slot].format.size = sizeOfArray(slot);
  slots[kEdgeFlagArray].format.type = GL_UNSIGNED_BYTE;
}

void expectUsable(const Pointer& pointer, const BufferObject* bound) {
  if (pointer.span.isDetached) pointer.span.require(1, pointer.name);
  const std::string name = pointer.name;
  if (bound != nullptr && pointer.kind == Pointer::Kind::View) {
    throw Failure(Failure::kArgumentType, name + " must be an offset while buffer object " +
                                              std::to_string(bound->name) + " is bound");
  }
  if (bound == nullptr && pointer.offset != 0) {
    throw Failure(Failure::kArgumentType, name + " is an offset, but no buffer object is bound");
  }
}

std::optional<Value> clientArrayState(Context& context, GLenum name) {
  const ClientArrays& arrays = context.client.arrays;
  // Most queries are for older state than any of this.
  if (name < GL_VERTEX_ARRAY) return {};
  if (name == GL_CLIENT_ACTIVE_TEXTURE) return GL_TEXTURE0 + arrays.textureUnit;
  if (name == GL_ARRAY_BUFFER_BINDING) return nameOf(arrays.arrayBuffer);
  if (name == GL_ELEMENT_ARRAY_BUFFER_BINDING) return nameOf(arrays.elementBuffer);
  const auto by = [&](GLenum ArrayNames::*which) { return arrayNamed(context, which, name); };
  if (const ClientArray* array = by(&ArrayNames::array)) return array->enabled;
  if (const ClientArray* array = by(&ArrayNames::size)) return array->format.size;
  if (const ClientArray* array = by(&ArrayNames::type)) return array->format.type;
  if (const ClientArray* array = by(&ArrayNames::stride)) return array->format.stride;
  if (const ClientArray* array = by(&ArrayNames::binding)) return nameOf(array->buffer);
  return {};
}

Result getPointerv(Context& context, GLenum name) {
  if (name == GL_SELECTION_BUFFER_POINTER) return context.renderMode.selection.report.array;
  if (name == GL_FEEDBACK_BUFFER_POINTER) return context.renderMode.feedback.report.array;
  const ClientArray& array = *arrayNamed(context, &ArrayNames::pointer, name);
  return array.buffer != nullptr ? resultOf(array.offset) : array.array;
}

void enableClientState(Context& context, GLenum array) {
  arrayNamed(context, &ArrayNames::array, array)->enabled = true;
}

void disableClientState(Context& context, GLenum array) {
  arrayNamed(context, &ArrayNames::array, array)->enabled = false;
}

void clientActiveTexture(Context& context, GLenum unit) {
  if (!isTextureUnit(context, unit)) return context.raise(GL_INVALID_ENUM);
  context.client.arrays.textureUnit = static_cast<int>(unit - GL_TEXTURE0);
}

void vertexPointer(Context& context, GLint size, GLenum type, GLsizei stride, Pointer& pointer) {
  point(context, kVertexArray, {size, type, stride}, pointer, size >= 2 && size <= 4);
}

void normalPointer(Context& context, GLenum type, GLsizei stride, Pointer& pointer) {
  point(context, kNormalArray, {3, type, stride}, pointer);
}

void colorPointer(Context& context, GLint size, GLenum type, GLsizei stride, Pointer& pointer) {
  point(context, kColorArray, {size, type, stride}, pointer, size == 3 || size == 4);
}

void secondaryColorPointer(Context& context, GLint size, GLenum type, GLsizei stride,
                           Pointer& pointer) {
  point(context, kSecondaryColorArray, {size, type, stride}, pointer, size == 3);
}

void indexPointer(Context& context, GLenum type, GLsizei stride, Pointer& pointer) {
  point(context, kIndexArray, {1, type, stride}, pointer);
}

void fogCoordPointer(Context& context, GLenum type, GLsizei stride, Pointer& pointer) {
  point(context, kFogCoordArray, {1, type, stride}, pointer);
}

void edgeFlagPointer(Context& context, GLsizei stride, Pointer& pointer) {
  point(context, kEdgeFlagArray, {1, GL_UNSIGNED_BYTE, stride}, pointer);
}

void texCoordPointer(Context& context, GLint size, GLenum type, GLsizei stride, Pointer& pointer) {
  point(context, texCoordSlot(context), {size, type, stride}, pointer, size >= 1 && size <= 4);
}

void interleavedArrays(Context& context, GLenum format, GLsizei stride, Pointer& pointer) {
  if (stride < 0) return context.raise(GL_INVALID_VALUE);
  expectUsable(pointer, context.client.arrays.arrayBuffer.get());
  const Interleaving& layout = kInterleavings.at(format - GL_V2F);
  const std::array<std::pair<int, ArrayFormat>, 4> parts = {{
      {texCoordSlot(context), {layout.texCoords}},
      {kColorArray, {layout.colors, layout.colorType}},
      {kNormalArray, {layout.normals}},
      {kVertexArray, {layout.coordinates}},
  }};
  int tightStride = 0;
  for (const auto& [slot, part] : parts) tightStride += part.elementBytes();
  auto& slots = context.client.arrays.slots;
  for (const int slot : {kSecondaryColorArray, kIndexArray, kFogCoordArray, kEdgeFlagArray}) {
    slots[slot].enabled = false;
  }
  int offset = 0;
  for (auto [slot, part] : parts) {
    part.stride = stride != 0 ? stride : tightStride;
    slots[slot].enabled = part.size > 0;
    if (part.size > 0) point(context, slot, part, pointer, true, offset);
    offset += part.elementBytes();
  }
}

}  // namespace osmesa::gl1
