#pragma once

#include <unordered_map>

#include "base/rect.h"
#include "gl1/context/command.h"

namespace osmesa::gl1 {

struct Renderbuffer {
  GLuint name = 0;
  GLuint driverName = 0;
  GLenum internalFormat = GL_RGBA;
  Size size;
  int samples = 0;
  int64_t bytes = 0;
};

struct Renderbuffers {
  // Null unless the name has been bound.
  std::shared_ptr<Renderbuffer> find(GLuint name) const;

  std::unordered_map<GLuint, std::shared_ptr<Renderbuffer>> byName;
  std::shared_ptr<Renderbuffer> bound;
  GLuint lastName = 0;
  int64_t bytes = 0;
};

void genRenderbuffers(Context& context, GLsizei count, Pointer& names);
void deleteRenderbuffers(Context& context, GLsizei count, Pointer& names);
bool isRenderbuffer(Context& context, GLuint name);
void bindRenderbuffer(Context& context, GLenum target, GLuint name);
void bindRenderbufferEXT(Context& context, GLenum target, GLuint name);
void renderbufferStorage(Context& context, GLenum target, GLenum internalFormat, GLsizei width,
                         GLsizei height);
void renderbufferStorageMultisample(Context& context, GLenum target, GLsizei samples,
                                    GLenum internalFormat, GLsizei width, GLsizei height);
void getRenderbufferParameteriv(Context& context, GLenum target, GLenum name, Pointer& values);

}  // namespace osmesa::gl1
