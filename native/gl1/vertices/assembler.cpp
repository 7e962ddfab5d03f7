#include <utility>

#include "base/headroom.h"
#include "base/quotas.h"
#include "gl1/arrays/driver_draws.h"
#include "gl1/context/context.h"
#include "gl1/vertices/material_changes.h"

namespace osmesa::gl1 {
namespace {

// This many stay in the cache until they are drawn. It is a whole number of any primitive.
constexpr int64_t kVerticesInADraw = 12 * 512;
constexpr int64_t kMostValues = quota::kArrayBytes / sizeof(Vector);

// Colours and normals often change between primitives, which could not share a draw otherwise.
Slots alwaysVarying(const Context& context) {
  return bitOf(kVertexArray) | bitOf(kNormalArray) |
         bitOf(context.config.indexMode ? kIndexArray : kColorArray);
}

// 0 for a mode whose primitives share vertices.
int verticesOfEach(GLenum mode) {
  switch (mode) {
    case GL_POINTS:
      return 1;
    case GL_LINES:
      return 2;
    case GL_TRIANGLES:
      return 3;
    default:
      return mode == GL_QUADS ? 4 : 0;
  }
}

ArrayFormat formatOf(int slot, int width) {
  return {sizeOfArray(slot), GL_FLOAT, width * static_cast<int>(sizeof(Vector))};
}

template <class Work>
bool findsMemory(Context& context, Work&& work) {
  try {
    work();
    return true;
  } catch (const std::bad_alloc&) {
    context.raise(GL_OUT_OF_MEMORY);
    return false;
  }
}

}  // namespace

void Assembler::begin(const Context& context, GLenum mode) {
  // What is left of the last primitive has been drawn, or memory ran out.
  count_ = first_;
  materials_.clear();
  mode_ = mode;
  varying_ = alwaysVarying(context);
  if (count_ == 0) {
    layout_ = varying_ | kind_.varying;
    width_ = __builtin_popcount(layout_);
  }
  setLimit();
}

void Assembler::setLimit() {
  limit_ = static_cast<int64_t>(values_.size()) / width_;
  if (verticesOfEach(mode_) > 0 && count_ <= first_ + kVerticesInADraw) {
    limit_ = std::min(limit_, first_ + kVerticesInADraw);
  }
}

bool Assembler::widen(Context& context, int slot) {
  std::vector<Vector> wider;
  const auto allocate = [&] { wider.resize(std::max<int64_t>(count_, 64) * (width_ + 1)); };
  if (!findsMemory(context, allocate)) return false;
  const int place = __builtin_popcount(layout_ & (bitOf(slot) - 1));
  auto to = wider.begin();
  for (auto from = values_.begin(); from != values_.begin() + count_ * width_; from += width_) {
    to = std::copy(from, from + place, to);
    *to++ = context.attributes.current[slot];
    to = std::copy(from + place, from + width_, to);
  }
  values_ = std::move(wider);
  layout_ |= bitOf(slot);
  width_++;
  setLimit();
  return true;
}

bool Assembler::makeRoom(Context& context) {
  const bool hasRoom = findsMemory(context, [&] {
    if (verticesOfEach(mode_) > 0 && count_ == first_ + kVerticesInADraw && materials_.empty()) {
      finishPrimitive(context);
    }
    const int64_t needed = (count_ + 1) * width_;
    if (needed > kMostValues) throw std::bad_alloc();
    if (needed > static_cast<int64_t>(values_.size())) {
      requireHeadroom(2 * needed * int64_t{sizeof(Vector)});
      values_.resize(std::min(2 * needed, kMostValues));
    }
  });
  setLimit();
  return hasRoom;
}

void Assembler::addMaterial(Context& context, GLenum face, GLenum name, const Vector& values) {
  if (materials_.size() >= kMostValues / 2) return context.raise(GL_OUT_OF_MEMORY);
  materials_.push_back({face, name, values, count_ - first_});
}

bool Assembler::hasOneColor() const {
  const Vertices all = vertices();
  for (const int slot : {kColorArray, kSecondaryColorArray, kIndexArray}) {
    if ((varying_ & bitOf(slot)) == 0) continue;
    const Vector* const first = &all.valueOf(first_, slot);
    for (int64_t i = 1; i < count_ - first_; i++) {
      if (first[i * width_] != *first) return false;
    }
  }
  return true;
}

bool Assembler::isLikeFinished(const VertexValues& current, bool isFlat) const {
  if (kind_.mode != mode_ || kind_.varying != varying_ || kind_.isFlat != isFlat) return false;
  for (int slot = 0; slot < kVertexArray; slot++) {
    if ((varying_ & bitOf(slot)) == 0 && kind_.constants[slot] != current[slot]) return false;
  }
  return true;
}

void Assembler::finishPrimitive(Context& context) {
  const VertexValues& current = context.attributes.current;
  const int each = verticesOfEach(mode_);
  if (each > 0) count_ -= (count_ - first_) % each;
  if (count_ == first_) return;
  const bool isFlat =
      mode_ != GL_POINTS && context.primitives->blendsUnlitColors() && hasOneColor();
  if (!finished_.empty() && !isLikeFinished(current, isFlat)) drawFinished(context);
  if (finished_.empty()) kind_ = {mode_, varying_, isFlat, current};
  if (each > 0 && !finished_.empty()) {
    finished_.back() = Elements::ofRange(0, static_cast<int>(count_));
  } else {
    finished_.push_back(
        Elements::ofRange(static_cast<int>(first_), static_cast<int>(count_ - first_)));
  }
  first_ = count_;
  context.openBatches |= kVertexBatch;
  if (count_ >= kVerticesInADraw) drawFinished(context);
}

void Assembler::end(Context& context) {
  if (materials_.empty()) return finishPrimitive(context);
  drawFinished(context);
  drawWithMaterials(context, mode_, vertices(), count_, varying_, materials_);
}

void Assembler::drawFinished(Context& context) {
  if (finished_.empty()) return;
  const Functions& gl = context.gl;
  StateOverride state(gl);
  state.onExit([this] {
    std::copy(values_.begin() + first_ * width_, values_.begin() + count_ * width_,
              values_.begin());
    count_ -= std::exchange(first_, 0);
    finished_.clear();
    // One very long primitive should not hold on to its memory.
    if (count_ == 0 && values_.size() > kVerticesInADraw * 4 * kArraySlots)
      values_ = std::vector<Vector>();
  });
  CheckedArrays arrays;
  std::vector<GLboolean> edgeFlags;
  for (int slot = 0; slot < kArraySlots; slot++) {
    if ((kind_.varying & bitOf(slot)) == 0) continue;
    const auto* data = reinterpret_cast<const uint8_t*>(&vertices().valueOf(0, slot));
    arrays[slot] = {data, formatOf(slot, width_)};
    if (slot != kEdgeFlagArray) continue;
    for (int64_t i = 0; i < first_; i++)
      edgeFlags.push_back(vertices().valueOf(i, slot)[0] != 0 ? 1 : 0);
    arrays[slot] = {edgeFlags.data(), {1, GL_UNSIGNED_BYTE}};
  }
  if (kind_.isFlat) {
    state.onExit([&gl] { gl.ShadeModel(GL_SMOOTH); });
    gl.ShadeModel(GL_FLAT);
  }
  sendChangedValues(context, kind_.constants, ~kind_.varying);
  drawPrepared(context, kind_.mode, arrays, {finished_.data(), finished_.size()});
}

}  // namespace osmesa::gl1
