#include "driver/backend.h"

namespace osmesa {
namespace {

std::vector<std::string> candidatesFor(const std::string& path) {
  if (!path.empty()) return {path};
  return {"libOSMesa.so.8", "libOSMesa.so.6", "libOSMesa.so"};
}

struct OsmesaApi {
  explicit OsmesaApi(const std::string& path) : library(candidatesFor(path)) {
    createExt = reinterpret_cast<decltype(createExt)>(library.find("OSMesaCreateContextExt"));
    if (createExt == nullptr) library.require("OSMesaCreateContext", create);
    library.require("OSMesaMakeCurrent", makeCurrent);
    library.require("OSMesaDestroyContext", destroy);
    getCurrent = reinterpret_cast<decltype(getCurrent)>(library.find("OSMesaGetCurrentContext"));
    const auto getProcAddress =
        reinterpret_cast<void* (*)(const char*)>(library.find("OSMesaGetProcAddress"));
    bindings = Bindings([&](const char* name) {
      void* exported = library.find(name);
      return exported != nullptr || getProcAddress == nullptr ? exported : getProcAddress(name);
    });
  }

  Library library;
  Bindings bindings;
  void* (*createExt)(GLenum format, GLint depth, GLint stencil, GLint accum, void* share) = nullptr;
  void* (*create)(GLenum format, void* share) = nullptr;
  GLboolean (*makeCurrent)(void* context, void* buffer, GLenum type, GLsizei, GLsizei) = nullptr;
  void (*destroy)(void* context) = nullptr;
  void* (*getCurrent)() = nullptr;
};

class OsmesaBackend final : public Backend {
 public:
  explicit OsmesaBackend(const std::string& path) : api_(loadOnce<OsmesaApi>(path)) { open({}); }
  ~OsmesaBackend() override { close(); }

  const Library& library() const override { return api_.library; }
  const Bindings& bindings() const override { return api_.bindings; }

  bool hasWindows() const override { return true; }

  void useWindow(const Config& config) override {
    close();
    open(config);
    resizeWindow(config.size);
  }

  void resizeWindow(Size size) override {
    // The library may write to the old buffer until it has the new one.
    std::vector<uint32_t> other(size.area());
    window_.swap(other);
    size_ = size;
    releaseIfCurrent();
    makeCurrent();
  }

 private:
  void open(const Config& config) {
    const GLenum format = config.indexMode ? GL_COLOR_INDEX : GL_RGBA;
    context_ = api_.createExt == nullptr
                   ? api_.create(format, nullptr)
                   : api_.createExt(format, config.depthBits, config.stencilBits, config.accumBits,
                                    nullptr);
    if (context_ != nullptr) return;
    throw Failure(config.indexMode ? Failure::kUnsupported : Failure::kBackend,
                  api_.library.path() + " cannot create such a context");
  }

  void close() {
    const auto lock = lockDrivers();
    releaseIfCurrent();
    if (context_ != nullptr) api_.destroy(context_);
    context_ = nullptr;
  }

  bool bind() override {
    return api_.makeCurrent(context_, window_.data(), GL_UNSIGNED_BYTE, size_.width,
                            size_.height) != 0;
  }

  void release() override { api_.makeCurrent(nullptr, nullptr, GL_UNSIGNED_BYTE, 0, 0); }

  bool isStillBound() const override {
    return api_.getCurrent == nullptr || api_.getCurrent() == context_;
  }
  const void* handle() const override { return context_; }

  const OsmesaApi& api_;
  void* context_ = nullptr;
  Size size_{1, 1};
  std::vector<uint32_t> window_{0};
};

}  // namespace

std::unique_ptr<Backend> createOsmesaBackend(const std::string& library) {
  return std::make_unique<OsmesaBackend>(library);
}

}  // namespace osmesa
