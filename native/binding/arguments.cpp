#include "binding/arguments.h"

namespace osmesa {
namespace {

int elementBytes(napi_typedarray_type type) {
  switch (type) {
    case napi_int32_array:
    case napi_uint32_array:
    case napi_float32_array:
      return 4;
    case napi_float64_array:
    case napi_bigint64_array:
    case napi_biguint64_array:
      return 8;
    case napi_int16_array:
    case napi_uint16_array:
      return 2;
    default:
      return 1;
  }
}

// Asks the engine, since a view's own properties can lie.
Span spanOf(Napi::Value view, napi_value* bufferOut = nullptr) {
  napi_env env = view.Env();
  void* data = nullptr;
  size_t length = 0;
  napi_value buffer = nullptr;
  napi_typedarray_type type = napi_uint8_array;
  const bool isView =
      view.IsTypedArray()
          ? napi_get_typedarray_info(env, view, &type, &length, &data, &buffer, nullptr) == napi_ok
          : napi_get_dataview_info(env, view, &length, &data, &buffer, nullptr) == napi_ok;
  if (!isView) return {};
  Span span{static_cast<uint8_t*>(data), static_cast<int64_t>(length) * elementBytes(type)};
  span.isShared = !Napi::Value(env, buffer).IsArrayBuffer();
  if (length == 0) napi_is_detached_arraybuffer(env, buffer, &span.isDetached);
  if (bufferOut != nullptr) *bufferOut = buffer;
  return span;
}

class RetainedView final : public HostArray {
 public:
  explicit RetainedView(Napi::Value view) : view_(Napi::Reference<Napi::Value>::New(view, 1)) {}

  Napi::Value value() const { return view_.Value(); }
  Span span() const override { return spanOf(value()); }

  void detach() override {
    const Napi::HandleScope scope(view_.Env());
    napi_value buffer = nullptr;
    spanOf(value(), &buffer);
    if (buffer != nullptr) napi_detach_arraybuffer(view_.Env(), buffer);
  }

 private:
  Napi::Reference<Napi::Value> view_;
};

}  // namespace

void Argument::read(Napi::Value value, Pointer& pointer) {
  value_ = value;
  pointer.host = this;
  const napi_valuetype type = value.Type();
  if (type == napi_number) {
    pointer.kind = Pointer::Kind::Offset;
    pointer.offset = value.As<Napi::Number>().Int64Value();
  } else if (type == napi_function) {
    pointer.kind = Pointer::Kind::LeftOut;
  } else if (type == napi_object && value.IsArray()) {
    const auto list = value.As<Napi::Array>();
    pointer.kind = Pointer::Kind::List;
    pointer.items.resize(list.Length());
    for (uint32_t i = 0; i < pointer.items.size(); i++) {
      Argument().read(list.Get(i), pointer.items[i]);
      pointer.items[i].host = nullptr;
    }
  } else if (type == napi_object) {
    pointer.kind = Pointer::Kind::View;
    pointer.span = spanOf(value);
  }
}

Span Argument::allocate(int64_t bytes) {
  value_ = value_.As<Napi::Function>().Call(
      {Napi::Number::New(value_.Env(), static_cast<double>(bytes))});
  isAllocated_ = true;
  return spanOf(value_);
}

std::shared_ptr<HostArray> Argument::retain() const {
  return std::make_shared<RetainedView>(value_);
}

Napi::Value toJavaScript(Napi::Env env, const Result& result) {
  if (const auto* number = std::get_if<double>(&result)) return Napi::Number::New(env, *number);
  if (const auto* text = std::get_if<std::string>(&result)) return Napi::String::New(env, *text);
  const auto* array = std::get_if<std::shared_ptr<HostArray>>(&result);
  if (array == nullptr || *array == nullptr) return env.Null();
  return static_cast<const RetainedView&>(**array).value();
}

}  // namespace osmesa
