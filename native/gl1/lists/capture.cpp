#include "gl1/lists/capture.h"

namespace osmesa::gl1 {
namespace {

using pixel::Layout;
using pixel::Store;

Store withoutGaps(const pixel::Shape& shape, const Store& unpack) {
  Store tight{unpack.swapBytes, unpack.lsbFirst};
  tight.alignment = 1;
  if (shape.type == GL_BITMAP) {
    // Whole bytes are copied, so a row still starts at the same bit.
    tight.skipPixels = unpack.skipPixels % 8;
    tight.rowLength = nearest<int>(1.0 * tight.skipPixels + shape.size.width);
  }
  return tight;
}

int64_t bytesUnder(const Call& call, const Store& store) {
  int64_t bytes = 0;
  for (const Pointer& input : call.pointers) {
    const auto& image = input.requiredImage();
    bytes += image ? Layout(*image, store).bytes() : input.requiredBytes();
  }
  return bytes;
}

// None if the copy gains nothing by them, as when a short row length makes rows overlap.
std::optional<Store> tighterModes(const Call& call, const Store& unpack) {
  for (const Pointer& input : call.pointers) {
    if (!input.requiredImage()) continue;
    const Store tight = withoutGaps(*input.requiredImage(), unpack);
    if (bytesUnder(call, tight) < bytesUnder(call, unpack)) return tight;
  }
  return {};
}

std::vector<uint8_t> repacked(const Pointer& input, const Store& unpack, const Store& tight) {
  const pixel::Shape& shape = *input.requiredImage();
  const Layout from(shape, unpack);
  const Layout to(shape, tight);
  std::vector<uint8_t> bytes(to.bytes());
  for (int z = 0; z < shape.depth.value_or(1); z++) {
    const pixel::Image source = from.image(input.span.data, z);
    const pixel::Image target = to.image(bytes.data(), z);
    for (int y = 0; y < shape.size.height; y++) {
      std::memcpy(target.row(y), source.row(y), target.rowStride);
    }
  }
  return bytes;
}

}  // namespace

int64_t Capture::bytesFor(const Call& call, const Store& unpack) {
  return int64_t{sizeof(Capture)} + bytesUnder(call, tighterModes(call, unpack).value_or(unpack));
}

Capture::Capture(const Call& call, const Store& unpack) {
  const std::optional<Store> tight = tighterModes(call, unpack);
  unpack_ = tight.value_or(unpack);
  for (size_t i = 0; i < inputs_.size(); i++) {
    const Pointer& input = call.pointers[i];
    if (input.kind == Pointer::Kind::Null) continue;
    if (tight && input.requiredImage()) {
      inputs_[i] = repacked(input, unpack, *tight);
    } else {
      inputs_[i].emplace(input.span.data, input.span.data + input.requiredBytes());
    }
  }
}

Call Capture::call() {
  Call call;
  for (size_t i = 0; i < inputs_.size(); i++) {
    auto& input = inputs_[i];
    if (!input) continue;
    call.pointers[i].kind = Pointer::Kind::View;
    call.pointers[i].span = {input->data(), static_cast<int64_t>(input->size())};
  }
  return call;
}

}  // namespace osmesa::gl1
