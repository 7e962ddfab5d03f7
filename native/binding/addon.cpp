// The functions that lib/context/addon.ts declares.
#include "binding/arguments.h"
#include "binding/foreign_calls.h"
#include "binding/registry.h"
#include "gl1/context/context.h"
#include "pixel/machine.h"
#include "webgl/context.h"

namespace osmesa {
namespace {

using Arguments = Napi::CallbackInfo;

int integer(Napi::Value value) { return value.As<Napi::Number>().Int32Value(); }

std::string text(Napi::Value value) {
  return value.IsString() ? value.As<Napi::String>() : std::string();
}

Registry& registryOf(const Arguments& arguments) {
  return *arguments.Env().GetInstanceData<Registry>();
}

Registry::Entry& currentEntry(const Arguments& arguments) {
  Registry::Entry* entry = registryOf(arguments).find(integer(arguments[0]));
  if (entry == nullptr) throw Failure(Failure::kDestroyed, "the context has been destroyed");
  entry->context->backend->makeCurrent();
  return *entry;
}

Config configOf(Napi::Object options) {
  Config config;
  config.size = {integer(options.Get("width")), integer(options.Get("height"))};
  config.depthBits = integer(options.Get("depthBits"));
  config.stencilBits = integer(options.Get("stencilBits"));
  config.accumBits = integer(options.Get("accumBits"));
  config.samples = integer(options.Get("samples"));
  config.doubleBuffer = options.Get("doubleBuffer").ToBoolean();
  config.indexMode = text(options.Get("colorMode")) == "index";
  if (text(options.Get("conformance")) == "driver") config.conformance = Conformance::Driver;
  config.backend = text(options.Get("backend"));
  config.library = text(options.Get("library"));
  return config;
}

template <class ApiContext>
std::unique_ptr<CoreContext> make(const Config& config) {
  return std::make_unique<ApiContext>(config);
}

template <class ApiContext>
Napi::Value create(const Arguments& arguments) {
  const Napi::Env env = arguments.Env();
  Registry& registry = registryOf(arguments);
  const int id = registry.add(arguments[0].As<Napi::Object>(), arguments[1].As<Napi::ArrayBuffer>(),
                              make<ApiContext>, configOf(arguments[2].As<Napi::Object>()));
  const CoreContext& context = *registry.find(id)->context;
  auto missing = Napi::Array::New(env);
  for (const std::string& name : context.backend->bindings().missing) {
    if (context.config.conformance == Conformance::Driver) missing.Set(missing.Length(), name);
  }
  auto created = Napi::Object::New(env);
  created.Set("id", id);
  created.Set("library", context.backend->library().path());
  created.Set("renderer", getText(context.gl, GL_RENDERER));
  created.Set("version", getText(context.gl, GL_VERSION));
  created.Set("missing", missing);
  return created;
}

Napi::Value destroy(const Arguments& arguments) {
  registryOf(arguments).remove(integer(arguments[0]));
  return {};
}

Napi::Value run(const Arguments& arguments) {
  Registry& registry = registryOf(arguments);
  Registry::Entry* entry = registry.find(integer(arguments[0]));
  // What a dropped context left in the queue is of no interest.
  if (entry == nullptr) return arguments.Env().Null();
  CoreContext& context = *entry->context;
  context.backend->makeCurrent();

  Call call;
  std::array<Argument, 3> pointers;
  for (size_t i = 0; i < pointers.size(); i++) pointers[i].read(arguments[i + 2], call.pointers[i]);
  const size_t length = std::min<size_t>(integer(arguments[1]), entry->capacity);
  context.runQueue(entry->words, entry->words + length, call);
  registry.report(*entry, context.footprint());

  const bool returnsOutput = std::holds_alternative<std::monostate>(call.result);
  for (const Argument& pointer : pointers) {
    if (returnsOutput && !pointer.allocated().IsEmpty()) return pointer.allocated();
  }
  return toJavaScript(arguments.Env(), call.result);
}

Napi::Value resize(const Arguments& arguments) {
  Registry::Entry& entry = currentEntry(arguments);
  entry.context->resize({integer(arguments[1]), integer(arguments[2])});
  registryOf(arguments).report(entry, entry.context->footprint());
  return {};
}

Napi::Value swapBuffers(const Arguments& arguments) {
  currentEntry(arguments).context->swapBuffers();
  return {};
}

Napi::Value describeImage(const Arguments& arguments) {
  const ReadTarget& source = currentEntry(arguments).context->imageSource();
  auto description = Napi::Object::New(arguments.Env());
  description.Set("width", source.bounds().width);
  description.Set("height", source.bounds().height);
  description.Set("hasColor", source.gives(source.colorKind()));
  description.Set("hasDepth", source.gives(pixel::Kind::Depth));
  description.Set("hasStencil", source.gives(pixel::Kind::Stencil));
  return description;
}

Napi::Value readImage(const Arguments& arguments) {
  const auto region = arguments[1].As<Napi::Object>();
  const Rect rect{integer(region.Get("x")), integer(region.Get("y")), integer(region.Get("width")),
                  integer(region.Get("height"))};
  CoreContext& context = *currentEntry(arguments).context;
  Pointer into;
  Argument argument;
  argument.read(arguments[4], into.describe("the image", GL_UNSIGNED_BYTE));
  context.readImage(rect, integer(arguments[2]), integer(arguments[3]), into);
  return argument.allocated();
}

Napi::Value tunePixelPath(const Arguments& arguments) {
  const auto options = arguments[0].As<Napi::Object>();
  pixel::tuning().fastPaths = options.Get("fastPaths").ToBoolean();
  pixel::tuning().vectorUnits = options.Get("vectorUnits").ToBoolean();
  pixel::tuning().threads = options.Get("threads").ToBoolean();
  return {};
}

// `where` starts the message of a failure, unless that names its own command.
void define(Napi::Object exports, const char* name, Napi::Value (*function)(const Arguments&),
            const char* where) {
  const auto guarded = [function, where](const Arguments& arguments) {
    const auto errorFor = [&](const char* code, const char* message) {
      const bool isCause = std::string(code) == Failure::kBackend;
      auto error = Napi::Error::New(arguments.Env(), std::string(isCause ? "" : where) + message);
      error.Set("code", code);
      return error;
    };
    try {
      const Turn turn;
      return function(arguments);
    } catch (const Failure& failure) {
      throw errorFor(failure.code(), failure.what());
    } catch (const std::bad_alloc&) {
      throw errorFor(Failure::kLimit, "there is not enough memory");
    } catch (const std::logic_error& fault) {
      // A fault of the addon's own, which should still not end the process.
      throw errorFor(Failure::kAddon, fault.what());
    }
  };
  exports.Set(name, Napi::Function::New(exports.Env(), guarded, name));
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  auto* registry = new Registry(env);
  env.SetInstanceData(registry);
  // This runs while references can still be released, and on the contexts' own thread.
  env.AddCleanupHook([registry] { registry->clear(); });
  define(exports, "create", create<gl1::Context>, "createContext: ");
  define(exports, "createWebgl", create<webgl::Context>, "getContext: ");
  define(exports, "destroy", destroy, "destroy: ");
  define(exports, "run", run, "");
  define(exports, "resize", resize, "resize: ");
  define(exports, "swapBuffers", swapBuffers, "swapBuffers: ");
  define(exports, "describeImage", describeImage, "readImage: ");
  define(exports, "readImage", readImage, "readImage: ");
  define(exports, "tunePixelPath", tunePixelPath, "");
  exports.Set("foreign", foreignCalls(env));
  return exports;
}

}  // namespace
}  // namespace osmesa

using osmesa::initialise;
NODE_API_MODULE(osmesa, initialise)
