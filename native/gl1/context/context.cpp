#include "gl1/context/context.h"

#include "core/queue.h"
#include "core/reading.h"
#include "gl1/context/batches.h"
#include "gl1/framebuffer/blit.h"
#include "gl1/framebuffer/color_buffers.h"
#include "gl1/framebuffer/completeness.h"
#include "gl1/transfer/pixel_modes.h"

namespace osmesa::gl1 {
namespace {

// Mesa makes such a context only if MESA_GL_VERSION_OVERRIDE asks for one.
bool lacksFixedFunction(const Functions& gl) {
  const std::string version = getText(gl, GL_VERSION);
  if (version.find("Mesa") == std::string::npos || version < "3") return false;
  return version.find("Core Profile") != std::string::npos ||
         (getInteger(gl, GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) != 0;
}

}  // namespace

Context::Context(const Config& options) : CoreContext(options), mode(chooseMode(*this)) {
  checkSupport();
  limits.textureUnits = std::clamp(getInteger(gl, GL_MAX_TEXTURE_UNITS), 1, kMostTextureUnits);
  limits.textureSize = getInteger(gl, GL_MAX_TEXTURE_SIZE);
  limits.evalOrder = getInteger(gl, GL_MAX_EVAL_ORDER);
  limits.pixelMapSize = getInteger(gl, GL_MAX_PIXEL_MAP_TABLE);
  limits.attributeStackDepth = getInteger(gl, GL_MAX_ATTRIB_STACK_DEPTH);
  limits.filtersAnisotropically =
      hasExtension(getText(gl, GL_EXTENSIONS), "GL_EXT_texture_filter_anisotropic");
  if (config.doubleBuffer) framebuffers.ownChoice = {GL_BACK, GL_BACK};
  if (framebuffer != nullptr) selectColorBuffers(*this);
  gl.GetError();  // An old library may not know all that was asked.
}

void Context::checkSupport() const {
  if (lacksFixedFunction(gl)) refuseLibrary("has no fixed function");
  if (!config.indexMode || framebuffer == nullptr) return;
  if (config.conformance == Conformance::Driver) {
    throw Failure(Failure::kUnsupported, "Mesa has no colorMode 'index': use conformance 'spec'");
  }
  if (!hasExtension(getText(gl, GL_EXTENSIONS), "GL_EXT_shader_framebuffer_fetch")) {
    throw Failure(Failure::kUnsupported,
                  "colorMode 'index' needs a later Mesa than " + backend->library().path());
  }
}

Context::~Context() {
  try {
    backend->makeCurrent();
    primitives.reset();
    driverPrimitives.reset();
    buffers.detachMappings();
  } catch (const std::exception&) {
    // There is no one to tell.
  }
}

void Context::runQueue(const Word* words, const Word* end, Call& call) {
  decodeQueue(*this, words, end, call);
}

const Word* Context::runSimpleCommands(const Word* words, const Word* end, Call& call) {
  return lists.isCompiling() ? words : mode.commands.runVertexData(*this, words, end, call);
}

void Context::dispatch(const Word* words, Call& call) {
  const Command& command = commandAt(words);
  if (command.measure != nullptr) command.measure(*this, words, call);
  const bool isRecorded = lists.takes(command, words);
  if (!isRecorded || lists.executes()) execute(words, call);
  if (isRecorded) record(*this, words, call);
}

void Context::execute(const Word* words, Call& call) {
  const Command& command = commandAt(words);
  const Batches ending = openBatches & ~command.continues;
  if (ending != kNoBatch) endBatches(*this, ending);
  command.run(*this, words, call);
}

void Context::settle() {
  if (inPrimitive) throw Failure(Failure::kState, "it cannot be called between begin and end");
  endBatches(*this);
}

void Context::resize(Size size) {
  settle();
  absorbError();
  const NeutralPixelState neutral(*this);
  StateOverride state(gl);
  if (framebuffer != nullptr) {
    state.onExit([this] { restoreBindings(*this); });
    framebuffer->bind(GL_DRAW_FRAMEBUFFER);
    framebuffer->bind(GL_READ_FRAMEBUFFER);
  }
  surface->resize(size);
  accumulation = std::vector<pixel::Color>();
}

void Context::swapBuffers() {
  settle();
  surface->swap();
}

const ReadTarget& Context::imageSource() {
  settle();
  expectCompleteSource(*this);
  return *readTarget;
}

void Context::readImage(const Rect& rect, GLenum format, GLenum type, Pointer& pixels) {
  imageSource();
  const NeutralPixelState neutral(*this);
  StateOverride state(gl);
  if (readsSamples(*this)) readResolvedCopy(*this, state, pixel::encodingOf(format, type).kind);
  readTopDown(*readTarget, rect, format, type, pixels);
}

int64_t Context::footprint() const {
  return CoreContext::footprint() + buffers.bytes + textures.bytes + renderbuffers.bytes +
         lists.bytes + lists.open.bytes;
}

}  // namespace osmesa::gl1
