#include "gl1/arrays/driver_draws.h"

#include "gl1/arrays/polygon_faces.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

// Mesa never reads its own index array.
void pointShaderAtIndices(const Functions& gl, const ArrayMemory& array) {
  if (array.data == nullptr) return gl.DisableVertexAttribArray(kIndexAttribute);
  gl.EnableVertexAttribArray(kIndexAttribute);
  gl.VertexAttribPointer(kIndexAttribute, 1, array.format.type, GL_FALSE, array.format.stride,
                         array.data);
}

// Gathers the indices of triangles, and draws them in parts that stay in the cache.
class TriangleList {
 public:
  explicit TriangleList(const Functions& gl) : gl_(gl) {}

  void add(const Elements& elements, int64_t a, int64_t b, int64_t c) {
    if (count_ == indices_.size()) draw();
    for (const int64_t position : {a, b, c}) {
      indices_[count_++] = static_cast<GLuint>(elements.at(position));
    }
  }

  void draw() {
    if (count_ == 0) return;
    const auto [least, most] = std::minmax_element(indices_.begin(), indices_.begin() + count_);
    gl_.DrawRangeElements(GL_TRIANGLES, *least, *most, static_cast<GLsizei>(count_),
                          GL_UNSIGNED_INT, indices_.data());
    count_ = 0;
  }

 private:
  const Functions& gl_;
  std::array<GLuint, 3 * 2048> indices_;
  size_t count_ = 0;
};

// Mesa splits a quad along one diagonal or the other, by whether anything in the draw is clipped.
// These are the triangles that it makes when nothing is. Flat shading takes the last vertex.
void drawQuads(const Context& context, ElementLists lists) {
  const bool isSmooth = context.primitives->isSmooth();
  TriangleList triangles(context.gl);
  for (const Elements& elements : lists) {
    for (int64_t i = 0; i + 3 < elements.count; i += 4) {
      triangles.add(elements, i, i + 1, isSmooth ? i + 2 : i + 3);
      triangles.add(elements, isSmooth ? i : i + 1, i + 2, i + 3);
    }
  }
  triangles.draw();
}

void drawRanges(const Functions& gl, GLenum mode, ElementLists lists) {
  std::vector<GLint> firsts;
  std::vector<GLsizei> counts;
  for (const Elements& elements : lists) {
    firsts.push_back(elements.first);
    counts.push_back(elements.count);
  }
  gl.MultiDrawArrays(mode, firsts.data(), counts.data(), static_cast<GLsizei>(lists.size));
}

}  // namespace

void drawChecked(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists) {
  for (int slot = 0; slot < kArraySlots; slot++) {
    if (!isConvertedWrongly(slot, arrays[slot].format.type)) continue;
    return CopiedDraw(mode, arrays, lists).run(context);
  }
  preparePrimitives(context, mode);
  sendChangedValues(context, context.attributes.current, ~Slots{0});
  drawPrepared(context, mode, arrays, lists);
}

void drawPrepared(Context& context, GLenum mode, const CheckedArrays& arrays, ElementLists lists) {
  const Functions& gl = context.gl;
  const PrimitiveBatch& batch = *context.primitives;
  if (!batch.fillsPolygons() && ignoreEdgeFlagsIn(context, mode) != 0) {
    CheckedArrays unflagged = arrays;
    unflagged[kEdgeFlagArray] = {};
    giveToDriver(context, unflagged);
  } else {
    giveToDriver(context, arrays);
  }
  if (context.config.indexMode) pointShaderAtIndices(gl, arrays[kIndexArray]);
  const bool splits = batch.splitsPolygons() && mode >= GL_TRIANGLES;
  if (batch.fillsPolygons() && !splits) {
    if (mode == GL_QUADS) return drawQuads(context, lists);
    if (lists.size > 1 && lists.data->indices == nullptr) return drawRanges(gl, mode, lists);
  }
  for (const Elements& elements : lists) {
    const LineResets resets(context, mode);
    (splits ? drawEachPolygon : drawAsGiven)(gl, mode, elements);
  }
}

void drawAsGiven(const Functions& gl, GLenum mode, const Elements& elements) {
  if (elements.indices == nullptr) return gl.DrawArrays(mode, elements.first, elements.count);
  // With the range, Mesa need not scan the indices again.
  gl.DrawRangeElements(mode, 0, elements.largest, elements.count, elements.type, elements.indices);
}

}  // namespace osmesa::gl1
