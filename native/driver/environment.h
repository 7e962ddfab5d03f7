// Mesa reads environment variables as it makes a context. docs/environment.md says which matter.
#pragma once

#include <vector>

#include "driver/config.h"

namespace osmesa {

// While this lives, Mesa does not see the variables that would crash it or spoil its pictures.
class HiddenVariables {
 public:
  explicit HiddenVariables(const Config& config);
  HiddenVariables(const HiddenVariables&) = delete;
  HiddenVariables& operator=(const HiddenVariables&) = delete;
  ~HiddenVariables();

 private:
  // The entries that were taken out of the environment, in order.
  std::vector<char*> entries_;
};

// Like setenv, which would free the list while another thread reads it. `entry` is NAME=value, and
// must last for ever.
void addVariable(const char* entry);

}  // namespace osmesa
