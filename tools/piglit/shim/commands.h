// The GL functions that a test can look up.
#pragma once

struct command {
  const char* name;
  void* function;
};

// Written by build.ts. A null name ends it.
extern const struct command generated_commands[];

// The function for a GL name, or null if the package has none.
void* find_command(const char* name);
