#include "driver/framebuffer.h"

#include "base/numbers.h"
#include "driver/state.h"
#include "pixel/machine.h"

namespace osmesa {
namespace {

using pixel::Kind;

constexpr int kDepthStencil = 2;
// Small enough to stay in the cache between a read and the write that follows.
constexpr int64_t kBandPixels = 1 << 16;

struct Texel {
  GLenum internalFormat;
  GLenum format;
  GLenum type;
  int bytes;
  std::array<uint32_t, 2> cleared;
};

Texel texelOf(const Config& config, int index) {
  if (index != kDepthStencil) return {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, {}};
  if (config.depthBits == 16) {
    return {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 2, {0xffff}};
  }
  if (config.depthBits == 32) {
    constexpr uint32_t kOneAsFloat = 0x3f800000;
    return {GL_DEPTH32F_STENCIL8,
            GL_DEPTH_STENCIL,
            GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
            8,
            {kOneAsFloat}};
  }
  return {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4, {0xffffff00}};
}

template <class Word, int Shift>
void mergeStencil(const uint8_t* values, uint8_t* texels, ptrdiff_t count, uint8_t writeMask) {
  pixel::vectorised([=] {
    const uint8_t* __restrict from = values;
    uint8_t* __restrict to = texels;
    const Word mask = Word{writeMask} << Shift;
    const ptrdiff_t end = count;
    for (ptrdiff_t x = 0; x < end; x++) {
      uint8_t* texel = to + x * sizeof(Word);
      store<Word>(texel, (load<Word>(texel) & ~mask) | (Word{from[x]} << Shift & mask));
    }
  });
}

}  // namespace

std::string Framebuffer::missingExtension(const std::string& extensions) {
  for (const char* name : {"GL_ARB_direct_state_access", "GL_ARB_clear_texture",
                           "GL_ARB_get_texture_sub_image", "GL_MESA_pack_invert"}) {
    if (!hasExtension(extensions, name)) return name;
  }
  return "";
}

Framebuffer::Framebuffer(const Functions& gl, const Config& config) : Surface(gl, config) {
  if (isMultisampled() && getInteger(gl, GL_MAX_SAMPLES) < config.samples) {
    throw Failure(Failure::kUnsupported, "this Mesa driver has no multisampling");
  }
  gl.CreateFramebuffers(1, &pixels_.framebuffer);
  if (isMultisampled()) gl.CreateFramebuffers(1, &samples_.framebuffer);
  bind(GL_DRAW_FRAMEBUFFER);
  bind(GL_READ_FRAMEBUFFER);
  resize(config.size);
  gl.Viewport(0, 0, config.size.width, config.size.height);
  gl.Scissor(0, 0, config.size.width, config.size.height);
}

void Framebuffer::bind(GLenum target) const {
  gl_.BindFramebuffer(target, (target == GL_DRAW_FRAMEBUFFER ? drawn() : pixels_).framebuffer);
}

void Framebuffer::allocate(Attachments& attachments, Size size, int samples) const {
  const std::array wanted = {true, config_.doubleBuffer, has(Kind::Depth) || has(Kind::Stencil)};
  for (int i = 0; i < 3; i++) {
    if (!wanted[i]) continue;
    const Texel texel = texelOf(config_, i);
    GLuint& texture = attachments.textures[i];
    gl_.CreateTextures(samples > 0 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D, 1, &texture);
    if (samples > 0) {
      gl_.TextureStorage2DMultisample(texture, samples, texel.internalFormat, size.width,
                                      size.height, GL_TRUE);
    } else {
      gl_.TextureStorage2D(texture, 1, texel.internalFormat, size.width, size.height);
    }
    gl_.ClearTexImage(texture, 0, texel.format, texel.type, texel.cleared.data());
  }
}

// By the binding, since Mesa before 21.3 refuses glNamedFramebufferTexture.
bool Framebuffer::attach(const Attachments& attachments) const {
  const bool holdsSamples = attachments.framebuffer == samples_.framebuffer;
  const GLenum binding = holdsSamples ? GL_DRAW_FRAMEBUFFER : GL_READ_FRAMEBUFFER;
  const auto attachTo = [&](GLenum point, int index) {
    gl_.FramebufferTexture2D(binding, point,
                             holdsSamples ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D,
                             attachments.textures[index], 0);
  };
  attachTo(GL_COLOR_ATTACHMENT0 + kFront, kFront);
  attachTo(GL_COLOR_ATTACHMENT0 + kBack, kBack);
  if (has(Kind::Depth)) attachTo(GL_DEPTH_ATTACHMENT, kDepthStencil);
  if (has(Kind::Stencil)) attachTo(GL_STENCIL_ATTACHMENT, kDepthStencil);
  return gl_.CheckNamedFramebufferStatus(attachments.framebuffer, binding) ==
         GL_FRAMEBUFFER_COMPLETE;
}

// No GL error may be pending. Mesa gives none for a multisampled texture that it cannot allocate,
// but the framebuffer is incomplete then.
void Framebuffer::resize(Size size) {
  checkQuota(size);
  Attachments pixels{pixels_.framebuffer};
  Attachments samples{samples_.framebuffer};
  allocate(pixels, size, 0);
  if (isMultisampled()) allocate(samples, size, config_.samples);
  const bool succeeded =
      gl_.GetError() == GL_NO_ERROR && attach(pixels) && (!isMultisampled() || attach(samples));
  if (succeeded) {
    std::swap(pixels, pixels_);
    std::swap(samples, samples_);
    config_.size = size;
  } else {
    attach(pixels_);
    if (isMultisampled()) attach(samples_);
  }
  gl_.DeleteTextures(3, pixels.textures.data());
  gl_.DeleteTextures(3, samples.textures.data());
  if (!succeeded) {
    throw Failure(Failure::kLimit, "the driver cannot allocate buffers of this width and height");
  }
}

ReadTarget::Access Framebuffer::accessTo(Kind kind) const {
  if (kind == Kind::Depth && depthBits() < 32) return accessToDepths(depthBits(), hasStencil());
  Access access = Surface::accessTo(kind);
  if (kind == Kind::Index) {
    // An index is kept in the red byte.
    access.format = GL_RGBA;
    access.encoding.pixelBytes = 4;
  }
  return access;
}

void Framebuffer::fetch(const Rect& rect, const Access& access, void* data) const {
  if (access.encoding.kind != Kind::Stencil) return Surface::fetch(rect, access, data);
  // This saves the copy of each row that Mesa's glReadPixels makes.
  gl_.GetTextureSubImage(pixels_.textures[kDepthStencil], 0, rect.x, rect.y, 0, rect.width,
                         rect.height, 1, access.format, access.type,
                         std::numeric_limits<GLsizei>::max(), data);
}

void Framebuffer::select(const std::vector<int>& drawBuffers, std::optional<int> readBuffer) {
  drawBuffers_ = drawBuffers;
  readBuffer_ = readBuffer;
  applySelection();
}

void Framebuffer::applySelection() const {
  std::array<GLenum, 2> points = {GL_NONE, GL_NONE};
  for (size_t i = 0; i < drawBuffers_.size(); i++) {
    points[i] = GL_COLOR_ATTACHMENT0 + drawBuffers_[i];
  }
  gl_.NamedFramebufferDrawBuffers(drawn().framebuffer, drawBuffers_.size() > 1 ? 2 : 1,
                                  points.data());
  const GLenum source = readBuffer_ ? GL_COLOR_ATTACHMENT0 + *readBuffer_ : GL_NONE;
  gl_.NamedFramebufferReadBuffer(pixels_.framebuffer, source);
  if (isMultisampled()) gl_.NamedFramebufferReadBuffer(samples_.framebuffer, source);
}

void Framebuffer::blit(const Attachments& from, int fromBuffer, const Attachments& to, int toBuffer,
                       const Rect& rect, GLbitfield mask) const {
  if (rect.isEmpty()) return;
  StateOverride state(gl_);
  state.disable({GL_SCISSOR_TEST});
  gl_.NamedFramebufferReadBuffer(from.framebuffer, GL_COLOR_ATTACHMENT0 + fromBuffer);
  gl_.NamedFramebufferDrawBuffer(to.framebuffer, GL_COLOR_ATTACHMENT0 + toBuffer);
  const int right = rect.x + rect.width;
  const int top = rect.y + rect.height;
  gl_.BlitNamedFramebuffer(from.framebuffer, to.framebuffer, rect.x, rect.y, right, top, rect.x,
                           rect.y, right, top, mask, GL_NEAREST);
  applySelection();
}

void Framebuffer::resolve(Kind kind, const Rect& rect) {
  const int buffer = readBuffer_.value_or(kFront);
  if (isMultisampled()) blit(samples_, buffer, pixels_, buffer, rect, bufferBitsOf(kind));
}

void Framebuffer::swap() {
  if (config_.doubleBuffer) blit(drawn(), kBack, drawn(), kFront, bounds(), GL_COLOR_BUFFER_BIT);
}

void Framebuffer::writeColors(const Rect& rect, const pixel::Image& colors) {
  gl_.PixelStorei(GL_UNPACK_ROW_LENGTH, static_cast<GLint>(colors.rowStride / 4));
  for (const int buffer : drawBuffers_) {
    gl_.TextureSubImage2D(pixels_.textures[buffer], 0, rect.x, rect.y, rect.width, rect.height,
                          GL_RGBA, GL_UNSIGNED_BYTE, colors.data);
    if (isMultisampled()) blit(pixels_, buffer, samples_, buffer, rect, GL_COLOR_BUFFER_BIT);
  }
  gl_.PixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

void Framebuffer::editTexture(int index, const Rect& rect, const Edit& edit) {
  const Texel texel = texelOf(config_, index);
  const GLuint texture = pixels_.textures[index];
  pixel::Encoding encoding;
  encoding.pixelBytes = texel.bytes;
  rect.forEachBand(kBandPixels, [&](const Rect& band) {
    const pixel::Picture texels(encoding, band.size());
    gl_.GetTextureSubImage(texture, 0, band.x, band.y, 0, band.width, band.height, 1, texel.format,
                           texel.type, static_cast<GLsizei>(band.size().area() * texel.bytes),
                           texels.image().data);
    edit(band, texels.image());
    gl_.TextureSubImage2D(texture, 0, band.x, band.y, band.width, band.height, texel.format,
                          texel.type, texels.image().data);
  });
}

void Framebuffer::editColors(const Rect& rect, const Edit& edit) {
  for (const int buffer : drawBuffers_) editTexture(buffer, rect, edit);
}

void Framebuffer::writeStencil(const Rect& rect, const pixel::Image& values, uint8_t writeMask) {
  const auto merge =
      config_.depthBits == 32 ? mergeStencil<uint64_t, 32> : mergeStencil<uint32_t, 0>;
  editTexture(kDepthStencil, rect, [&](const Rect& band, const pixel::Image& texels) {
    for (int y = 0; y < band.height; y++) {
      merge(values.row(band.y - rect.y + y), texels.row(y), band.width, writeMask);
    }
  });
}

}  // namespace osmesa
