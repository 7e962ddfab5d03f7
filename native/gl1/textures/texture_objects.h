// The context's buffers are textures too. So that a program cannot reach them, its names for
// textures are translated to Mesa's.
#pragma once

#include <functional>
#include <unordered_map>

#include "gl1/arrays/client_arrays.h"
#include "gl1/textures/bordered_images.h"

namespace osmesa::gl1 {

// In the order in which an enabled one overrides the others.
inline constexpr std::array kTextureTargets = {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D,
                                               GL_TEXTURE_RECTANGLE, GL_TEXTURE_2D, GL_TEXTURE_1D};

// One of Mesa's images, which has no border.
struct TextureImage {
  Sides sides{};
  GLenum internalFormat = GL_NONE;
  // Roughly what it weighs.
  int64_t bytes = 0;
};

// What the addon knows of a texture object, beside Mesa.
struct Texture {
  GLuint name = 0;
  GLuint driverName = 0;
  GLenum target = GL_NONE;
  // Mesa cannot be given every pair of these.
  int baseLevel = 0;
  int maxLevel = 1000;
  // See anisotropy.h.
  float anisotropy = 1;
  BorderedImages bordered;
  std::map<ImageKey, TextureImage> images;
};

struct Textures {
  // Null unless the name has been bound.
  Texture* find(GLuint name) const;

  std::unordered_map<GLuint, std::shared_ptr<Texture>> byName;
  std::unordered_map<GLuint, Texture*> byDriverName;
  // The default textures and the proxies, by target.
  std::map<GLenum, Texture> unnamed;
  GLuint lastName = 0;
  int64_t bytes = 0;
  // Whether any texture ever had a border, anisotropy, or a base level past its greatest.
  bool hasHadOddTexture = false;
  // See anisotropy.h.
  std::array<GLuint, kMostTextureUnits> spareSamplers{};
  // The units from here on are as they were at the start.
  int unitsTouched = 1;
};

// The target of the texture that holds the images of `target`.
GLenum wholeTarget(GLenum target);
int dimensionsOf(GLenum target);
// For any target of a texture or of an image, proxies too.
Texture& boundTexture(Context& context, GLenum target);

int activeTextureUnit(const Context& context);
bool isTextureUnit(const Context& context, GLenum unit);
std::optional<Value> textureBindingState(Context& context, GLenum name);

// Makes calls with another unit as the active one.
void onUnit(const Functions& gl, int unit, const std::function<void()>& calls);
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
