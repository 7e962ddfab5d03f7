#include "gl1/transfer/pixel_store.h"

#include "gl1/context/context.h"

namespace osmesa::gl1 {
namespace {

using pixel::Store;

struct StoreMode {
  GLenum packName;
  GLenum unpackName;
  int Store::*field;
};

constexpr std::array<StoreMode, 8> kModes = {{
    {GL_PACK_SWAP_BYTES, GL_UNPACK_SWAP_BYTES, &Store::swapBytes},
    {GL_PACK_LSB_FIRST, GL_UNPACK_LSB_FIRST, &Store::lsbFirst},
    {GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH, &Store::rowLength},
    {GL_PACK_IMAGE_HEIGHT, GL_UNPACK_IMAGE_HEIGHT, &Store::imageHeight},
    {GL_PACK_SKIP_ROWS, GL_UNPACK_SKIP_ROWS, &Store::skipRows},
    {GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS, &Store::skipPixels},
    {GL_PACK_SKIP_IMAGES, GL_UNPACK_SKIP_IMAGES, &Store::skipImages},
    {GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT, &Store::alignment},
}};

Extent extentOf(const pixel::Shape& shape, const Store& store) {
  if (pixel::errorFor(shape.format, shape.type) != GL_NO_ERROR) return {};
  const int64_t bytes = pixel::Layout(shape, store).bytes();
  return bytes == 0 ? Extent() : Extent(bytes, shape);
}

}  // namespace

void pixelStore(Context& context, GLenum name, double value) {
  const StoreMode& mode = *std::find_if(kModes.begin(), kModes.end(), [&](const StoreMode& row) {
    return row.packName == name || row.unpackName == name;
  });
  const bool isSwitch = mode.field == &Store::swapBytes || mode.field == &Store::lsbFirst;
  const int setting = isSwitch ? static_cast<int>(value != 0) : nearest<int>(value);
  const bool isValid =
      mode.field == &Store::alignment ? isPowerOfTwo(setting) && setting <= 8 : setting >= 0;
  if (!isValid) return context.raise(GL_INVALID_VALUE);
  Store& store = name == mode.packName ? context.client.pack : context.client.unpack;
  store.*mode.field = setting;
  context.gl.PixelStorei(name, setting);
}

void setPixelStore(Context& context, Store pack, Store unpack) {
  ClientAttributes& client = context.client;
  for (const auto& [packName, unpackName, field] : kModes) {
    if (client.pack.*field != pack.*field) context.gl.PixelStorei(packName, pack.*field);
    if (client.unpack.*field != unpack.*field) context.gl.PixelStorei(unpackName, unpack.*field);
  }
  client.pack = pack;
  client.unpack = unpack;
}

void overridePixelStore(Context& context, StateOverride& state, const Store& pack,
                        const Store& unpack) {
  state.onExit([&context, oldPack = context.client.pack, oldUnpack = context.client.unpack] {
    setPixelStore(context, oldPack, oldUnpack);
  });
  setPixelStore(context, pack, unpack);
}

Extent unpackedBytes(const Context& context, GLenum format, GLenum type, Size size,
                     std::optional<int> depth) {
  return extentOf({format, type, size, depth}, context.client.unpack);
}

Extent packedBytes(const Context& context, GLenum format, GLenum type, Size size) {
  return extentOf({format, type, size, {}}, context.client.pack);
}

pixel::Image unpackedImage(const Context& context, GLenum format, GLenum type, Size size,
                           const Pointer& pixels) {
  return pixel::Layout({format, type, size, {}}, context.client.unpack).image(pixels.span.data);
}

pixel::Image packedImage(const Context& context, GLenum format, GLenum type, Size size,
                         const Pointer& pixels) {
  return pixel::Layout({format, type, size, {}}, context.client.pack).image(pixels.span.data);
}

}  // namespace osmesa::gl1
