/* The work of each row, call for call as in workloads.ts. */
#include "workloads.h"

#include <stdlib.h>
#include <string.h>

#include "mesa.h"

enum { SHIFT = 8 };

static unsigned* indices;
static unsigned char* scratch;

static void read_as(int format, int type) {
  glReadPixels(0, 0, width, height, format, type, frame);
}
static void read_rgba(void) { read_as(GL_RGBA, GL_UNSIGNED_BYTE); }
static void read_rgb(void) { read_as(GL_RGB, GL_UNSIGNED_BYTE); }
static void read_luminance(void) { read_as(GL_LUMINANCE, GL_UNSIGNED_BYTE); }
static void read_depth(void) { read_as(GL_DEPTH_COMPONENT, GL_FLOAT); }
static void read_stencil(void) { read_as(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE); }
static void read_one_pixel(void) { glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, frame); }

static void send_triangles(void) {
  glBegin(GL_TRIANGLES);
  for (const float *v = vertices, *end = v + 6 * vertex_count; v < end; v += 18) {
    glColor3f(v[0], v[1], v[2]);
    glVertex3f(v[3], v[4], v[5]);
    glVertex3f(v[9], v[10], v[11]);
    glVertex3f(v[15], v[16], v[17]);
  }
  glEnd();
}

static void immediate(void) {
  send_triangles();
  read_one_pixel();
}

static void color(void) {
  for (int i = 0, calls = vertex_count / 3 * 10; i < calls; i++) glColor3f(i & 1, 0, 1);
  glRectf(-1, -1, -0.9f, -0.9f);
  read_one_pixel();
}

static void use_arrays(void) {
  indices = malloc(vertex_count * sizeof *indices);
  for (int i = 0; i < vertex_count; i++) indices[i] = i;
  glInterleavedArrays(GL_C3F_V3F, 0, vertices);
}

static void use_buffers(void) {
  use_arrays();
  glBindBuffer(GL_ARRAY_BUFFER, 1);
  glBufferData(GL_ARRAY_BUFFER, 6 * sizeof(float) * vertex_count, vertices, GL_STATIC_DRAW);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof *indices * vertex_count, indices, GL_STATIC_DRAW);
  glInterleavedArrays(GL_C3F_V3F, 0, NULL);
  free(indices);
  indices = NULL;
}

static void draw_arrays(void) {
  glDrawArrays(GL_TRIANGLES, 0, vertex_count);
  read_one_pixel();
}

static void draw_elements(void) {
  glDrawElements(GL_TRIANGLES, vertex_count, GL_UNSIGNED_INT, indices);
  read_one_pixel();
}

static void compile_list(void) {
  glNewList(1, GL_COMPILE);
  send_triangles();
  glEndList();
}

static void call_list(void) {
  glCallList(1);
  read_one_pixel();
}

static void set_transfer(float scale, float bias) {
  glPixelTransferf(GL_RED_SCALE, scale);
  glPixelTransferf(GL_GREEN_SCALE, scale);
  glPixelTransferf(GL_BLUE_SCALE, scale);
  glPixelTransferf(GL_RED_BIAS, bias);
}

static void use_scale(void) { set_transfer(0.75f, 0.125f); }

static void use_maps(void) {
  float inverse[256];
  for (int i = 0; i < 256; i++) inverse[i] = (255 - i) / 255.0f;
  for (int i = 0; i < 4; i++) glPixelMapfv(GL_PIXEL_MAP_R_TO_R + i, 256, inverse);
  glPixelTransferf(GL_MAP_COLOR, 1);
}

static void paint_as(int format, int type) {
  glPushAttrib(GL_ALL_ATTRIB_BITS);
  set_transfer(1, 0);
  glPixelTransferf(GL_MAP_COLOR, 0);
  glWindowPos2i(0, 0);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_ALWAYS);
  glDrawPixels(width, height, format, type, picture);
  glPopAttrib();
}

