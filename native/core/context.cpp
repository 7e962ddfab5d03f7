#include "core/context.h"

#include <utility>

namespace osmesa {
namespace {

// Mesa's own structures for a context, as measured.
constexpr int64_t kDriverBytes = 4 << 20;

}  // namespace

CoreContext::CoreContext(const Config& options, WithoutSurface /*tag*/)
    : config(options), backend(createBackend(options)), gl(backend->bindings().functions) {}

CoreContext::CoreContext(const Config& options) : CoreContext(options, WithoutSurface()) {
  const std::string missing = Framebuffer::missingExtension(getText(gl, GL_EXTENSIONS));
  if (missing.empty()) {
    auto created = std::make_unique<Framebuffer>(gl, config);
    drawTarget = framebuffer = created.get();
    surface = std::move(created);
    backend->finishAtExit();
  } else if (config.conformance == Conformance::Driver && backend->hasWindows()) {
    surface = std::make_unique<WindowSurface>(*backend, config);
  } else {
    refuseLibrary("lacks " + missing);
  }
  readTarget = surface.get();
}

CoreContext::~CoreContext() {
  try {
    backend->makeCurrent();
    if (isDriverInPrimitive) gl.End();
    if (framebuffer == nullptr) return;
    // Mesa would free an active query while its threads still count into it.
    if (isQueryActive(gl)) gl.EndQuery(GL_SAMPLES_PASSED);
    gl.Finish();
  } catch (const std::exception&) {
    // There is no one to tell, and the backend frees the context all the same.
  }
}

void CoreContext::refuseLibrary(const std::string& fault) const {
  const char* cap = std::getenv("MESA_GL_VERSION_OVERRIDE");
  const std::string cause =
      cap != nullptr ? "MESA_GL_VERSION_OVERRIDE is set to " + std::string(cap) + ": unset it"
                     : "it is too old: use Mesa 20.3 or later, or conformance 'driver' on OSMesa";
  throw Failure(Failure::kBackend, backend->library().path() + " gives OpenGL " +
                                       getText(gl, GL_VERSION) + ", which " + fault + "; " + cause);
}

int64_t CoreContext::footprint() const { return kDriverBytes + (surface ? surface->bytes() : 0); }

void CoreContext::raise(GLenum error) {
  absorbError();
  if (error_ == GL_NO_ERROR) error_ = error;
}

void CoreContext::absorbError() {
  if (isDriverInPrimitive) return;
  const GLenum error = gl.GetError();
  if (error_ == GL_NO_ERROR) error_ = error;
}

GLenum CoreContext::takeError() {
  absorbError();
  return std::exchange(error_, GL_NO_ERROR);
}

bool CoreContext::succeeds(const std::function<void()>& calls) {
  absorbError();
  calls();
  const GLenum error = gl.GetError();
  if (error_ == GL_NO_ERROR) error_ = error;
  return error == GL_NO_ERROR;
}

}  // namespace osmesa
