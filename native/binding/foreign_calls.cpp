#include "binding/foreign_calls.h"

#include <dlfcn.h>

#include <array>
#include <cstring>
#include <tuple>

namespace osmesa {
namespace {

using Arguments = Napi::CallbackInfo;

constexpr size_t kIntegers = 12;
constexpr size_t kReals = 8;

void* addressIn(Napi::Value value) {
  bool isWhole = false;
  const uint64_t number = value.As<Napi::BigInt>().Uint64Value(&isWhole);
  void* address = nullptr;
  std::memcpy(&address, &number, sizeof address);
  return address;
}

Napi::Value asBigInt(Napi::Env env, const void* address) {
  return Napi::BigInt::New(env, static_cast<uint64_t>(reinterpret_cast<uintptr_t>(address)));
}

Napi::Value open(const Arguments& arguments) {
  const std::string path = arguments[0].As<Napi::String>();
  const void* handle = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
  if (handle == nullptr) throw Napi::Error::New(arguments.Env(), dlerror());
  return asBigInt(arguments.Env(), handle);
}

Napi::Value find(const Arguments& arguments) {
  const std::string name = arguments[1].As<Napi::String>();
  return asBigInt(arguments.Env(), dlsym(addressIn(arguments[0]), name.c_str()));
}

template <class... Parameters>
uint64_t invoke(void* function, Parameters... parameters) {
  return reinterpret_cast<uint64_t (*)(Parameters...)>(function)(parameters...);
}

// On these processors integers and reals go to registers of their own, further integers go to the
// stack in order, and a float is the low half of a double's register. So one prototype serves all.
Napi::Value call(const Arguments& arguments) {
#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))
  const auto words = arguments[1].As<Napi::TypedArrayOf<uint64_t>>();
  if (words.ElementLength() != kIntegers + kReals)
    throw Napi::RangeError::New(arguments.Env(), "a call takes twenty words");
  std::array<uint64_t, kIntegers> integers{};
  std::array<double, kReals> reals{};
  std::memcpy(integers.data(), words.Data(), sizeof integers);
  std::memcpy(reals.data(), words.Data() + kIntegers, sizeof reals);
  void* function = addressIn(arguments[0]);
  const auto spread = [function](auto... values) { return invoke(function, values...); };
  return Napi::BigInt::New(arguments.Env(), std::apply(spread, std::tuple_cat(integers, reals)));
#else
  throw Napi::Error::New(arguments.Env(),
                         "a library can be a candidate only on x64 or arm64 Linux");
#endif
}

Napi::Value addressOf(const Arguments& arguments) {
  const auto array = arguments[0].As<Napi::TypedArray>();
  const auto* start = static_cast<const uint8_t*>(array.ArrayBuffer().Data());
  return asBigInt(arguments.Env(), start + array.ByteOffset());
}

Napi::Value memoryAt(const Arguments& arguments) {
  const auto length = static_cast<size_t>(arguments[1].As<Napi::Number>().Int64Value());
  return Napi::ArrayBuffer::New(arguments.Env(), addressIn(arguments[0]), length);
}

Napi::Value textAt(const Arguments& arguments) {
  return Napi::String::New(arguments.Env(), static_cast<const char*>(addressIn(arguments[0])));
}

}  // namespace

Napi::Object foreignCalls(Napi::Env env) {
  auto calls = Napi::Object::New(env);
  calls.Set("open", Napi::Function::New(env, open));
  calls.Set("find", Napi::Function::New(env, find));
  calls.Set("call", Napi::Function::New(env, call));
  calls.Set("addressOf", Napi::Function::New(env, addressOf));
  calls.Set("memoryAt", Napi::Function::New(env, memoryAt));
  calls.Set("textAt", Napi::Function::New(env, textAt));
  return calls;
}

}  // namespace osmesa
