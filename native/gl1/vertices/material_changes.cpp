#include "gl1/vertices/material_changes.h"

#include <set>

#include "generated/gl1/groups.h"
#include "gl1/arrays/polygon_faces.h"
#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

void send(const Context& context, const MaterialChange& change) {
  context.gl.Materialfv(change.face, change.name, change.values.data());
  if (context.config.indexMode && change.name == GL_COLOR_INDEXES) {
    sendColorIndexes(context.gl, change.face, change.values);
  }
}

// For each material that the primitive changes, a change to what it is now.
std::vector<MaterialChange> startingMaterials(const Functions& gl,
                                              const std::vector<MaterialChange>& changes) {
  std::set<GLenum> names;
  for (const MaterialChange& change : changes) {
    if (change.name == GL_AMBIENT_AND_DIFFUSE) {
      names.insert({GL_AMBIENT, GL_DIFFUSE});
    } else {
      names.insert(change.name);
    }
  }
  std::vector<MaterialChange> materials;
  for (const GLenum name : names) {
    for (const GLenum face : {GL_FRONT, GL_BACK}) {
      materials.push_back({face, name, getFloats(gl.GetMaterialfv, face, name), 0});
    }
  }
  return materials;
}

void apply(const MaterialChange& change, std::vector<MaterialChange>& materials) {
  for (MaterialChange& material : materials) {
    const bool isPair = change.name == GL_AMBIENT_AND_DIFFUSE &&
                        (material.name == GL_AMBIENT || material.name == GL_DIFFUSE);
    if ((change.face == material.face || change.face == GL_FRONT_AND_BACK) &&
        (change.name == material.name || isPair)) {
      material.values = change.values;
    }
  }
}

// Each face of each polygon is drawn with its own materials on both sides.
void drawByFaces(Context& context, GLenum mode, int64_t count,
                 std::vector<MaterialChange> materials, const std::vector<MaterialChange>& changes,
                 const std::function<void(int64_t)>& sendVertex) {
  const Functions& gl = context.gl;
  std::vector<std::vector<MaterialChange>> atVertex;
  auto change = changes.begin();
  for (int64_t i = 0; i < count; i++) {
    while (change != changes.end() && change->position == i) apply(*change++, materials);
    atVertex.push_back(materials);
  }
  while (change != changes.end()) apply(*change++, materials);
  eachPolygon(mode, Elements::ofRange(0, static_cast<int>(count)), [&](const Elements& polygon) {
    eachFace(gl, [&](GLenum face) {
      gl.Begin(mode);
      for (int corner = 0; corner < polygon.count; corner++) {
        for (const MaterialChange& material : atVertex[polygon.at(corner)]) {
          if (material.face != face) continue;
          gl.Materialfv(GL_FRONT_AND_BACK, material.name, material.values.data());
        }
        sendVertex(polygon.at(corner));
      }
      gl.End();
      settleValues(gl);
    });
  });
  for (const MaterialChange& material : materials) send(context, material);
}

void setMaterial(Context& context, GLenum face, GLenum name, const Vector& values) {
  if (name == GL_SHININESS && !(values[0] >= 0 && values[0] <= 128)) {
    return context.raise(GL_INVALID_VALUE);
  }
  if (context.inPrimitive) return context.assembler.addMaterial(context, face, name, values);
  context.gl.Materialfv(face, name, values.data());
  settleValues(context.gl);
}

}  // namespace

// Mesa loses vertices when a value first comes after one, so all come before the first.
void drawWithMaterials(Context& context, GLenum mode, const Assembler::Vertices& vertices,
                       int64_t count, Slots varying, const std::vector<MaterialChange>& changes) {
  const Functions& gl = context.gl;
  sendChangedValues(context, context.attributes.current, ~varying);
  varying &= ~ignoreEdgeFlagsIn(context, mode);
  settleValues(gl);
  const std::vector<MaterialChange> starting = startingMaterials(gl, changes);
  const LineResets resets(context, mode);
  const auto sendVertex = [&](int64_t i) {
    for (int slot = 0; slot < kArraySlots; slot++) {
      if ((varying & bitOf(slot)) != 0) sendValue(context, slot, vertices.valueOf(i, slot));
    }
  };
  if (mode >= GL_TRIANGLES && !context.config.indexMode && lightsBothFaces(gl)) {
    drawByFaces(context, mode, count, starting, changes, sendVertex);
  } else {
    gl.Begin(mode);
    for (const MaterialChange& material : starting) send(context, material);
    auto change = changes.begin();
    for (int64_t i = 0; i < count; i++) {
      while (change != changes.end() && change->position == i) send(context, *change++);
      sendVertex(i);
    }
    while (change != changes.end()) send(context, *change++);
    gl.End();
  }
  settleValues(gl);
  context.openBatches |= kColorBatch;
}

void material(Context& context, GLenum face, GLenum name, double value) {
  setMaterial(context, face, name, pointOf(value));
}

void material(Context& context, GLenum face, GLenum name, Pointer& values) {
  const int count = *groups::countOfMaterialParameter(name);
  Vector floats{};
  for (int i = 0; i < count; i++) floats[i] = static_cast<float>(values.number(i, count == 4));
  setMaterial(context, face, name, floats);
}

}  // namespace osmesa::gl1
