/* The C side. tools/bench/side.ts describes the command line. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "mesa.h"
#include "workloads.h"

enum { SAMPLE_MS = 30 };

int width, height, vertex_count;
const float* vertices;
const unsigned char* picture;
unsigned char* frame;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static void* read_input(const char* folder, const char* name, size_t* size) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", folder, name);
  FILE* file = fopen(path, "rb");
  if (file && fseek(file, 0, SEEK_END) == 0) {
    void* bytes = malloc(*size = ftell(file));
    rewind(file);
    if (fread(bytes, *size, 1, file) == 1 && fclose(file) == 0) return bytes;
  }
  perror(path);
  exit(1);
}

static double sample(const Workload* work) {
  const double start = now();
  int runs = 0;
  do {
    work->run();
    runs++;
  } while (now() - start < SAMPLE_MS);
  return (now() - start) / runs;
}

static int write_pixels(const Workload* work, const char* path) {
  if (work->reset) work->reset();
  work->run();
  if (work->fetch) work->fetch();
  const size_t size = work->bytes_per_pixel ? (size_t)width * height * work->bytes_per_pixel : 4;
  FILE* file = fopen(path, "wb");
  return file && fwrite(frame, size, 1, file) == 1 && fclose(file) == 0;
}

int main(int count, char** arguments) {
  const Workload* work = count == 7 ? find_workload(arguments[1]) : NULL;
  if (!work) return 2;
  size_t size;
  width = atoi(arguments[3]);
  height = atoi(arguments[4]);
  vertices = read_input(arguments[5], "vertices", &size);
  vertex_count = size / (6 * sizeof(float));
  picture = read_input(arguments[5], "picture", &size);
  frame = malloc(size);

  load_mesa(arguments[2]);
  open_context(width, height);
  if (work->prepare) work->prepare();
  if (work->reset) work->reset();
  while (getchar() != EOF) {
    printf("= %f\n", sample(work));
    fflush(stdout);
  }
  return strcmp(work->name, "memcpy") == 0 || write_pixels(work, arguments[6]) ? 0 : 1;
}
