// The context's buffers are textures too. So that a program cannot reach them, its names for
// textures are translated to Mesa's.
#pragma once

#include <functional>
#include <unordered_map>

#include "gl1/context/command.h"
#include "gl1/textures/bordered_images.h"

namespace osmesa::gl1 {

// In the order in which an enabled one overrides the others.
inline constexpr std::array kTextureTargets = {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D, GL_TEXTURE_2D,
                                               GL_TEXTURE_1D};

// What the addon knows of a texture object, beside Mesa.
struct Texture {
  GLuint name = 0;
  GLuint driverName = 0;
  GLenum target = GL_NONE;
  // Mesa cannot be given every pair of these.
  int baseLevel = 0;
  int maxLevel = 1000;
  BorderedImages bordered;
  // Roughly what each image weighs.
  std::map<ImageKey, int64_t> imageBytes;
};

struct Textures {
  // Null unless the name has been bound.
  Texture* find(GLuint name) const;

  std::unordered_map<GLuint, std::unique_ptr<Texture>> byName;
  std::unordered_map<GLuint, Texture*> byDriverName;
  // The default textures and the proxies, by target.
  std::map<GLenum, Texture> unnamed;
  GLuint lastName = 0;
  int64_t bytes = 0;
  // Whether any texture ever had a border, or a base level past its greatest.
  bool hasHadOddTexture = false;
  // The units from here on are as they were at the start.
  int unitsTouched = 1;
};

// The target of the texture that holds the images of `target`.
GLenum wholeTarget(GLenum target);
// For any target of a texture or of an image, proxies too.
Texture& boundTexture(Context& context, GLenum target);

int activeTextureUnit(const Context& context);
bool isTextureUnit(const Context& context, GLenum unit);
std::optional<Value> textureBindingState(Context& context, GLenum name);

// Visits the first `count` units, or those that have been touched, each as the active one.
void forEachTextureUnit(Context& context, int count, const std::function<void(int unit)>& visit);
void forEachTextureUnit(Context& context, const std::function<void(int unit)>& visit);

void activeTexture(Context& context, GLenum unit);
void genTextures(Context& context, GLsizei count, Pointer& names);
void deleteTextures(Context& context, GLsizei count, Pointer& names);
void bindTexture(Context& context, GLenum target, GLuint name);
bool isTexture(Context& context, GLuint name);
bool areTexturesResident(Context& context, GLsizei count, Pointer& names, Pointer& residences);
void prioritizeTextures(Context& context, GLsizei count, Pointer& names, Pointer& priorities);

}  // namespace osmesa::gl1
