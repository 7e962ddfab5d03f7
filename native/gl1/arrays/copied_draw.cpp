#include "gl1/arrays/copied_draw.h"

#include "base/quotas.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/completeness.h"

namespace osmesa::gl1 {
namespace {

ArrayFormat formatOfCopy(int slot, const ArrayFormat& format) {
  return {format.size, isConvertedWrongly(slot, format.type) ? GL_FLOAT : format.type};
}

int64_t countOf(ElementLists lists) {
  int64_t count = 0;
  for (const Elements& elements : lists) count += elements.count;
  return count;
}

void copyElement(const uint8_t* from, const ArrayFormat& format, GLenum type, uint8_t* to) {
  if (type == format.type) {
    std::memcpy(to, from, format.elementBytes());
    return;
  }
  for (int i = 0; i < format.size; i++, from += sizeOfType(format.type), to += sizeof(float)) {
    store(to, static_cast<float>(loadNumber(format.type, from, true)));
  }
}

int64_t bytesFor(const CheckedArrays& arrays, ElementLists lists) {
  int64_t vertexBytes = 0;
  for (int slot = 0; slot < kArraySlots; slot++) {
    if (arrays[slot].data == nullptr) continue;
    vertexBytes += formatOfCopy(slot, arrays[slot].format).elementBytes();
  }
  return sizeProduct(countOf(lists), vertexBytes) +
         static_cast<int64_t>(sizeof(CopiedDraw) + lists.size * sizeof(Elements));
}

}  // namespace

CopiedDraw::CopiedDraw(GLenum mode, const CheckedArrays& arrays, ElementLists lists)
    : mode_(mode), bytes_(bytesFor(arrays, lists)) {
  if (bytes_ > quota::kArrayBytes) throw std::bad_alloc();
  int first = 0;
  for (const Elements& elements : lists) {
    ranges_.push_back(Elements::ofRange(first, elements.count));
    first += elements.count;
  }
  for (int slot = 0; slot < kArraySlots; slot++) {
    const ArrayMemory& source = arrays[slot];
    if (source.data == nullptr) continue;
    const ArrayFormat format = formatOfCopy(slot, source.format);
    std::vector<uint8_t> bytes(countOf(lists) * format.elementBytes());
    uint8_t* to = bytes.data();
    for (const Elements& elements : lists) {
      for (int64_t i = 0; i < elements.count; i++, to += format.elementBytes()) {
        copyElement(source.element(elements.at(i)), source.format, format.type, to);
      }
    }
    arrays_.push_back({slot, format, std::move(bytes)});
  }
}

void CopiedDraw::run(Context& context) const {
  if (context.inPrimitive && !isAllowedInPrimitive_) return context.raise(GL_INVALID_OPERATION);
  if (error_ != GL_NO_ERROR) return context.raise(error_);
  if (ranges_.empty() || !canDraw(context)) return;
  CheckedArrays arrays;
  for (const Array& array : arrays_) arrays[array.slot] = {array.bytes.data(), array.format};
  context.mode.drawArrays(context, mode_, arrays, {ranges_.data(), ranges_.size()});
}

}  // namespace osmesa::gl1
