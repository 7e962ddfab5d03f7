// Mesa's feedback has four values for a colour, where index mode has one.
#pragma once

#include "legacy/render_mode.h"

namespace osmesa {

// Must come with each token that Mesa emits for a bitmap or a pixel rectangle.
void noteRasterIndex(Context& context);

// Rewrites the first `words` of the feedback in place, and returns how many there now are.
int64_t rewriteIndexFeedback(RenderMode& state, int64_t words);

}  // namespace osmesa
