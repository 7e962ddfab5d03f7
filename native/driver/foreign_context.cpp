#include "driver/foreign_context.h"

#include <link.h>

#include <array>

#include "driver/library.h"

namespace osmesa {
namespace {

template <class Result, class... Arguments>
Result call(const Library& library, const char* name, Arguments... arguments) {
  const auto function = reinterpret_cast<Result (*)(Arguments...)>(library.find(name));
  return function != nullptr ? function(arguments...) : Result();
}

// EGL and GLX bind in the same way, under other names.
struct WindowSystem {
  const char* getContext;
  const char* getDisplay;
  const char* getDraw;
  const char* getRead;
  const char* makeCurrent;
};

constexpr WindowSystem kEgl = {"eglGetCurrentContext", "eglGetCurrentDisplay",
                               "eglGetCurrentSurface", "eglGetCurrentSurface", "eglMakeCurrent"};
constexpr WindowSystem kGlx = {"glXGetCurrentContext", "glXGetCurrentDisplay",
                               "glXGetCurrentDrawable", "glXGetCurrentReadDrawable",
                               "glXMakeContextCurrent"};

class WindowSystemContext final : public ForeignContext {
 public:
  WindowSystemContext(Library library, const WindowSystem& names, void* context)
      : library_(std::move(library)), names_(names), context_(context) {
    constexpr int kEglDraw = 0x3059;
    constexpr int kEglRead = 0x305A;
    const bool isEgl = &names == &kEgl;
    display_ = call<void*>(library_, names.getDisplay);
    draw_ = isEgl ? call<void*>(library_, names.getDraw, kEglDraw)
                  : call<void*>(library_, names.getDraw);
    read_ = isEgl ? call<void*>(library_, names.getRead, kEglRead)
                  : call<void*>(library_, names.getRead);
  }

  void release() override { makeCurrent(nullptr, nullptr, nullptr); }
  void bind() override { makeCurrent(draw_, read_, context_); }

 private:
  void makeCurrent(void* draw, void* read, void* context) const {
    call<int>(library_, names_.makeCurrent, display_, draw, read, context);
  }

  Library library_;
  const WindowSystem& names_;
  void* context_;
  void* display_;
  void* draw_;
  void* read_;
};

class OsmesaContext final : public ForeignContext {
 public:
  OsmesaContext(Library library, void* context) : library_(std::move(library)), context_(context) {
    constexpr GLint kType = 0x23;
    GLint format = 0;
    call<GLboolean>(library_, "OSMesaGetColorBuffer", context, &width_, &height_, &format,
                    &buffer_);
    call<void>(library_, "OSMesaGetIntegerv", kType, &type_);
  }

  void release() override { makeCurrent(nullptr, nullptr, 0, 0); }
  void bind() override { makeCurrent(context_, buffer_, width_, height_); }

 private:
  void makeCurrent(void* context, void* buffer, GLsizei width, GLsizei height) const {
    call<GLboolean>(library_, "OSMesaMakeCurrent", context, buffer, type_, width, height);
  }

  Library library_;
  void* context_;
  void* buffer_ = nullptr;
  GLint width_ = 0;
  GLint height_ = 0;
  GLint type_ = GL_UNSIGNED_BYTE;
};

struct LoadedLibraries {
  // How many libraries the process had loaded when these were looked for.
  unsigned long long loads = 0;
  std::optional<Library> egl;
  std::optional<Library> glx;
  std::optional<Library> osmesa;
};

unsigned long long loadsSoFar() {
  unsigned long long loads = 0;
  dl_iterate_phdr(
      [](dl_phdr_info* info, size_t /*size*/, void* count) {
        *static_cast<unsigned long long*>(count) = info->dlpi_adds;
        return 1;
      },
      &loads);
  return loads;
}

// Looking for a library that is not loaded searches the disk, so it is done only after a load.
const LoadedLibraries& loadedLibraries() {
  thread_local auto& loaded = *new LoadedLibraries();
  const auto loads = loadsSoFar();
  if (loads == loaded.loads) return loaded;
  const auto find = [](std::optional<Library>& library, std::initializer_list<const char*> names) {
    for (const char* name : names) {
      if (!library) library = Library::ifLoaded(name);
    }
  };
  find(loaded.egl, {"libEGL.so.1"});
  find(loaded.glx, {"libGLX.so.0", "libGL.so.1"});
  find(loaded.osmesa, {"libOSMesa.so.8", "libOSMesa.so.6"});
  loaded.loads = loads;
  return loaded;
}

}  // namespace

// OSMesa comes last, since it takes any context of Mesa's for one of its own.
std::unique_ptr<ForeignContext> findForeignContext(const void* own) {
  const LoadedLibraries& loaded = loadedLibraries();
  for (const auto& [library, names] : {std::pair(&loaded.egl, &kEgl), {&loaded.glx, &kGlx}}) {
    void* context = *library ? call<void*>(**library, names->getContext) : nullptr;
    if (context == nullptr || context == own) continue;
    return std::make_unique<WindowSystemContext>(**library, *names, context);
  }
  void* context = loaded.osmesa ? call<void*>(*loaded.osmesa, "OSMesaGetCurrentContext") : nullptr;
  if (context == nullptr || context == own) return nullptr;
  return std::make_unique<OsmesaContext>(*loaded.osmesa, context);
}

}  // namespace osmesa
