// Stands in for waffle, the library through which piglit opens a window and finds GL functions.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "bridge.h"
#include "commands.h"

// The values are those of waffle.h.
enum {
  DEPTH_SIZE = 0x205,
  STENCIL_SIZE = 0x206,
  SAMPLES = 0x208,
  DOUBLE_BUFFERED = 0x209,
  CONTEXT_API = 0x20a,
  CONTEXT_OPENGL = 0x20b,
  CONTEXT_MAJOR_VERSION = 0x20e,
  ACCUM_BUFFER = 0x213,
};

enum { MOST_SAMPLES = 4 };

// There is one window, so this is also the handle of every object.
static struct { int depth_bits, stencil_bits, accum_bits, double_buffer, samples; } config;

static int32_t attribute(const int32_t* list, int32_t name, int32_t otherwise) {
  for (; *list != 0; list += 2) {
    if (list[0] == name) return list[1];
  }
  return otherwise;
}

// The rules in left-out.ts look for these lines.
static void* refuse(const char* what) {
  printf("The window system has no %s\n", what);
  return NULL;
}

void* waffle_config_choose(void* display, const int32_t* list) {
  if (attribute(list, CONTEXT_API, 0) != CONTEXT_OPENGL) return refuse("OpenGL ES");
  if (attribute(list, CONTEXT_MAJOR_VERSION, 1) > 1) return refuse("later OpenGL");
  if (attribute(list, SAMPLES, 0) > MOST_SAMPLES) return refuse("more samples");
  config.depth_bits = attribute(list, DEPTH_SIZE, 0) > 0 ? 24 : 0;
  config.stencil_bits = attribute(list, STENCIL_SIZE, 0) > 0 ? 8 : 0;
  config.accum_bits = attribute(list, ACCUM_BUFFER, 0) > 0 ? 16 : 0;
  config.double_buffer = attribute(list, DOUBLE_BUFFERED, true);
  config.samples = attribute(list, SAMPLES, 0);
  return &config;
}

void* waffle_window_create(void* chosen, int32_t width, int32_t height) {
  const double values[] = {
      width,
      height,
      config.depth_bits,
      config.stencil_bits,
      config.accum_bits,
      config.double_buffer,
      config.samples,
  };
  bridge_post(OPEN_WINDOW, sizeof values / sizeof *values, values);
  return &config;
}

bool waffle_window_swap_buffers(void* window) {
  bridge_post(SWAP_BUFFERS, 0, NULL);
  return true;
}

void* waffle_get_proc_address(const char* name) { return find_command(name); }
void* waffle_dl_sym(int32_t library, const char* name) { return find_command(name); }
// Piglit asks GLX even when it has no display.
void* glXGetProcAddressARB(const char* name) { return find_command(name); }

void* waffle_display_connect(const char* name) { return &config; }
void* waffle_context_create(void* chosen, void* shared) { return &config; }
bool waffle_init(const int32_t* list) { return true; }
bool waffle_make_current(void* display, void* window, void* context) { return true; }
bool waffle_window_show(void* window) { return true; }
bool waffle_window_destroy(void* window) { return true; }
bool waffle_context_destroy(void* context) { return true; }
bool waffle_config_destroy(void* chosen) { return true; }
bool waffle_display_disconnect(void* display) { return true; }
