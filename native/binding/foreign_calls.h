// Lets the oracle call a candidate's library with nothing of the addon's in between. Addresses are
// bigints. Only a candidate's own process uses this, so a wrong one ends nothing else.
#pragma once

#include <napi.h>

namespace osmesa {

// lib/oracle/candidate/library/foreign.ts declares what the object has.
Napi::Object foreignCalls(Napi::Env env);

}  // namespace osmesa
