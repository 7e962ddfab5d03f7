// Makes any OpenGL implementation a candidate. Fill in the three steps, and then:
//
//   cc -shared -fPIC -o libadapter.so adapter.c -lyourgl
//   osmesa check --candidate ./libadapter.so
//
// The oracle finds glBegin and the rest in this library, or in those that it is linked to. A
// command that is defined here takes the place of theirs, such as a glReadPixels that they lack.
#include <stdlib.h>

enum { RGBA = 0x1908 };

// Commands that are only stubs, and constants that are not implemented, with spaces between.
// A case that uses one is unsupported. Commands that do not exist need not be listed.
const char osmesa_unsupported[] = "";

typedef struct {
  int depth_bits, stencil_bits, accum_bits;
  void* own;
} Context;

// Returns NULL for a kind of context that the implementation cannot make.
void* OSMesaCreateContextExt(unsigned format, int depth_bits, int stencil_bits, int accum_bits,
                             void* shared) {
  if (format != RGBA) return NULL;
  Context* context = calloc(1, sizeof *context);
  if (context) *context = (Context){depth_bits, stencil_bits, accum_bits, NULL};
  return context;
}

// Returns 0 on failure. `pixels` has four bytes a pixel, and need not be used: the oracle reads
// with glReadPixels. It is called again only for a trace that resizes its window.
unsigned char OSMesaMakeCurrent(Context* context, void* pixels, unsigned type, int width,
                                int height) {
  // 1. Make a single-buffered context of width × height, in its initial state, as context->own.
  // 2. Make it current, with the viewport over the whole window.
  return context->own != NULL;
}

void OSMesaDestroyContext(Context* context) {
  // 3. Destroy context->own, if there is one.
  free(context);
}

// Optional: for commands that are not exported under their own names. Returns NULL for none.
void* OSMesaGetProcAddress(const char* name) { return NULL; }
