#include "core/pointer.h"

#include "base/failure.h"
#include "base/headroom.h"
#include "base/quotas.h"

namespace osmesa {
namespace {

std::string inWords(int64_t bytes) {
  return bytes >= kHugeSize ? "more than 2^56 bytes" : std::to_string(bytes) + " bytes";
}

void requireMemoryFor(const char* name, int64_t bytes) {
  try {
    requireHeadroom(bytes);
  } catch (const std::bad_alloc&) {
    throw Failure(Failure::kLimit,
                  std::string("there is not enough memory for ") + name + " of " + inWords(bytes));
  }
}

}  // namespace

void Span::require(int64_t bytes, const char* name) const {
  if (bytes <= size) return;
  if (isInBuffer) throw Refusal(GL_INVALID_OPERATION);
  if (isDetached) {
    throw Failure(Failure::kDetached, std::string("the buffer of ") + name + " is detached");
  }
  throw Failure(Failure::kTooShort, std::string(name) + " must hold " + inWords(bytes) +
                                        ", but has " + std::to_string(size));
}

void Pointer::require(const Extent& extent) {
  if (kind == Kind::Null) return;
  const int64_t bytes = sizeProduct(std::max<int64_t>(extent.elements, 0), sizeOfType(element_));
  if (kind == Kind::LeftOut) {
    if (bytes > quota::kArrayBytes) {
      throw Failure(Failure::kLimit, std::string(name) + " would take " + inWords(bytes) +
                                         ", and a new array may have 1 GiB at most");
    }
    requireMemoryFor(name, bytes);
    span = host->allocate(bytes);
    kind = Kind::View;
  }
  span.require(bytes, name);
  requiredBytes_ = bytes;
  requiredImage_ = extent.image;
}

void Pointer::write(const Value& value) {
  require(static_cast<int64_t>(value.numbers.size()));
  withType(element_, [&](auto zero) {
    using T = decltype(zero);
    uint8_t* to = span.data;
    for (const double number : value.numbers) {
      if constexpr (std::is_floating_point_v<T>) {
        store(to, static_cast<T>(number));
      } else if (element_ == kBoolean) {
        store<T>(to, number != 0 ? 1 : 0);
      } else {
        store(to, value.isColor ? denormalised<T>(number) : nearest<T>(number));
      }
      to += sizeof(T);
    }
  });
}

}  // namespace osmesa
