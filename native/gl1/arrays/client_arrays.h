// The vertex array state. Mesa hears of it only when a draw has checked every bound.
#pragma once

#include "gl1/arrays/buffer_objects.h"

namespace osmesa::gl1 {

constexpr int kMostTextureUnits = 8;

// The vertex comes last, as it must when an element is sent.
enum ArraySlot : uint8_t {
  kNormalArray,
  kColorArray,
  kSecondaryColorArray,
  kIndexArray,
  kFogCoordArray,
  kEdgeFlagArray,
  kFirstTexCoordArray,
  kVertexArray = kFirstTexCoordArray + kMostTextureUnits,
  kArraySlots,
};

// How many values each element has at first. For colours, texture coordinates and vertices, that is
// the most.
constexpr int sizeOfArray(int slot) {
  if (slot == kNormalArray || slot == kSecondaryColorArray) return 3;
  return slot == kIndexArray || slot == kFogCoordArray || slot == kEdgeFlagArray ? 1 : 4;
}

struct ArrayFormat {
  int size = 4;
  GLenum type = GL_FLOAT;
  int stride = 0;

  int elementBytes() const { return size * sizeOfType(type); }
  int step() const { return stride != 0 ? stride : elementBytes(); }
};

struct ClientArray {
  bool enabled = false;
  ArrayFormat format;
  // One of the two, or neither for a null pointer.
  std::shared_ptr<HostArray> array;
  std::shared_ptr<BufferObject> buffer;
  int64_t offset = 0;
};

struct ClientArrays {
  ClientArrays();

  std::array<ClientArray, kArraySlots> slots;
  int textureUnit = 0;
  std::shared_ptr<BufferObject> arrayBuffer;
  std::shared_ptr<BufferObject> elementBuffer;
};

// The enums that go with an array; 0 where it has none.
struct ArrayNames {
  const char* inWords;
  GLenum array;
  GLenum size;
  GLenum type;
  GLenum stride;
  GLenum pointer;
  GLenum binding;
};
const ArrayNames& namesOfArray(int slot);

// Throws if `pointer` is detached, is an array while a buffer is bound, or an offset while none is.
void expectUsable(const Pointer& pointer, const BufferObject* bound);

std::optional<Value> clientArrayState(Context& context, GLenum name);
Result getPointerv(Context& context, GLenum name);

void enableClientState(Context& context, GLenum array);
void disableClientState(Context& context, GLenum array);
void clientActiveTexture(Context& context, GLenum unit);
void vertexPointer(Context& context, GLint size, GLenum type, GLsizei stride, Pointer& pointer);
void normalPointer(Context& context, GLenum type, GLsizei stride, Pointer& pointer);
void colorPointer(Context& context, GLint size, GLenum type, GLsizei stride, Pointer& pointer);
void secondaryColorPointer(Context& context, GLint size, GLenum type, GLsizei stride,
                           Pointer& pointer);
void indexPointer(Context& context, GLenum type, GLsizei stride, Pointer& pointer);
void fogCoordPointer(Context& context, GLenum type, GLsizei stride, Pointer& pointer);
void edgeFlagPointer(Context& context, GLsizei stride, Pointer& pointer);
void texCoordPointer(Context& context, GLint size, GLenum type, GLsizei stride, Pointer& pointer);
void interleavedArrays(Context& context, GLenum format, GLsizei stride, Pointer& pointer);

}  // namespace osmesa::gl1
