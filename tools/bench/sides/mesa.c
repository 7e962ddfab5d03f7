#include "mesa.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DEFINE(name, ...) void (*gl##name)(__VA_ARGS__);
GL_COMMANDS(DEFINE)

enum { EGL_OPENGL_API = 0x30A2, EGL_PLATFORM_SURFACELESS = 0x31DD, SMALL = 64 };

static void* library;
/* Null on OSMesa. */
static void* display;

static void* need(void* pointer, const char* what) {
  if (pointer) return pointer;
  fprintf(stderr, "The C side could not get %s\n", what);
  exit(1);
}

#define CALL(result, name, ...) ((result(*)(__VA_ARGS__))need(dlsym(library, #name), #name))

void load_mesa(const char* backend) {
  const int egl = strcmp(backend, "egl") == 0;
  const char* file = egl ? "libEGL.so.1" : "libOSMesa.so.8";
  library = need(dlopen(file, RTLD_NOW), file);
  void* (*address)(const char*) =
      dlsym(library, egl ? "eglGetProcAddress" : "OSMesaGetProcAddress");
#define LOAD(name, ...) gl##name = need(address("gl" #name), "gl" #name);
  GL_COMMANDS(LOAD)
  if (!egl) return;
  display = CALL(void*, eglGetPlatformDisplay, int, void*, void*)(EGL_PLATFORM_SURFACELESS, 0, 0);
  CALL(int, eglInitialize, void*, int*, int*)(need(display, "a display"), 0, 0);
  CALL(int, eglBindAPI, int)(EGL_OPENGL_API);
}

static void* open_osmesa(int side) {
  static char window[SMALL * SMALL * 4];
  void* context =
      CALL(void*, OSMesaCreateContextExt, int, int, int, int, void*)(GL_RGBA, 24, 8, 0, 0);
  need(context, "a context");
  CALL(char, OSMesaMakeCurrent, void*, void*, int, int, int)
  (context, window, GL_UNSIGNED_BYTE, side, side);
  return context;
}

static void* open_egl(void) {
  void* context = CALL(void*, eglCreateContext, void*, void*, void*, int*)(display, 0, 0, 0);
  CALL(int, eglMakeCurrent, void*, void*, void*, void*)(display, 0, 0, need(context, "a context"));
  return context;
}

static void attach(int name, int attachment, int format, int width, int height) {
  glBindRenderbufferEXT(GL_RENDERBUFFER, name);
  glRenderbufferStorage(GL_RENDERBUFFER, format, width, height);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
}

static void attach_buffers(int width, int height) {
  glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
  attach(1, GL_COLOR_ATTACHMENT0, GL_RGBA8, width, height);
  attach(2, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, width, height);
  glViewport(0, 0, width, height);
}

void* open_context(int width, int height) {
  void* context = display ? open_egl() : open_osmesa(1);
  attach_buffers(width, height);
  glClear(GL_COLOR_BUFFER_BIT);
  return context;
}

void* open_small_context(void) {
  if (!display) return open_osmesa(SMALL);
  void* context = open_egl();
  attach_buffers(SMALL, SMALL);
  return context;
}

void close_context(void* context) {
  if (!display) return CALL(void, OSMesaDestroyContext, void*)(context);
  CALL(int, eglMakeCurrent, void*, void*, void*, void*)(display, 0, 0, 0);
  CALL(int, eglDestroyContext, void*, void*)(display, context);
}
