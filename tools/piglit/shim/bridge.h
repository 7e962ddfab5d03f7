// The test's end of the bridge. protocol.ts describes what travels over it.
#pragma once

#include <stdbool.h>

// The opcodes that are not GL commands, as in `WINDOW_CALLS` of protocol.ts.
enum { OPEN_WINDOW = -1, SWAP_BUFFERS = -2, SET_ARENA = -3 };

// Queues a call. The server starts only when the queue is first sent.
void bridge_post(int opcode, int count, const double* values);

// Sends the queue and this call, and returns the reply.
double bridge_ask(int opcode, int count, const double* values);

// Whether any GL command has been posted or asked.
bool bridge_has_commands(void);

// Ends the test with a line that the runner takes for a failure.
_Noreturn void bridge_fail(const char* reason);
