#include <utility>

#include "base/quotas.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

// Null, with the error raised, if the array is refused.
Report* replaceReport(Context& context, GLenum mode, GLsizei size, Pointer& buffer) {
  if (context.renderMode.mode == mode || size < 0) {
    context.raise(context.renderMode.mode == mode ? GL_INVALID_OPERATION : GL_INVALID_VALUE);
    return nullptr;
  }
  buffer.require(size);
  if (buffer.requiredBytes() > quota::kArrayBytes) {
    throw Failure(Failure::kLimit, "size must not be more than 1 GiB of values");
  }
  Report report;
  report.array = buffer.host->retain();
  report.size = size;
  report.words.reserve(size);
  // Mesa gives four values where index mode has one, and must finish the primitive that overflows.
  constexpr size_t kLongestPrimitive = 2 + 3 * 12;
  report.staging.resize(size_t{context.config.indexMode ? 2U : 1U} * size + kLongestPrimitive);
  return &(context.renderMode.reportOf(mode) = std::move(report));
}

// Copies the report out, and gives what glRenderMode must return.
GLint deliver(RenderMode& state, GLenum mode) {
  Selection& selection = state.selection;
  selection.closeRecord();
  selection.names.clear();
  const int records = std::exchange(selection.records, 0);
  Report& report = state.reportOf(mode);
  const auto count = static_cast<GLint>(report.words.size());
  const int64_t bytes = count * int64_t{sizeof(Word)};
  const Span span = report.array->span();
  if (bytes > 0 && bytes <= span.size) std::memcpy(span.data, report.words.data(), bytes);
  report.words.clear();
  const bool isOverflowed = std::exchange(report.isOverflowed, false);
  span.require(bytes, "the array that was given for the mode just left");
  if (isOverflowed) return -1;
  return mode == GL_SELECT ? records : count;
}

}  // namespace

std::optional<Value> renderModeState(Context& context, GLenum name) {
  if (name == GL_RENDER_MODE) return context.renderMode.mode;
  if (name == GL_NAME_STACK_DEPTH) return context.renderMode.selection.names.size();
  if (name == GL_MAX_NAME_STACK_DEPTH) return Selection::kDeepestNames;
  return {};
}

void selectBuffer(Context& context, GLsizei size, Pointer& buffer) {
  Report* report = replaceReport(context, GL_SELECT, size, buffer);
  if (report == nullptr) return;
  context.gl.SelectBuffer(static_cast<GLsizei>(report->staging.size()), report->staging.data());
}

void feedbackBuffer(Context& context, GLsizei size, GLenum type, Pointer& buffer) {
  Report* report = replaceReport(context, GL_FEEDBACK, size, buffer);
  if (report == nullptr) return;
  context.renderMode.feedback.type = type;
  context.gl.FeedbackBuffer(static_cast<GLsizei>(report->staging.size()), type,
                            reinterpret_cast<GLfloat*>(report->staging.data()));
}

bool canEnter(Context& context, GLenum mode) {
  if (mode == GL_RENDER) return true;
  const Report& report = context.renderMode.reportOf(mode);
  if (report.array == nullptr) {
    context.raise(GL_INVALID_OPERATION);
    return false;
  }
  report.array->span().require(report.size * int64_t{sizeof(Word)}, "the array for this mode");
  return true;
}

// The mode ends even if its array has gone, or there would be no way out of it.
GLint enter(RenderMode& state, GLenum mode) {
  const GLenum left = std::exchange(state.mode, mode);
  return left == GL_RENDER ? 0 : deliver(state, left);
}

GLint renderMode(Context& context, GLenum mode) {
  return canEnter(context, mode) ? enter(context.renderMode, mode) : 0;
}

}  // namespace osmesa::gl1
