const fc = require('fast-check');
const { encodeImage, loadTexture } = require('osmesa/image');
const { onSampledBackends } = require('../support/contexts');

const imageOf = (width, height, texelAt) => ({
  width,
  height,
  channels: 4,
  data: Uint8Array.from(Array.from({ length: width * height }, (_, i) => texelAt(i)).flat()),
});

onSampledBackends('loadTexture', (open) => {
  async function load(gl, source, options) {
    gl.bindTexture(gl.TEXTURE_2D, (await loadTexture(gl, source, options)).id);
    gl.enable(gl.TEXTURE_2D);
  }
  const texels = (gl, level = 0) => [
    ...gl.getTexImage(gl.TEXTURE_2D, level, gl.RGBA, gl.UNSIGNED_BYTE),
  ];

  function drawOverWhite(gl, repeats, sourceFactor) {
    gl.clearColor(1, 1, 1, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.enable(gl.BLEND);
    gl.blendFunc(sourceFactor, gl.ONE_MINUS_SRC_ALPHA);
    gl.begin(gl.QUADS);
    // prettier-ignore
    for (const [s, t] of [[0, 0], [1, 0], [1, 1], [0, 1]]) {
      gl.texCoord2f(repeats * s, repeats * t);
      gl.vertex2f(2 * s - 1, 2 * t - 1);
    }
    gl.end();
    return gl.readImage({ format: 'rgb' }).data;
  }

  test('a white cut-out on transparent black has no halo over white, at any scale', async () => {
    const gl = open({ width: 16, height: 16 });
    const side = fc.integer({ min: 1, max: 20 });
    const options = fc.record({
      mipmaps: fc.boolean(),
      premultiplyAlpha: fc.boolean(),
      wrap: fc.constantFrom('repeat', 'clamp', 'mirror'),
    });
    const repeats = fc.constantFrom(0.3, 1, 2.7, 9, 40);
    const property = fc.asyncProperty(
      side,
      side,
      fc.nat(),
      options,
      repeats,
      async (width, height, mask, settings, times) => {
        const cutOut = imageOf(width, height, (i) =>
          Array(4).fill((mask >> (i % 29)) & 1 ? 255 : 0),
        );
        await load(gl, cutOut, settings.mipmaps ? settings : { ...settings, bleed: true });
        const picture = drawOverWhite(gl, times, settings.premultiplyAlpha ? gl.ONE : gl.SRC_ALPHA);
        expect([Math.min(...picture), gl.getError()]).toEqual([255, 0]);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  test('a smaller level weighs colours by alpha, if bleed is on', async () => {
    const gl = open();
    const image = imageOf(2, 1, (i) => (i ? [0, 0, 200, 50] : [200, 0, 0, 150]));
    await load(gl, image, { bleed: true });
    expect(texels(gl, 1)).toEqual([150, 0, 50, 100]);
    await load(gl, image, { bleed: false });
    expect(texels(gl, 1)).toEqual([100, 0, 100, 100]);
  });

  test.each([
    ['data with a value under an alpha of 0', [200, 0, 0, 254, 0, 0, 200, 0], {}],
    ['data with no alpha of 0', [200, 0, 0, 150, 0, 0, 200, 50], {}],
    ['premultiplied colours', [100, 80, 0, 100, 0, 0, 0, 0], {}],
    ['a cut-out without mipmaps', [255, 255, 255, 255, 0, 0, 0, 0], { mipmaps: false }],
  ])('by default the texels of %s stay as they are', async (_, values, options) => {
    const gl = open();
    await load(gl, { width: 2, height: 1, channels: 4, data: Uint8Array.from(values) }, options);
    expect(texels(gl)).toEqual(values);
    if (options.mipmaps === false) return;
    expect(texels(gl, 1)).toEqual([0, 1, 2, 3].map((i) => (values[i] + values[i + 4]) / 2));
  });

  test('raw pixels of any channel count are flipped, and left as they were', async () => {
    const gl = open();
    const data = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8);
    const expected = [
      [2, 2, 2, 255, 1, 1, 1, 255],
      [3, 3, 3, 4, 1, 1, 1, 2],
      [4, 5, 6, 255, 1, 2, 3, 255],
      [5, 6, 7, 8, 1, 2, 3, 4],
    ];
    for (const channels of [1, 2, 3, 4]) {
      await load(gl, { width: 1, height: 2, channels, data });
      expect(texels(gl)).toEqual(expected[channels - 1]);
    }
    expect([...data]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });

  test.each([
    [undefined, 'REPEAT'],
    ['clamp', 'CLAMP_TO_EDGE'],
    ['mirror', 'MIRRORED_REPEAT'],
  ])('an ArrayBuffer loads premultiplied, with wrap %s', async (wrap, mode) => {
    const gl = open();
    const file = await encodeImage(imageOf(1, 1, () => [255, 100, 0, 51]));
    await load(gl, new Uint8Array(file).buffer, { wrap, premultiplyAlpha: true });
    const modes = [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T].map(
      (name) => gl.getTexParameteriv(gl.TEXTURE_2D, name)[0],
    );
    expect([texels(gl), modes]).toEqual([
      [51, 20, 0, 51],
      [gl[mode], gl[mode]],
    ]);
  });

  test.each([
    [{ width: 2, height: 2, channels: 3, data: new Uint8Array(11) }, {}, /must hold 12 bytes/],
    [{ width: 1, height: 1, data: new Uint8Array(4) }, {}, /channels must be/],
    ['a.png', { wrap: 'border' }, /wrap must be one of/],
    ['a.png', { ignoreProfile: 1 }, /ignoreProfile must be true or false/],
  ])('bad input is refused: %#', (source, options, message) =>
    expect(loadTexture(open(), source, options)).rejects.toThrow(message),
  );
});
