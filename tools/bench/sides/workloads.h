#pragma once

#include <stddef.h>

extern int width, height, vertex_count;
extern const float* vertices;
extern const unsigned char* picture;

/* Where a workload leaves its pixels: room for one RGBA frame. */
extern unsigned char* frame;

typedef struct {
  const char* name;
  void (*prepare)(void);
  /* Puts the buffers in their starting state. */
  void (*reset)(void);
  /* The timed part, which ends with a read. */
  void (*run)(void);
  /* Fetches the result into `frame`, where `run` has not. */
  void (*fetch)(void);
  /* 0 stands for a result of one RGBA pixel. */
  int bytes_per_pixel;
} Workload;

const Workload* find_workload(const char* name);
