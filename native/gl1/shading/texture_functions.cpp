#include "gl1/shading/texture_functions.h"

#include "driver/state.h"

namespace osmesa::gl1 {
namespace {

using std::string;

string sourceOf(GLuint unit) { return "source" + std::to_string(unit); }

string constantOf(const TextureStage& stage) {
  return "gl_TextureEnvColor[" + std::to_string(stage.unit) + "]";
}

// Each gives a vec4, of which only the colour or only the alpha counts.
struct Parts {
  string color = "previous";
  string alpha = "previous";
};

// Tables 3.22 and 3.23. What they leave undefined passes the fragment on.
Parts plainFunction(GLenum mode, const TextureStage& stage) {
  const GLenum format = stage.baseFormat;
  const string source = sourceOf(stage.unit);
  const string product = "previous * " + source;
  if (mode == GL_DECAL) {
    if (format != GL_RGB && format != GL_RGBA) return {};
    return {"mix(previous, " + source + ", " + source + ".a)"};
  }
  string function = product;
  if (mode == GL_REPLACE) function = source;
  if (mode == GL_ADD) function = "previous + " + source;
  if (mode == GL_BLEND) function = "mix(previous, " + constantOf(stage) + ", " + source + ")";
  Parts parts;
  if (format != GL_ALPHA) parts.color = function;
  if (format != GL_LUMINANCE && format != GL_RGB) {
    parts.alpha = mode == GL_REPLACE || format == GL_INTENSITY ? function : product;
  }
  return parts;
}

// Tables 3.24 to 3.26.
class Combiner {
 public:
  Combiner(const Functions& gl, const TextureStage& stage, unsigned unitsApplied)
      : gl_(gl), stage_(stage), unitsApplied_(unitsApplied) {}

  Parts parts() {
    Parts parts;
    parts.color = combined(GL_COMBINE_RGB, GL_SRC0_RGB, GL_OPERAND0_RGB, GL_RGB_SCALE);
    parts.alpha =
        setting(GL_COMBINE_RGB) == GL_DOT3_RGBA
            ? combined(GL_COMBINE_RGB, GL_SRC0_RGB, GL_OPERAND0_RGB, GL_ALPHA_SCALE)
            : combined(GL_COMBINE_ALPHA, GL_SRC0_ALPHA, GL_OPERAND0_ALPHA, GL_ALPHA_SCALE);
    // The result is undefined then. ARB_texture_env_crossbar skips the unit.
    return namesIdleUnit_ ? Parts() : parts;
  }

 private:
  GLenum setting(GLenum name) const { return getInteger(gl_.GetTexEnviv, GL_TEXTURE_ENV, name); }

  string input(GLenum source) {
    if (source == GL_CONSTANT) return constantOf(stage_);
    if (source == GL_PRIMARY_COLOR) return "primary";
    if (source == GL_PREVIOUS) return "previous";
    const GLuint unit = source == GL_TEXTURE ? stage_.unit : source - GL_TEXTURE0;
    namesIdleUnit_ |= unit >= 32 || (unitsApplied_ >> unit & 1) == 0;
    return sourceOf(unit);
  }

  string combined(GLenum function, GLenum firstSource, GLenum firstOperand, GLenum scale) {
    const auto argument = [&](GLenum i) {
      const GLenum operand = setting(firstOperand + i);
      const bool takesAlpha = operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA;
      const string value = input(setting(firstSource + i)) + (takesAlpha ? ".aaaa" : "");
      return operand == GL_SRC_COLOR || operand == GL_SRC_ALPHA ? value : "(1. - " + value + ")";
    };
    const auto result = [&]() -> string {
      switch (setting(function)) {
        case GL_REPLACE:
          return argument(0);
        case GL_MODULATE:
          return argument(0) + " * " + argument(1);
        case GL_ADD:
          return argument(0) + " + " + argument(1);
        case GL_ADD_SIGNED:
          return argument(0) + " + " + argument(1) + " - .5";
        case GL_SUBTRACT:
          return argument(0) + " - " + argument(1);
        case GL_INTERPOLATE:
          return "mix(" + argument(1) + ", " + argument(0) + ", " + argument(2) + ")";
        default:
          return "vec4(4. * dot(" + argument(0) + ".rgb - .5, " + argument(1) + ".rgb - .5))";
      }
    };
    return std::to_string(setting(scale)) + ". * (" + result() + ")";
  }

  const Functions& gl_;
  const TextureStage& stage_;
  unsigned unitsApplied_;
  bool namesIdleUnit_ = false;
};

}  // namespace

string textureFunction(const Functions& gl, const TextureStage& stage, unsigned unitsApplied) {
  const GLenum mode = getInteger(gl.GetTexEnviv, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE);
  const Parts parts =
      mode == GL_COMBINE ? Combiner(gl, stage, unitsApplied).parts() : plainFunction(mode, stage);
  return "clamp(vec4((" + parts.color + ").rgb, (" + parts.alpha + ").a), 0., 1.)";
}

}  // namespace osmesa::gl1
