#include "context/context.h"

#include <utility>

#include "legacy/batches.h"
#include "legacy/color_buffers.h"
#include "legacy/pixels/pixel_modes.h"

namespace osmesa {
namespace {

// Mesa's own structures for a context, as measured.
constexpr int64_t kDriverBytes = 4 << 20;

// Mesa makes such a context only if MESA_GL_VERSION_OVERRIDE asks for one.
bool lacksFixedFunction(const Functions& gl, const std::string& version) {
  if (version.find("Mesa") == std::string::npos || version < "3") return false;
  return version.find("Core Profile") != std::string::npos ||
         (getInteger(gl, GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) != 0;
}

[[noreturn]] void refuseLibrary(const std::string& library, const std::string& version,
                                const std::string& fault) {
  const char* cap = std::getenv("MESA_GL_VERSION_OVERRIDE");
  const std::string cause =
      cap != nullptr ? "MESA_GL_VERSION_OVERRIDE is set to " + std::string(cap) + ": unset it"
                     : "it is too old: use Mesa 20.3 or later, or conformance 'driver' on OSMesa";
  throw Failure(Failure::kBackend,
                library + " gives OpenGL " + version + ", which " + fault + "; " + cause);
}

}  // namespace

Context::Context(const Config& options)
    : config(options),
      followsSpec(options.followsSpec),
      backend(createBackend(options)),
      gl(backend->bindings().functions) {
  createSurface();
  isMesa = framebuffer != nullptr && getText(gl, GL_VERSION).find("Mesa") != std::string::npos;
  if (isMesa) backend->finishAtExit();
  limits.textureUnits = std::clamp(getInteger(gl, GL_MAX_TEXTURE_UNITS), 1, kMostTextureUnits);
  limits.textureSize = getInteger(gl, GL_MAX_TEXTURE_SIZE);
  limits.evalOrder = getInteger(gl, GL_MAX_EVAL_ORDER);
  limits.pixelMapSize = getInteger(gl, GL_MAX_PIXEL_MAP_TABLE);
  limits.attributeStackDepth = getInteger(gl, GL_MAX_ATTRIB_STACK_DEPTH);
  attributes.drawBuffer = attributes.readBuffer = config.doubleBuffer ? GL_BACK : GL_FRONT;
  selectColorBuffers(*this);
  gl.GetError();  // An old library may not know all that was asked.
}

void Context::createSurface() {
  const std::string& library = backend->library().path();
  const std::string version = getText(gl, GL_VERSION);
  if (lacksFixedFunction(gl, version)) refuseLibrary(library, version, "has no fixed function");
  const std::string extensions = getText(gl, GL_EXTENSIONS);
  if (const std::string missing = Framebuffer::missingExtension(extensions); !missing.empty()) {
    if (followsSpec || !backend->hasWindows()) refuseLibrary(library, version, "lacks " + missing);
    surface = std::make_unique<WindowSurface>(*backend, config);
    return;
  }
  if (config.indexMode && !followsSpec) {
    throw Failure(Failure::kUnsupported, "Mesa has no colorMode 'index': use conformance 'spec'");
  }
  if (config.indexMode &&
      extensions.find("GL_EXT_shader_framebuffer_fetch ") == std::string::npos) {
    throw Failure(Failure::kUnsupported, "colorMode 'index' needs a later Mesa than " + library);
  }
  auto created = std::make_unique<Framebuffer>(gl, config);
  framebuffer = created.get();
  surface = std::move(created);
}

Context::~Context() {
  try {
    backend->makeCurrent();
    if (inPrimitive && !followsSpec) gl.End();
    primitives.reset();
    // Mesa would free an active query while its threads still count into it.
    if (isMesa && isQueryActive(gl)) gl.EndQuery(GL_SAMPLES_PASSED);
    if (isMesa) gl.Finish();
    buffers.detachMappings();
  } catch (const std::exception&) {
    // There is no one to tell, and the backend frees the context all the same.
  }
}

void Context::raise(GLenum error) {
  absorbError();
  if (error_ == GL_NO_ERROR) error_ = error;
}

bool Context::raiseIfError(GLenum error) {
  if (error != GL_NO_ERROR) raise(error);
  return error != GL_NO_ERROR;
}

void Context::absorbError() {
  // Only in driver mode is Mesa ever in a primitive.
  if (inPrimitive && !followsSpec) return;
  const GLenum error = gl.GetError();
  if (error_ == GL_NO_ERROR) error_ = error;
}

GLenum Context::takeError() {
  absorbError();
  return std::exchange(error_, GL_NO_ERROR);
}

void Context::settle() {
  if (inPrimitive) throw Failure(Failure::kState, "it cannot be called between begin and end");
  endBatches(*this);
}

void Context::resize(Size size) {
  settle();
  absorbError();
  const NeutralPixelState neutral(*this);
  surface->resize(size);
  accumulation = std::vector<pixel::Color>();
}

void Context::swapBuffers() {
  settle();
  if (framebuffer != nullptr) framebuffer->swap();
}

int64_t Context::footprint() const {
  return kDriverBytes + surface->bytes() + buffers.bytes + textures.bytes + lists.bytes +
         lists.open.bytes;
}

}  // namespace osmesa