static void paint(void) { paint_as(GL_RGBA, GL_UNSIGNED_BYTE); }
static void paint_depth(void) { paint_as(GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT); }
static void paint_stencil(void) { paint_as(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE); }

static void make_scratch(void) { scratch = malloc((size_t)width * height * 4); }

static void read_flipped(void) {
  const size_t row = 4 * width;
  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, scratch);
  for (int y = 0; y < height; y++) memcpy(frame + y * row, scratch + (height - 1 - y) * row, row);
}

static void copy_as(int type) {
  glWindowPos2i(SHIFT, SHIFT);
  glCopyPixels(0, 0, width - SHIFT, height - SHIFT, type);
  read_one_pixel();
}

static void copy_color(void) { copy_as(GL_COLOR); }
static void copy_stencil(void) { copy_as(GL_STENCIL); }

static void read_unscaled(void) {
  set_transfer(1, 0);
  read_rgba();
}

static void draw_rgba(void) {
  glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, picture);
  read_one_pixel();
}

/* Mesa has no convolution, so a C program must read, filter and draw. */
static void convolve(void) {
  const size_t row = 4 * width, reduced = row - 8;
  read_rgba();
  for (int y = 0; y < height - 2; y++) {
    const unsigned char *a = frame + y * row, *b = a + row, *c = b + row;
    unsigned char* restrict out = scratch + y * reduced;
    for (size_t i = 0; i < reduced; i++) {
      const int sides = a[i] + a[i + 8] + c[i] + c[i + 8];
      out[i] = (sides + 2 * (a[i + 4] + b[i] + b[i + 8] + c[i + 4]) + 4 * b[i + 4] + 8) / 16;
    }
  }
  glDrawPixels(width - 2, height - 2, GL_RGBA, GL_UNSIGNED_BYTE, scratch);
  read_one_pixel();
}

static void cycle_context(void) {
  void* context = open_small_context();
  glClearColor(1, 0, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  read_one_pixel();
  close_context(context);
}

static void copy_memory(void) { memcpy(frame, picture, (size_t)width * height * 4); }

static const Workload WORKLOADS[] = {
    {"immediate", NULL, NULL, immediate, read_rgba, 4},
    {"color", NULL, NULL, color, NULL, 0},
    {"arrays", use_arrays, NULL, draw_arrays, read_rgba, 4},
    {"elements", use_arrays, NULL, draw_elements, read_rgba, 4},
    {"buffers", use_buffers, NULL, draw_elements, read_rgba, 4},
    {"list", compile_list, NULL, call_list, read_rgba, 4},
    {"read-rgba", NULL, paint, read_rgba, NULL, 4},
    {"read-image", make_scratch, paint, read_flipped, NULL, 4},
    {"read-image-new", make_scratch, paint, read_flipped, NULL, 4},
    {"read-rgb", NULL, paint, read_rgb, NULL, 3},
    {"read-luminance", NULL, paint, read_luminance, NULL, 1},
    {"read-scale", use_scale, paint, read_rgba, NULL, 4},
    {"read-map", use_maps, paint, read_rgba, NULL, 4},
    {"read-depth", NULL, paint_depth, read_depth, NULL, 4},
    {"read-stencil", NULL, paint_stencil, read_stencil, NULL, 1},
    {"copy-color", NULL, paint, copy_color, read_rgba, 4},
    {"copy-scale", use_scale, paint, copy_color, read_unscaled, 4},
    {"copy-stencil", NULL, paint_stencil, copy_stencil, read_stencil, 1},
    {"draw-rgba", NULL, NULL, draw_rgba, read_rgba, 4},
    {"convolve", make_scratch, paint, convolve, read_rgba, 4},
    {"context", NULL, NULL, cycle_context, NULL, 0},
    {"memcpy", NULL, NULL, copy_memory, NULL, 4},
};

const Workload* find_workload(const char* name) {
  for (size_t i = 0; i < sizeof WORKLOADS / sizeof *WORKLOADS; i++) {
    if (strcmp(WORKLOADS[i].name, name) == 0) return &WORKLOADS[i];
  }
  return NULL;
}
