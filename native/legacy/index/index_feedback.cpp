#include "legacy/index/index_feedback.h"

#include <utility>

#include "context/context.h"

namespace osmesa {
namespace {

class Rewriter {
 public:
  Rewriter(std::vector<Word>& values, int64_t count) : values_(values), end_(count) {}

  bool isDone() const { return read_ >= end_; }
  int64_t written() const { return written_; }

  float take() { return isDone() ? 0 : load<float>(&values_[read_++]); }

  void put(float value) {
    if (written_ < read_) store(&values_[written_++], value);
  }

  // Returns the last of them.
  float keep(int count) {
    float value = 0;
    for (int i = 0; i < count && !isDone(); i++) put(value = take());
    return value;
  }

 private:
  std::vector<Word>& values_;
  int64_t end_;
  int64_t read_ = 0;
  int64_t written_ = 0;
};

// Also keeps what lies between the token and its vertices.
int verticesAfter(GLenum token, Rewriter& values) {
  if (token == GL_POLYGON_TOKEN) return nearest<int>(values.keep(1));
  if (token == GL_PASS_THROUGH_TOKEN) {
    values.keep(1);
    return 0;
  }
  return token == GL_LINE_TOKEN || token == GL_LINE_RESET_TOKEN ? 2 : 1;
}

}  // namespace

void noteRasterIndex(Context& context) {
  RenderMode& state = context.renderMode;
  const bool hasRoom = state.rasterIndices.size() < state.feedback.staging.size();
  if (context.config.indexMode && state.mode == GL_FEEDBACK && hasRoom) {
    state.rasterIndices.push_back(context.attributes.rasterIndex);
  }
}

int64_t rewriteIndexFeedback(RenderMode& state, int64_t words) {
  const std::vector<float> rasterIndices = std::exchange(state.rasterIndices, {});
  const GLenum type = state.feedbackType;
  if (type == GL_2D || type == GL_3D) return words;
  auto rasterIndex = rasterIndices.begin();
  Rewriter values(state.feedback.staging, words);
  while (!values.isDone()) {
    const auto token = nearest<GLenum>(values.keep(1));
    const int vertices = verticesAfter(token, values);
    const bool isRaster = token >= GL_BITMAP_TOKEN && token <= GL_COPY_PIXEL_TOKEN &&
                          rasterIndex != rasterIndices.end();
    for (int i = 0; i < vertices && !values.isDone(); i++) {
      values.keep(type == GL_4D_COLOR_TEXTURE ? 4 : 3);
      const float red = values.take();
      for (int skipped = 0; skipped < 3; skipped++) values.take();
      values.put(isRaster ? *rasterIndex++ : red * 256);
      values.keep(type == GL_3D_COLOR ? 0 : 4);
    }
  }
  return values.written();
}

}  // namespace osmesa
