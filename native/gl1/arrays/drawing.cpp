#include "generated/gl1/groups.h"
#include "gl1/context/context.h"
#include "gl1/framebuffer/completeness.h"

namespace osmesa::gl1 {
namespace {

void issue(Context& context, CopiedDraw draw) {
  if (context.lists.executes()) draw.run(context);
  if (context.lists.isCompiling()) record(context, std::move(draw));
}

void fail(Context& context, GLenum error) { issue(context, CopiedDraw(error)); }

bool readsMappedBuffer(const Context& context, bool readsIndices) {
  const ClientArrays& arrays = context.client.arrays;
  const auto isMapped = [](const auto& buffer) { return buffer && buffer->mapping; };
  bool mapped = readsIndices && isMapped(arrays.elementBuffer);
  for (const ClientArray& array : arrays.slots) mapped |= array.enabled && isMapped(array.buffer);
  return mapped;
}

// `indexType` is given for a draw that reads indices.
GLenum errorOf(const Context& context, GLenum mode, std::optional<GLenum> indexType,
               bool hasValidValues) {
  // The list being compiled may be called outside a primitive too.
  if (context.inPrimitive && !context.lists.isCompiling()) return GL_INVALID_OPERATION;
  if (!groups::isPrimitive(mode) || (indexType && !groups::isElementType(*indexType))) {
    return GL_INVALID_ENUM;
  }
  if (!hasValidValues) return GL_INVALID_VALUE;
  return readsMappedBuffer(context, indexType.has_value()) ? GL_INVALID_OPERATION : GL_NO_ERROR;
}

bool needsCopy(const Context& context, const CheckedArrays& arrays) {
  return context.lists.isCompiling() ||
         std::any_of(arrays.begin(), arrays.end(), [](const ArrayMemory& array) {
           return array.format.stride > kLongestDriverStride;
         });
}

// Checks all primitives before it draws any.
void draw(Context& context, GLenum mode, ElementLists lists) {
  int64_t largest = -1;
  for (const Elements& elements : lists) largest = std::max(largest, elements.largest);
  if (largest < 0 || !context.client.arrays.slots[kVertexArray].enabled) {
    return issue(context, CopiedDraw(GL_NO_ERROR));
  }
  const CheckedArrays arrays = checkArrays(context, largest);
  if (needsCopy(context, arrays)) return issue(context, CopiedDraw(mode, arrays, lists));
  if (canDraw(context)) context.mode.drawArrays(context, mode, arrays, lists);
}

// Each is read once, since another thread may change it.
std::vector<int> integersOf(const Pointer& values, GLsizei count) {
  std::vector<int> integers(std::max(count, 0));
  for (int i = 0; i < count; i++) integers[i] = static_cast<int>(values.number(i));
  return integers;
}

bool hasNoNegative(const std::vector<int>& values) {
  return std::none_of(values.begin(), values.end(), [](int value) { return value < 0; });
}

}  // namespace

void arrayElement(Context& context, GLint index) {
  if (index < 0 || readsMappedBuffer(context, /*readsIndices=*/false)) {
    return issue(context, CopiedDraw(index < 0 ? GL_INVALID_VALUE : GL_INVALID_OPERATION,
                                     /*isAllowedInPrimitive=*/true));
  }
  sendElement(context, checkArrays(context, index), index);
}

void drawArrays(Context& context, GLenum mode, GLint first, GLsizei count) {
  const GLenum error = errorOf(context, mode, {}, first >= 0 && count >= 0);
  if (error != GL_NO_ERROR) return fail(context, error);
  const Elements elements = Elements::ofRange(first, count);
  draw(context, mode, {&elements, 1});
}

void multiDrawArrays(Context& context, GLenum mode, Pointer& firsts, Pointer& counts,
                     GLsizei primitives) {
  const std::vector<int> first = integersOf(firsts, primitives);
  const std::vector<int> count = integersOf(counts, primitives);
  const bool isValid = primitives >= 0 && hasNoNegative(first) && hasNoNegative(count);
  const GLenum error = errorOf(context, mode, {}, isValid);
  if (error != GL_NO_ERROR) return fail(context, error);
  std::vector<Elements> lists;
  for (int i = 0; i < primitives; i++) {
    if (count[i] > 0) lists.push_back(Elements::ofRange(first[i], count[i]));
  }
  draw(context, mode, {lists.data(), lists.size()});
}

void drawElements(Context& context, GLenum mode, GLsizei count, GLenum type, Pointer& indices) {
  drawRangeElements(context, mode, 0, 0, count, type, indices);
}

// The range is only the program's word, so the indices are checked all the same.
void drawRangeElements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count,
                       GLenum type, Pointer& indices) {
  const GLenum error = errorOf(context, mode, type, start <= end && count >= 0);
  if (error != GL_NO_ERROR) return fail(context, error);
  const Elements elements = Elements::ofIndices(context, count, type, indices);
  draw(context, mode, {&elements, 1});
}

void multiDrawElements(Context& context, GLenum mode, Pointer& counts, GLenum type,
                       Pointer& indexLists, GLsizei primitives) {
  const std::vector<int> count = integersOf(counts, primitives);
  const GLenum error = errorOf(context, mode, type, primitives >= 0 && hasNoNegative(count));
  if (error != GL_NO_ERROR) return fail(context, error);
  if (indexLists.items.size() < count.size()) {
    throw Failure(Failure::kTooShort,
                  "indices must hold " + std::to_string(primitives) + " arrays or offsets");
  }
  std::vector<Elements> lists;
  for (int i = 0; i < primitives; i++) {
    const Pointer& indices = indexLists.items[i].describe("an element of indices", type);
    Elements elements = Elements::ofIndices(context, count[i], type, indices);
    if (elements.count > 0) lists.push_back(std::move(elements));
  }
  draw(context, mode, {lists.data(), lists.size()});
}

}  // namespace osmesa::gl1
