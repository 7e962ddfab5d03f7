// Gathers the vertices between glBegin and glEnd, and has Mesa draw them as arrays. What Mesa's own
// immediate mode draws depends on the primitives that came before.
#pragma once

#include "gl1/arrays/elements.h"
#include "gl1/vertices/current_values.h"

namespace osmesa::gl1 {

// A call of glMaterial in a primitive.
struct MaterialChange {
  GLenum face;
  GLenum name;
  Vector values;
  // How many vertices of the primitive came before it.
  int64_t position;
};

class Assembler {
 public:
  // A vertex is the values of the layout's slots, side by side.
  struct Vertices {
    const Vector& valueOf(int64_t vertex, int slot) const {
      return data[vertex * __builtin_popcount(layout) +
                  __builtin_popcount(layout & (bitOf(slot) - 1))];
    }

    const Vector* data;
    Slots layout;
  };

  void begin(const Context& context, GLenum mode);
  void end(Context& context);

  // Must come before the current value of `slot` changes in a primitive.
  void willVary(Context& context, int slot) {
    if ((layout_ & bitOf(slot)) != 0 || widen(context, slot)) varying_ |= bitOf(slot);
  }

  void addVertex(Context& context, const VertexValues& values) {
    if (count_ >= limit_ && !makeRoom(context)) return;
    Vector* to = values_.data() + count_++ * width_;
    for (Slots rest = layout_; rest != 0; rest &= rest - 1) *to++ = values[__builtin_ctz(rest)];
  }

  void addMaterial(Context& context, GLenum face, GLenum name, const Vector& values);
  void drawFinished(Context& context);

 private:
  // What primitives must share to be drawn together. It follows from each primitive alone.
  struct Kind {
    GLenum mode;
    Slots varying;
    // Whether it has one colour, which interpolation could round otherwise from pixel to pixel.
    bool isFlat;
    // For the slots that do not vary.
    VertexValues constants;
  };

  Vertices vertices() const { return {values_.data(), layout_}; }
  void setLimit();
  // These two return whether there was memory for it. Vertex commands cannot throw.
  bool widen(Context& context, int slot);
  bool makeRoom(Context& context);
  bool hasOneColor() const;
  bool isLikeFinished(const VertexValues& current, bool isFlat) const;
  void finishPrimitive(Context& context);

  std::vector<Vector> values_;
  Slots layout_ = 0;
  int width_ = 0;
  int64_t count_ = 0;
  // The count at which makeRoom must come first.
  int64_t limit_ = 0;

  // The open primitive, which starts at vertex `first_`.
  GLenum mode_ = GL_POINTS;
  Slots varying_ = 0;
  int64_t first_ = 0;
  std::vector<MaterialChange> materials_;

  // The finished primitives, whose vertices come before it.
  std::vector<Elements> finished_;
  Kind kind_{};
};

}  // namespace osmesa::gl1
