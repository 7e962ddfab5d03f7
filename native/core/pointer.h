// How memory of the JavaScript side looks from here. native/binding implements the interfaces.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/numbers.h"
#include "pixel/image.h"

namespace osmesa {

// It holds only while the present call into the addon lasts.
struct Span {
  uint8_t* data = nullptr;
  int64_t size = 0;
  bool isDetached = false;
  // Another thread may write to it at any time.
  bool isShared = false;
  // It is the rest of a buffer object, so a lack of room is an error of GL's.
  bool isInBuffer = false;

  // Throws unless there are `bytes` bytes. `name` is for the message.
  void require(int64_t bytes, const char* name) const;
};

// An array that GL keeps between calls. It may shrink or be detached meanwhile.
class HostArray {
 public:
  virtual ~HostArray() = default;
  virtual Span span() const = 0;
  virtual void detach() = 0;
};

class HostArgument {
 public:
  virtual ~HostArgument() = default;
  // Makes the output that the caller left out.
  virtual Span allocate(int64_t bytes) = 0;
  virtual std::shared_ptr<HostArray> retain() const = 0;
};

// The element type of a GLboolean pointer.
constexpr GLenum kBoolean = GL_TRUE;

// The answer to a query, before it is converted to the type asked for.
struct Value {
  Value(std::initializer_list<double> numbers) : numbers(numbers) {}
  template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
  Value(Number number) : numbers{static_cast<double>(number)} {}
  template <class Range>
  static Value of(const Range& range, bool isColor = false) {
    Value value{};
    value.numbers.assign(range.begin(), range.end());
    value.isColor = isColor;
    return value;
  }

  std::vector<double> numbers;
  // As integers, colours spread over the whole range.
  bool isColor = false;
};

// How much of a pointer's memory a command uses.
struct Extent {
  Extent(int64_t elements = 0, std::optional<pixel::Shape> image = {})
      : elements(elements), image(image) {}

  int64_t elements;
  // Given if that memory holds an image, which may fill little of it.
  std::optional<pixel::Shape> image;
};

// A pointer argument. Its memory may be touched only as far as `require` has allowed.
class Pointer {
 public:
  enum class Kind : uint8_t { Null, View, Offset, LeftOut, List };

  Pointer& describe(const char* parameter, GLenum elementType) {
    name = parameter;
    element_ = elementType;
    return *this;
  }

  // Throws unless there is room for `extent`, and makes an output that was left out.
  void require(const Extent& extent);
  GLenum element() const { return element_; }
  int64_t requiredBytes() const { return requiredBytes_; }
  const std::optional<pixel::Shape>& requiredImage() const { return requiredImage_; }

  template <class T>
  T* as() const {
    return reinterpret_cast<T*>(span.data);
  }
  double number(int64_t index, bool isColor = false) const {
    return loadNumber(element_, span.data + index * sizeOfType(element_), isColor);
  }
  void write(const Value& value);

  Kind kind = Kind::Null;
  const char* name = "";
  Span span;
  int64_t offset = 0;
  std::vector<Pointer> items;
  HostArgument* host = nullptr;

 private:
  GLenum element_ = GL_UNSIGNED_BYTE;
  int64_t requiredBytes_ = 0;
  std::optional<pixel::Shape> requiredImage_;
};

}  // namespace osmesa
