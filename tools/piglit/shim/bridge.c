// Starts the server as a child of the test, and sends it the test's calls.
#define _GNU_SOURCE
#include "bridge.h"

#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SERVER_SOCKET = 3, QUEUE_LENGTH = 8192 };
static const size_t ARENA_BYTES = (size_t)1 << 34;

static pid_t server;
static int connection;
static double queue[QUEUE_LENGTH];
static size_t queued;
static bool has_commands;

void bridge_fail(const char* reason) {
  fflush(stdout);
  fprintf(stderr, "bridge: %s\n", reason);
  _exit(EXIT_FAILURE);
}

static void send_values(const double* values, size_t count) {
  const ssize_t bytes = (ssize_t)(count * sizeof *values);
  if (send(connection, values, bytes, MSG_NOSIGNAL) != bytes) bridge_fail("the server died");
}

// The last calls of a test may throw or crash as well as any others.
static void stop_server(void) {
  send_values(queue, queued);
  close(connection);
  int status;
  if (waitpid(server, &status, 0) < 0 || status != 0) bridge_fail("the server died");
}

// Gives the server room in this process for what GL returns a pointer to.
static void lend_arena(void) {
  const int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
  const void* arena = mmap(NULL, ARENA_BYTES, PROT_READ | PROT_WRITE, flags, -1, 0);
  if (arena == MAP_FAILED) bridge_fail("cannot map the arena");
  send_values((double[]){SET_ARENA, 1, (uintptr_t)arena}, 3);
}

static void start_server(void) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) bridge_fail("cannot make a socket pair");
  fflush(stdout);
  server = fork();
  if (server < 0) bridge_fail("cannot fork");
  if (server == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    close(ends[0]);
    dup2(ends[1], SERVER_SOCKET);
    unsetenv("LD_PRELOAD");
    execl(getenv("BRIDGE_NODE"), "node", getenv("BRIDGE_SERVER"), NULL);
    bridge_fail("cannot run node");
  }
  prctl(PR_SET_PTRACER, server);  // It follows our pointers through /proc/PID/mem.
  close(ends[1]);
  connection = ends[0];
  atexit(stop_server);
  lend_arena();
}

static void send_queue(void) {
  if (server == 0) start_server();
  send_values(queue, queued);
  queued = 0;
}

void bridge_post(int opcode, int count, const double* values) {
  if (queued + 2 + count > QUEUE_LENGTH) send_queue();
  queue[queued++] = opcode;
  queue[queued++] = count;
  for (int i = 0; i < count; i++) queue[queued++] = values[i];
  has_commands |= opcode >= 0;
}

double bridge_ask(int opcode, int count, const double* values) {
  bridge_post(opcode, count, values);
  send_queue();
  double reply;
  if (recv(connection, &reply, sizeof reply, MSG_WAITALL) != sizeof reply) {
    bridge_fail("the server died");
  }
  return reply;
}

bool bridge_has_commands(void) { return has_commands; }
