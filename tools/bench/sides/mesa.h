/* Mesa through dlopen, so that the benchmark needs no GL headers. */
#pragma once

#include <stddef.h>

// clang-format off
enum {
  GL_TRIANGLES = 4, GL_ALWAYS = 0x207, GL_DEPTH_TEST = 0xB71, GL_PIXEL_MAP_R_TO_R = 0xC76,
  GL_MAP_COLOR = 0xD10, GL_RED_SCALE = 0xD14, GL_RED_BIAS = 0xD15, GL_GREEN_SCALE = 0xD18,
  GL_BLUE_SCALE = 0xD1A, GL_COMPILE = 0x1300, GL_UNSIGNED_BYTE = 0x1401, GL_UNSIGNED_SHORT = 0x1403,
  GL_UNSIGNED_INT = 0x1405, GL_FLOAT = 0x1406, GL_COLOR = 0x1800, GL_STENCIL = 0x1802,
  GL_STENCIL_INDEX = 0x1901, GL_DEPTH_COMPONENT = 0x1902, GL_RGB = 0x1907, GL_RGBA = 0x1908,
  GL_LUMINANCE = 0x1909, GL_C3F_V3F = 0x2A24, GL_COLOR_BUFFER_BIT = 0x4000, GL_RGBA8 = 0x8058,
  GL_DEPTH_STENCIL_ATTACHMENT = 0x821A, GL_ARRAY_BUFFER = 0x8892, GL_ELEMENT_ARRAY_BUFFER = 0x8893,
  GL_STATIC_DRAW = 0x88E4, GL_DEPTH24_STENCIL8 = 0x88F0, GL_COLOR_ATTACHMENT0 = 0x8CE0,
  GL_FRAMEBUFFER = 0x8D40, GL_RENDERBUFFER = 0x8D41, GL_ALL_ATTRIB_BITS = 0xFFFFF,
};

#define GL_COMMANDS(X) \
  X(Begin, int) X(End, void) X(Color3f, float, float, float) X(Vertex3f, float, float, float) \
  X(Rectf, float, float, float, float) X(Clear, int) X(ClearColor, float, float, float, float) \
  X(Viewport, int, int, int, int) X(Enable, int) X(DepthFunc, int) X(PushAttrib, int) \
  X(PopAttrib, void) X(WindowPos2i, int, int) X(PixelTransferf, int, float) \
  X(PixelMapfv, int, int, const float*) X(ReadPixels, int, int, int, int, int, int, void*) \
  X(DrawPixels, int, int, int, int, const void*) X(CopyPixels, int, int, int, int, int) \
  X(InterleavedArrays, int, int, const void*) X(DrawArrays, int, int, int) \
  X(DrawElements, int, int, int, const void*) X(BindBuffer, int, int) \
  X(BufferData, int, ptrdiff_t, const void*, int) X(NewList, int, int) X(EndList, void) \
  X(CallList, int) X(BindFramebufferEXT, int, int) X(BindRenderbufferEXT, int, int) \
  X(RenderbufferStorage, int, int, int, int) X(FramebufferRenderbuffer, int, int, int, int)
// clang-format on

#define DECLARE(name, ...) extern void (*gl##name)(__VA_ARGS__);
GL_COMMANDS(DECLARE)

void load_mesa(const char* backend);

/* Makes a current context that draws to a cleared RGBA8 framebuffer object. */
void* open_context(int width, int height);
/* Makes a current 64×64 context in the backend's cheapest way. */
void* open_small_context(void);
void close_context(void* context);
