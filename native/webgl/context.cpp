#include "webgl/context.h"

#include "core/queue.h"
#include "core/reading.h"

namespace osmesa::webgl {
namespace {

Config onEs(Config config) {
  config.isEs = true;
  config.backend = "egl";
  return config;
}

}  // namespace

Context::Context(const Config& options) : CoreContext(onEs(options), WithoutSurface()) {
  // Only llvmpipe zeroes new storage, and survives an index beyond a buffer.
  const std::string renderer = getText(gl, GL_RENDERER);
  if (renderer.find("llvmpipe") == std::string::npos) {
    throw Failure(Failure::kUnsupported, "WebGL needs Mesa's llvmpipe, and this is " + renderer);
  }
  backend->finishAtExit();
}

Context::~Context() {
  try {
    backend->makeCurrent();
    // Mesa would free an active query while its threads still count into it.
    for (const GLenum target : {GL_ANY_SAMPLES_PASSED, GL_ANY_SAMPLES_PASSED_CONSERVATIVE,
                                GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN}) {
      gl.EndQuery(target);
    }
    gl.Finish();
  } catch (const std::exception&) {
    // There is no one to tell, and the backend frees the context all the same.
  }
}

void Context::runQueue(const Word* words, const Word* end, Call& call) {
  decodeQueue(*this, words, end, call);
}

void Context::readImage(const Rect& rect, GLenum format, GLenum type, Pointer& pixels) {
  if (getInteger(gl, GL_PIXEL_PACK_BUFFER_BINDING) != 0)
    throw Failure(Failure::kState, "a pack buffer is bound");
  for (const GLenum mode : {GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS}) gl.PixelStorei(mode, 0);
  gl.PixelStorei(GL_PACK_ALIGNMENT, 1);
  readTopDown(drawingBuffer_, rect, format, type, pixels);
}

int64_t Context::footprint() const {
  const int sampleBytes = config.depthBits > 0 || config.stencilBits > 0 ? 8 : 4;
  return CoreContext::footprint() + drawingBuffer_.size.area() * sampleBytes * (config.samples + 1);
}

ReadTarget::Access Context::DrawingBuffer::accessTo(pixel::Kind kind) const {
  return kind == pixel::Kind::Depth ? accessAs(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT)
                                    : ReadTarget::accessTo(kind);
}

void expectMemory(const Pointer& pointer) {
  if (pointer.kind != Pointer::Kind::View)
    throw Failure(Failure::kArgumentType, std::string(pointer.name) + " must be an array");
}

GLenum getError(Context& context) { return context.takeError(); }

std::string extensionList(Context& context) { return getText(context.gl, GL_EXTENSIONS); }

}  // namespace osmesa::webgl
