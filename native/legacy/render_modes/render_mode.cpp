#include <utility>

#include "base/quotas.h"
#include "context/context.h"

namespace osmesa {
namespace {

Report& reportOf(RenderMode& state, GLenum mode) {
  return mode == GL_SELECT ? state.selection.report : state.feedback.report;
}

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
  return &(reportOf(context.renderMode, mode) = std::move(report));
}

// In driver mode, Mesa has written the whole report. A hit record is a count of names, two depths
// and the names.
void adoptDriverReport(RenderMode& state, GLint reported) {
  Report& report = reportOf(state, state.mode);
  size_t words = reported < 0 ? report.staging.size() : reported;
  if (state.mode == GL_SELECT && reported >= 0) {
    state.selection.records = reported;
    words = 0;
    for (int i = 0; i < reported && words < report.staging.size(); i++) {
      words += size_t{3} + report.staging[words];
    }
  }
  for (size_t i = 0; i < std::min(words, report.staging.size()); i++) report.put(report.staging[i]);
}

// Copies the report out, and gives what glRenderMode must return.
GLint deliver(RenderMode& state, GLenum mode) {
  Selection& selection = state.selection;
  selection.closeRecord();
  selection.names.clear();
  const int records = std::exchange(selection.records, 0);
  Report& report = reportOf(state, mode);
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

GLint renderMode(Context& context, GLenum mode) {
  RenderMode& state = context.renderMode;
  if (mode != GL_RENDER) {
    const Report& next = reportOf(state, mode);
    if (next.array == nullptr) {
      context.raise(GL_INVALID_OPERATION);
      return 0;
    }
    next.array->span().require(next.size * int64_t{sizeof(Word)}, "the array for this mode");
  }
  if (!context.followsSpec) {
    const GLint reported = context.gl.RenderMode(mode);
    if (state.mode != GL_RENDER) adoptDriverReport(state, reported);
  }
  // The mode ends even if its array has gone, or there would be no way out of it.
  const GLenum left = std::exchange(state.mode, mode);
  return left == GL_RENDER ? 0 : deliver(state, left);
}

}  // namespace osmesa
