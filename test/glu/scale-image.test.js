const { scaleImage } = require('osmesa/glu');
const { onSampledBackends } = require('../support/contexts');

onSampledBackends('scaleImage', (open) => {
  test('averages when it shrinks, and interpolates when it enlarges', () => {
    const gl = open();
    const scale = (values, width) => [
      ...scaleImage(
        gl,
        gl.LUMINANCE,
        values.length,
        1,
        gl.FLOAT,
        Float32Array.from(values),
        width,
        1,
        gl.FLOAT,
      ),
    ];
    expect(scale([0, 2, 4, 10], 2)).toEqual([1, 7]);
    expect(scale([0, 4], 4)).toEqual([0, 1, 3, 4]);
  });

  test.each([
    ['UNSIGNED_BYTE', Uint8Array.of(255, 0, 51), 'UNSIGNED_SHORT', [65535, 0, 13107]],
    ['FLOAT', Float32Array.of(2, -1, 0.2), 'UNSIGNED_BYTE', [255, 0, 51]],
    ['UNSIGNED_BYTE', Uint8Array.of(255, 0, 255), 'UNSIGNED_SHORT_5_6_5', [0xf81f]],
    ['SHORT', Int16Array.of(32767, -32767, 0), 'FLOAT', [1, -1, 0]],
  ])('converts %s %j to %s', (typeIn, data, typeOut, expected) => {
    const gl = open();
    expect([...scaleImage(gl, gl.RGB, 1, 1, gl[typeIn], data, 1, 1, gl[typeOut])]).toEqual(
      expected,
    );
  });

  test('follows the unpack and pack settings, and writes nothing if the output is short', () => {
    const gl = open();
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 1);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 2);
    gl.pixelStorei(gl.PACK_SKIP_ROWS, 1);
    const input = Uint8Array.of(0, 10, 0, 0, 0, 20);
    const into = (output) =>
      scaleImage(gl, gl.ALPHA, 1, 2, gl.UNSIGNED_BYTE, input, 1, 2, gl.UNSIGNED_BYTE, output);
    expect([...into(new Uint8Array(5).fill(9))]).toEqual([9, 9, 10, 9, 20]);
    const short = new Uint8Array(4);
    expect(() => into(short)).toThrow(/dataOut must hold 5 bytes at PACK_ALIGNMENT 2/);
    expect([...short]).toEqual([0, 0, 0, 0]);
  });
});
