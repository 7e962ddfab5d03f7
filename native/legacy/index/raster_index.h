// Each of these lives while Mesa sets the raster position, and then sets the raster index.
#pragma once

#include "context/command.h"
#include "driver/state.h"

namespace osmesa {

// For glWindowPos.
class UnlitRasterIndex {
 public:
  explicit UnlitRasterIndex(Context& context);
};

// For glRasterPos. With lights and material changed for the moment, Mesa's RGBA lighting gives the
// diffuse sum of section 2.14.5 as the raster colour's red, and the specular sum as its green.
class LitRasterIndex {
 public:
  explicit LitRasterIndex(Context& context);
  LitRasterIndex(const LitRasterIndex&) = delete;
  LitRasterIndex& operator=(const LitRasterIndex&) = delete;
  ~LitRasterIndex();

 private:
  Context& context_;
  bool isLit_;
  StateOverride state_;
};

}  // namespace osmesa
