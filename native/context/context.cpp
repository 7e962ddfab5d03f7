#include "context/context.h"

#include <utility>

#include "legacy/batches.h"
#include "legacy/color_buffers.h"
#include "legacy/pixels/pixel_modes.h"

namespace osmesa {
namespace {

// Mesa's own structures for a context, as measured.
constexpr int64_t kDriverBytes = 4 << 20;

}  // namespace

Context::Context(const Config& options)
    : config(options),
      followsSpec(options.followsSpec),
      backend(createBackend(options)),
      gl(backend->bindings().functions) {
  const std::string extensions = getText(gl, GL_EXTENSIONS);
  createSurface(extensions);
  isMesa = framebuffer != nullptr && getText(gl, GL_VERSION).find("Mesa") != std::string::npos;
  limits.textureUnits = std::clamp(getInteger(gl, GL_MAX_TEXTURE_UNITS), 1, kMostTextureUnits);
  limits.textureSize = getInteger(gl, GL_MAX_TEXTURE_SIZE);
  limits.evalOrder = getInteger(gl, GL_MAX_EVAL_ORDER);
  limits.pixelMapSize = getInteger(gl, GL_MAX_PIXEL_MAP_TABLE);
  limits.attributeStackDepth = getInteger(gl, GL_MAX_ATTRIB_STACK_DEPTH);
  attributes.drawBuffer = attributes.readBuffer = config.doubleBuffer ? GL_BACK : GL_FRONT;
  selectColorBuffers(*this);
  gl.GetError();  // An old library may not know all that was asked.
}

void Context::createSurface(const std::string& extensions) {
  const std::string& library = backend->library().path();
  if (!Framebuffer::isSupported(extensions)) {
    if (followsSpec) {
      throw Failure(Failure::kBackend,
                    library + " lacks OpenGL 4.5, without which conformance must be 'driver'");
    }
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
  accumulation = {};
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
