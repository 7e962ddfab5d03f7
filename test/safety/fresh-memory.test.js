const { BACKENDS } = require('../support/contexts');
const { inOwnProcess } = require('./helpers');

/** Names each way of seeing unwritten memory that shows anything but zero. */
function lookAtFreshMemory(createContext, options) {
  const gl = createContext({
    width: 70,
    height: 70,
    accumBits: 16,
    doubleBuffer: true,
    ...options,
  });
  const { RGBA, TEXTURE_2D, TEXTURE_3D, ARRAY_BUFFER } = gl;
  const bytes = [RGBA, gl.UNSIGNED_BYTE];
  const frame = () => gl.readPixels(0, 0, gl.width, gl.height, ...bytes);
  const after = (prepare, look) => (prepare(), look());
  const texture = () => gl.getTexImage(TEXTURE_2D, 0, ...bytes);
  gl.bindBuffer(ARRAY_BUFFER, 1);
  const emptyBuffer = () => gl.bufferData(ARRAY_BUFFER, 4096, null, gl.STATIC_DRAW);
  const seen = {
    back: frame(),
    front: after(() => gl.readBuffer(gl.FRONT), frame),
    stencil: gl.readImage({ format: 'stencil' }).data,
    resized: after(() => gl.resize(90, 50), frame),
    outside: gl.readPixels(-20, -20, 200, 200, ...bytes),
    'outside, converted': gl.readPixels(-20, -20, 200, 200, gl.LUMINANCE, gl.SHORT),
    padding: gl.readPixels(0, 0, 3, 40, gl.RGB, gl.UNSIGNED_BYTE),
    texture: after(() => gl.texImage2D(TEXTURE_2D, 0, RGBA, 32, 32, 0, ...bytes, null), texture),
    volume: after(
      () => gl.texImage3D(TEXTURE_3D, 0, RGBA, 8, 8, 8, 0, ...bytes, null),
      () => gl.getTexImage(TEXTURE_3D, 0, ...bytes),
    ),
    'texture from outside': after(
      () => gl.copyTexImage2D(TEXTURE_2D, 0, RGBA, -9, -9, 128, 128, 0),
      texture,
    ),
    buffer: after(emptyBuffer, () => gl.getBufferSubData(ARRAY_BUFFER, 0, 4096)),
    mapping: after(emptyBuffer, () => new Uint8Array(gl.mapBuffer(ARRAY_BUFFER, gl.WRITE_ONLY))),
    'refused get': gl.getFloatv(0) ?? [],
    'copy from outside': after(() => {
      gl.readBuffer(gl.BACK);
      gl.pixelZoom(2, 2);
      gl.copyPixels(-30, -30, 60, 60, gl.COLOR);
    }, frame),
    accumulation: after(() => gl.accum(gl.RETURN, 1), frame),
  };
  return Object.keys(seen).filter((name) => seen[name].some((value) => value !== 0));
}

describe.each(BACKENDS)('memory that nothing wrote, on %s', (backend) => {
  test.each([{}, { samples: 4 }, { conformance: 'driver' }])('reads as zero with %j', (options) => {
    // glibc then fills each allocation with a pattern, as if it held someone else's data.
    const env = { MALLOC_PERTURB_: '65' };
    expect(inOwnProcess(lookAtFreshMemory, { backend, ...options }, env)).toEqual([]);
  });
});
