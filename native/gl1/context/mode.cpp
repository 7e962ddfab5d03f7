#include "gl1/context/mode.h"

#include "gl1/arrays/driver_draws.h"
#include "gl1/driver_mode/drawing.h"
#include "gl1/driver_mode/textures.h"
#include "gl1/textures/texture_changes.h"
#include "gl1/textures/texture_transfer.h"

namespace osmesa::gl1 {
namespace {

const Mode kSpec = {kSpecCommands, drawChecked, uploadWithTransfer, copyWithTransfer,
                    changeInDriver};
const Mode kDriver = {kDriverCommands, driver::drawArrays, driver::uploadTexture,
                      driver::copyToTexture, changeInDriver};
const Mode kForwarding = {kForwardingCommands, forwarding::drawArrays, forwarding::uploadTexture,
                          driver::copyToTexture, forwarding::changeTexture};

}  // namespace

const Mode& chooseMode(const CoreContext& context) {
  if (context.config.conformance == Conformance::Spec) return kSpec;
  return context.framebuffer != nullptr ? kDriver : kForwarding;
}

}  // namespace osmesa::gl1
