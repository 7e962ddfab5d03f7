#pragma once

#include <map>

#include "driver/state.h"

namespace osmesa {

// The addon's own shader programs, each compiled when first used.
class Programs {
 public:
  struct Source {
    // Empty for the fixed-function vertex stages.
    std::string vertex;
    std::string fragment;
    // Names of the generic attributes 1, 2 and so on.
    std::vector<const char*> attributes;
  };

  explicit Programs(const Functions& gl) : gl_(gl) {}

  // Makes the program called `name` current until `state` ends.
  void use(StateOverride& state, const std::string& name, const std::function<Source()>& source);
  void setUniform(const std::string& name, const Vector& value) const;
  void setSampler(const std::string& name, int unit) const;
  // Draws vertices that have nothing but their number.
  void drawBare(GLenum mode, int count);

 private:
  GLuint link(const Source& source) const;

  const Functions& gl_;
  std::map<std::string, GLuint> linked_;
  GLuint current_ = 0;
  GLuint emptyVertexArray_ = 0;
};

}  // namespace osmesa
