#include <array>
#include <cstring>

#include "driver/backend.h"

namespace osmesa {
namespace {

constexpr unsigned kOpenGlEsApi = 0x30A0;
constexpr std::array kEsVersion3 = {0x3098, 3, 0x3038};
constexpr unsigned kOpenGlApi = 0x30A2;
constexpr unsigned kPlatformDevice = 0x313F;
constexpr int kExtensions = 0x3055;

class EglApi {
 public:
  explicit EglApi(const std::string& path) : library({path.empty() ? "libEGL.so.1" : path}) {
    library.require("eglGetProcAddress", getProcAddress_);
    library.require("eglBindAPI", bindApi);
    library.require("eglQueryAPI", queryApi);
    library.require("eglGetCurrentContext", getCurrent);
    library.require("eglCreateContext", createContext);
    library.require("eglDestroyContext", destroyContext);
    library.require("eglMakeCurrent", makeCurrent);
    unsigned (*initialize)(void* display, int* major, int* minor) = nullptr;
    library.require("eglInitialize", initialize);
    display = softwareDisplay();
    if (display == nullptr || initialize(display, nullptr, nullptr) == 0) {
      throw Failure(Failure::kBackend, library.path() + " finds no Mesa software device");
    }
    bindings = Bindings(getProcAddress_);
  }

  Library library;
  Bindings bindings;
  // It is never terminated, since other users of EGL in the process would get the same one.
  void* display = nullptr;
  unsigned (*bindApi)(unsigned api) = nullptr;
  unsigned (*queryApi)() = nullptr;
  void* (*getCurrent)() = nullptr;
  void* (*createContext)(void* display, void* config, void* share, const int* attributes) = nullptr;
  unsigned (*destroyContext)(void* display, void* context) = nullptr;
  unsigned (*makeCurrent)(void* display, void* draw, void* read, void* context) = nullptr;

 private:
  template <class Function>
  Function* extension(const char* name) const {
    return reinterpret_cast<Function*>(getProcAddress_(name));
  }

  // Asking for this device by name keeps a GPU, if there is one, from changing the pixels.
  void* softwareDisplay() const {
    auto* queryDevices = extension<unsigned(int, void**, int*)>("eglQueryDevicesEXT");
    auto* describe = extension<const char*(void*, int)>("eglQueryDeviceStringEXT");
    auto* getDisplay = extension<void*(unsigned, void*, const int*)>("eglGetPlatformDisplayEXT");
    if (queryDevices == nullptr || describe == nullptr || getDisplay == nullptr) return nullptr;
    std::array<void*, 64> devices{};
    int count = 0;
    if (queryDevices(devices.size(), devices.data(), &count) == 0) return nullptr;
    for (int i = 0; i < count; i++) {
      const char* extensions = describe(devices[i], kExtensions);
      if (extensions != nullptr && std::strstr(extensions, "EGL_MESA_device_software") != nullptr) {
        return getDisplay(kPlatformDevice, devices[i], nullptr);
      }
    }
    return nullptr;
  }

  void* (*getProcAddress_)(const char* name) = nullptr;
};

// This thread's variable in which Mesa keeps its current context; null if it cannot be found.
void* const* findMesaCurrent() {
  const auto mesa = Library::ifLoaded("libEGL_mesa.so.0");
  if (!mesa) return nullptr;
  void* variable = mesa->find("_mesa_glapi_tls_Context");
  return static_cast<void* const*>(variable != nullptr ? variable
                                                       : mesa->find("_glapi_tls_Context"));
}

class EglBackend final : public Backend {
 public:
  EglBackend(const std::string& path, bool isEs) : api_(loadOnce<EglApi>(path)) {
    // The choice of API belongs to the thread, and so to whoever else uses EGL there.
    const unsigned chosenApi = api_.queryApi();
    api_.bindApi(isEs ? kOpenGlEsApi : kOpenGlApi);
    context_ =
        api_.createContext(api_.display, nullptr, nullptr, isEs ? kEsVersion3.data() : nullptr);
    api_.bindApi(chosenApi);
    if (context_ == nullptr) {
      throw Failure(Failure::kBackend, api_.library.path() + " cannot create an OpenGL context");
    }
  }

  ~EglBackend() override {
    const auto lock = lockDrivers();
    releaseIfCurrent();
    api_.destroyContext(api_.display, context_);
  }

  const Library& library() const override { return api_.library; }
  const Bindings& bindings() const override { return api_.bindings; }

 private:
  bool bind() override {
    if (api_.makeCurrent(api_.display, nullptr, nullptr, context_) == 0) return false;
    mesaContext_ = mesaCurrent_ != nullptr ? *mesaCurrent_ : nullptr;
    return true;
  }

  // EGL is slow to ask, and does not see OSMesa take its place.
  bool isStillBound() const override {
    return mesaContext_ != nullptr ? *mesaCurrent_ == mesaContext_ : api_.getCurrent() == context_;
  }

  const void* handle() const override { return context_; }
  void release() override { api_.makeCurrent(api_.display, nullptr, nullptr, nullptr); }

  const EglApi& api_;
  void* context_ = nullptr;
  void* const* mesaCurrent_ = findMesaCurrent();
  const void* mesaContext_ = nullptr;
};

}  // namespace

std::unique_ptr<Backend> createEglBackend(const std::string& library, bool isEs) {
  return std::make_unique<EglBackend>(library, isEs);
}

}  // namespace osmesa
