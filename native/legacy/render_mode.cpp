#include "base/quotas.h"
#include "context/context.h"
#include "legacy/index/index_feedback.h"

namespace osmesa {
namespace {

using Output = RenderMode::Output;

Output* outputOf(RenderMode& state, GLenum mode) {
  if (mode == GL_RENDER) return nullptr;
  return mode == GL_SELECT ? &state.selection : &state.feedback;
}

bool replaceOutput(Context& context, GLenum mode, GLsizei size, Pointer& buffer) {
  if (context.renderMode.mode == mode) return !context.raiseIfError(GL_INVALID_OPERATION);
  if (size < 0) return !context.raiseIfError(GL_INVALID_VALUE);
  buffer.require(size);
  if (buffer.requiredBytes() > quota::kArrayBytes) {
    throw Failure(Failure::kLimit, "size must not be more than 1 GiB of values");
  }
  // Mesa reports four values where index mode has one, and refuses an empty buffer.
  const size_t capacity = size_t{1} + size + (context.config.indexMode ? size + 16 : 0);
  *outputOf(context.renderMode, mode) = {buffer.host->retain(), size, std::vector<Word>(capacity)};
  return true;
}

// A hit record is a count of names, two depths and the names.
int64_t wordsOfHits(const std::vector<Word>& records, int hits) {
  size_t words = 0;
  for (int i = 0; i < hits && words < records.size(); i++) words += size_t{3} + records[words];
  return static_cast<int64_t>(words);
}

// Copies the results out, and gives what glRenderMode must return.
GLint deliver(Context& context, GLenum mode, GLint reported) {
  Output& output = *outputOf(context.renderMode, mode);
  auto words = static_cast<int64_t>(output.staging.size());
  if (reported >= 0) words = mode == GL_SELECT ? wordsOfHits(output.staging, reported) : reported;
  if (mode == GL_FEEDBACK && context.config.indexMode) {
    words = rewriteIndexFeedback(context.renderMode, words);
  }
  const int64_t bytes = std::min<int64_t>(words, output.size) * int64_t{sizeof(Word)};
  const Span span = output.array->span();
  span.require(bytes, "the array that was given for the mode just left");
  if (bytes > 0) std::memcpy(span.data, output.staging.data(), bytes);
  if (reported < 0 || words > output.size) return -1;
  return mode == GL_SELECT ? reported : static_cast<GLint>(words);
}

}  // namespace

void selectBuffer(Context& context, GLsizei size, Pointer& buffer) {
  if (!replaceOutput(context, GL_SELECT, size, buffer)) return;
  auto& staging = context.renderMode.selection.staging;
  context.gl.SelectBuffer(static_cast<GLsizei>(staging.size()), staging.data());
}

void feedbackBuffer(Context& context, GLsizei size, GLenum type, Pointer& buffer) {
  if (!replaceOutput(context, GL_FEEDBACK, size, buffer)) return;
  context.renderMode.feedbackType = type;
  auto& staging = context.renderMode.feedback.staging;
  context.gl.FeedbackBuffer(static_cast<GLsizei>(staging.size()), type,
                            reinterpret_cast<GLfloat*>(staging.data()));
}

GLint renderMode(Context& context, GLenum mode) {
  RenderMode& state = context.renderMode;
  if (const Output* next = outputOf(state, mode)) {
    if (next->array == nullptr) {
      context.raise(GL_INVALID_OPERATION);
      return 0;
    }
    next->array->span().require(next->size * int64_t{sizeof(Word)}, "the array for this mode");
  }
  // The mode ends even if its array has gone, or there would be no way out of it.
  const GLint reported = context.gl.RenderMode(mode);
  const GLenum left = state.mode;
  state.mode = mode;
  return left == GL_RENDER ? 0 : deliver(context, left, reported);
}

}  // namespace osmesa
