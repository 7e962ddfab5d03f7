// The context's buffers are textures too. So that a program cannot reach them, its names for
// textures are translated to Mesa's.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "context/command.h"

namespace osmesa {

struct TextureNames {
  // 0 for a name that has been generated but not yet bound.
  std::unordered_map<GLuint, GLuint> toDriver;
  std::unordered_map<GLuint, GLuint> fromDriver;
  GLuint lastName = 0;
  // By target and Mesa's name: see base_level.h.
  std::map<std::pair<GLenum, GLuint>, int> highBaseLevels;
  // No unit from here on has ever been active, so none has texturing on.
  int unitsTouched = 1;
};

bool isTextureUnit(const Context& context, GLenum unit);
std::optional<Value> textureBindingState(Context& context, GLenum name);

void activeTexture(Context& context, GLenum unit);
void genTextures(Context& context, GLsizei count, Pointer& names);
void deleteTextures(Context& context, GLsizei count, Pointer& names);
void bindTexture(Context& context, GLenum target, GLuint name);
bool isTexture(Context& context, GLuint name);
bool areTexturesResident(Context& context, GLsizei count, Pointer& names, Pointer& residences);
void prioritizeTextures(Context& context, GLsizei count, Pointer& names, Pointer& priorities);

}  // namespace osmesa
