#pragma once

namespace osmesa {

// What must be done to the process, once, before Mesa is loaded. docs/architecture.md says why.
void prepareProcess();

}  // namespace osmesa
