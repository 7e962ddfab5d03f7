#include "base/headroom.h"
#include "base/quotas.h"
#include "gl1/context/context.h"
#include "gl1/context/names.h"

namespace osmesa::gl1 {
namespace {

std::shared_ptr<BufferObject>& bindingOf(Context& context, GLenum target) {
  if (target == GL_PIXEL_PACK_BUFFER) return context.client.packBuffer;
  if (target == GL_PIXEL_UNPACK_BUFFER) return context.client.unpackBuffer;
  ClientArrays& arrays = context.client.arrays;
  return target == GL_ARRAY_BUFFER ? arrays.arrayBuffer : arrays.elementBuffer;
}

// Null, with the error raised, if there is none.
BufferObject* boundBuffer(Context& context, GLenum target) {
  BufferObject* buffer = bindingOf(context, target).get();
  if (buffer == nullptr) context.raise(GL_INVALID_OPERATION);
  return buffer;
}

BufferObject* bufferWithRange(Context& context, GLenum target, GLintptr offset, GLsizeiptr size) {
  BufferObject* buffer = boundBuffer(context, target);
  if (buffer == nullptr) return nullptr;
  if (offset < 0 || size < 0 || static_cast<size_t>(offset + size) > buffer->bytes.size()) {
    context.raise(GL_INVALID_VALUE);
  } else if (buffer->mapping != nullptr) {
    context.raise(GL_INVALID_OPERATION);
  } else {
    return buffer;
  }
  return nullptr;
}

void dropMapping(BufferObject& buffer) {
  if (buffer.mapping != nullptr) buffer.mapping->detach();
  buffer.mapping = nullptr;
}

void replaceContents(Context& context, BufferObject& buffer, std::vector<uint8_t> bytes) {
  dropMapping(buffer);
  context.buffers.bytes += static_cast<int64_t>(bytes.size() - buffer.bytes.size());
  buffer.bytes = std::move(bytes);
  buffer.lastScan.reset();
}

}  // namespace

void BufferObjects::detachMappings() {
  for (auto& [name, buffer] : byName) {
    if (buffer != nullptr) dropMapping(*buffer);
  }
}

void genBuffers(Context& context, GLsizei count, Pointer& names) {
  generateNames(context, context.buffers.byName, context.buffers.lastName, count, names);
}

void deleteBuffers(Context& context, GLsizei count, Pointer& names) {
  forEachName(context, count, names, [&](GLuint name) {
    const auto removed = context.buffers.byName.extract(name);
    if (removed.empty() || removed.mapped() == nullptr) return;
    replaceContents(context, *removed.mapped(), {});
    removed.mapped()->isDeleted = true;
  });
  context.client.unbindDeletedBuffers();
}

bool isBuffer(Context& context, GLuint name) {
  const auto found = context.buffers.byName.find(name);
  return found != context.buffers.byName.end() && found->second != nullptr;
}

void bindBuffer(Context& context, GLenum target, GLuint name) {
  if (name == 0) return bindingOf(context, target).reset();
  if (context.buffers.byName.count(name) == 0) requireRoomForObject();
  auto& buffer = context.buffers.byName[name];
  if (buffer == nullptr) buffer = std::make_shared<BufferObject>();
  buffer->name = name;
  bindingOf(context, target) = buffer;
}

void bufferData(Context& context, GLenum target, GLsizeiptr size, Pointer& data, GLenum usage) {
  if (size < 0) return context.raise(GL_INVALID_VALUE);
  BufferObject* buffer = boundBuffer(context, target);
  if (buffer == nullptr) return;
  if (size > quota::kArrayBytes) {
    throw Failure(Failure::kLimit,
                  "size is " + std::to_string(size) + ", and a buffer may have 1 GiB at most");
  }
  data.require(size);
  requireHeadroom(size);
  replaceContents(context, *buffer,
                  data.kind == Pointer::Kind::Null
                      ? std::vector<uint8_t>(size)
                      : std::vector<uint8_t>(data.span.data, data.span.data + size));
  buffer->usage = usage;
  buffer->access = GL_READ_WRITE;
}

void bufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                   Pointer& data) {
  BufferObject* buffer = bufferWithRange(context, target, offset, size);
  if (buffer == nullptr) return;
  data.require(size);
  std::copy_n(data.span.data, size, buffer->bytes.begin() + offset);
  buffer->lastScan.reset();
}

void getBufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                      Pointer& data) {
  const BufferObject* buffer = bufferWithRange(context, target, offset, size);
  if (buffer == nullptr) return;
  data.require(size);
  std::copy_n(buffer->bytes.begin() + offset, size, data.span.data);
}

Result mapBuffer(Context& context, GLenum target, GLenum access, Pointer& mapping) {
  BufferObject* buffer = bufferWithRange(context, target, 0, 0);
  if (buffer == nullptr) return {};
  mapping.require(static_cast<int64_t>(buffer->bytes.size()));
  std::copy(buffer->bytes.begin(), buffer->bytes.end(), mapping.span.data);
  buffer->access = access;
  buffer->mapping = mapping.host->retain();
  return buffer->mapping;
}

bool unmapBuffer(Context& context, GLenum target) {
  BufferObject* buffer = boundBuffer(context, target);
  if (buffer == nullptr) return false;
  if (buffer->mapping == nullptr) {
    context.raise(GL_INVALID_OPERATION);
    return false;
  }
  // A program that transferred the mapping away has lost its writes, which GL reports as false.
  const Span span = buffer->mapping->span();
  const bool isIntact = static_cast<size_t>(span.size) == buffer->bytes.size();
  if (isIntact && buffer->access != GL_READ_ONLY) {
    std::copy_n(span.data, span.size, buffer->bytes.begin());
    buffer->lastScan.reset();
  }
  dropMapping(*buffer);
  return isIntact;
}

void getBufferParameteriv(Context& context, GLenum target, GLenum name, Pointer& values) {
  const BufferObject* buffer = boundBuffer(context, target);
  if (buffer == nullptr) return;
  if (name == GL_BUFFER_SIZE) return values.write(buffer->bytes.size());
  if (name == GL_BUFFER_MAPPED) return values.write(buffer->mapping != nullptr);
  values.write(name == GL_BUFFER_USAGE ? buffer->usage : buffer->access);
}

Result getBufferPointerv(Context& context, GLenum target, GLenum /*name*/) {
  const BufferObject* buffer = boundBuffer(context, target);
  return buffer == nullptr ? Result() : buffer->mapping;
}

}  // namespace osmesa::gl1
