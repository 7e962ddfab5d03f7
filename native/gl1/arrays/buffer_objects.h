// Buffer objects live here, where their indices can be checked. To a software renderer they are
// plain memory in any case.
#pragma once

#include <optional>
#include <unordered_map>

#include "gl1/context/command.h"

namespace osmesa::gl1 {

struct BufferObject {
  // The largest index of the last draw, which the next one is likely to repeat.
  struct IndexScan {
    int64_t offset;
    int count;
    GLenum type;
    uint32_t largest;
  };

  GLuint name = 0;
  std::vector<uint8_t> bytes;
  GLenum usage = GL_STATIC_DRAW;
  GLenum access = GL_READ_WRITE;
  // A copy in JavaScript's memory, so that it cannot dangle.
  std::shared_ptr<HostArray> mapping;
  std::optional<IndexScan> lastScan;
  bool isDeleted = false;
};

struct BufferObjects {
  void detachMappings();

  // Null for a name that has been generated but not yet bound.
  std::unordered_map<GLuint, std::shared_ptr<BufferObject>> byName;
  GLuint lastName = 0;
  int64_t bytes = 0;
};

void genBuffers(Context& context, GLsizei count, Pointer& names);
void deleteBuffers(Context& context, GLsizei count, Pointer& names);
bool isBuffer(Context& context, GLuint name);
void bindBuffer(Context& context, GLenum target, GLuint name);
void bufferData(Context& context, GLenum target, GLsizeiptr size, Pointer& data, GLenum usage);
void bufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                   Pointer& data);
void getBufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                      Pointer& data);
Result mapBuffer(Context& context, GLenum target, GLenum access, Pointer& mapping);
bool unmapBuffer(Context& context, GLenum target);
void getBufferParameteriv(Context& context, GLenum target, GLenum name, Pointer& values);
Result getBufferPointerv(Context& context, GLenum target, GLenum name);

}  // namespace osmesa::gl1
