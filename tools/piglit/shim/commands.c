#include "commands.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "bridge.h"

enum { GL_VERSION = 0x1f02, GL_EXTENSIONS = 0x1f03 };

static void* find_generated(const char* name) {
  for (const struct command* command = generated_commands; command->name; command++) {
    if (strcmp(command->name, name) == 0) return command->function;
  }
  return NULL;
}

static const char* claimed_string(uint32_t name) {
  if (name == GL_VERSION) return getenv("BRIDGE_VERSION");
  if (name == GL_EXTENSIONS) return getenv("BRIDGE_EXTENSIONS");
  return NULL;
}

// Most of piglit reads the two claims and skips, and so never pays for a server. Once a command has
// been given, the query could be an error, which is for the package to say.
static const char* get_string(uint32_t name) {
  const char* claimed = claimed_string(name);
  if (claimed && !bridge_has_commands()) return claimed;
  const char* (*ask_package)(uint32_t) = find_generated("glGetString");
  const char* answer = ask_package(name);
  return answer && claimed ? claimed : answer;
}

void* find_command(const char* name) {
  if (strcmp(name, "glGetString") == 0) return get_string;
  return find_generated(name);
}
