const { readdirSync, readFileSync, lstatSync, symlinkSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const fc = require('fast-check');
const sharp = require('sharp');
const { decodeImage, encodeImage, loadTexture, saveImage } = require('osmesa/image');
const { onBothBackends, pixelAt } = require('../support/contexts');
const { imagePixel, readPng } = require('../support/pictures');
const { scratchFolder } = require('../support/scratch');

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const rgba = (width, height, values) => ({
  width,
  height,
  channels: 4,
  data: Uint8Array.from(values),
});
const RED_OVER_BLUE = rgba(3, 2, [RED, RED, RED, BLUE, BLUE, BLUE].flat());

const side = fc.integer({ min: 1, max: 9 });
const images = (channelCounts) =>
  fc.tuple(side, side, fc.constantFrom(...channelCounts)).chain(([width, height, channels]) => {
    const length = width * height * channels;
    const bytes = fc.uint8Array({ minLength: length, maxLength: length });
    return bytes.map((data) => ({ width, height, channels, data }));
  });

function asRgba({ width, height, channels, data }) {
  const pixel = (_, i) => {
    const [a, b, c, d] = data.subarray(i * channels, (i + 1) * channels);
    return channels < 3 ? [a, a, a, b ?? 255] : [a, b, c, d ?? 255];
  };
  return Array.from({ length: width * height }, pixel).flat();
}

describe('encodeImage', () => {
  test('PNG keeps every value, at any width and channel count', async () => {
    const property = fc.asyncProperty(images([1, 2, 3, 4]), async (image) => {
      const { width, height, data } = readPng(await encodeImage(image));
      expect([width, height, [...data]]).toEqual([image.width, image.height, asRgba(image)]);
    });
    await fc.assert(property, { seed: 3 });
  });

  test('lossless WebP keeps every value, even under an alpha of 0', async () => {
    const property = fc.asyncProperty(images([1, 3, 4]), async (image) => {
      const file = await encodeImage(image, { format: 'webp', lossless: true });
      expect(file.toString('latin1', 8, 12)).toBe('WEBP');
      expect([...(await decodeImage(file)).data]).toEqual(asRgba(image));
    });
    await fc.assert(property, { seed: 4, examples: [[rgba(1, 1, [9, 8, 7, 0])]] });
  });

  test('JPEG drops alpha without darkening the colour', async () => {
    const file = await encodeImage(rgba(1, 1, [200, 200, 200, 0]), { format: 'jpeg' });
    expect([...file.subarray(0, 2)]).toEqual([0xff, 0xd8]);
    expect([...(await decodeImage(file)).data]).toEqual([200, 200, 200, 255]);
  });

  test.each(['jpeg', 'webp'])('a lower quality makes a smaller %s file', async (format) => {
    const noise = rgba(
      64,
      64,
      Array.from({ length: 4 * 64 * 64 }, (_, i) => (i * i) % 251),
    );
    const size = async (quality) => (await encodeImage(noise, { format, quality })).length;
    expect(await size(10)).toBeLessThan(await size(95));
  });

  test('the event loop turns meanwhile, and the array may be reused at once', async () => {
    const image = {
      width: 2048,
      height: 2048,
      channels: 1,
      data: new Uint8Array(2048 ** 2).fill(7),
    };
    let turned = false;
    const encoding = encodeImage(image);
    setImmediate(() => (turned = true));
    image.data.fill(0);
    const file = await encoding;
    expect([turned, imagePixel(readPng(file), 2047, 2047)]).toEqual([true, [7, 7, 7, 255]]);
  });

  test.each([
    [undefined, {}, /image must be the result of gl.readImage/],
    [rgba(2, 2, RED), {}, /must hold 16 bytes, but holds 4/],
    [{ ...RED_OVER_BLUE, data: new Float32Array(24) }, {}, /scale depth to bytes/],
    [{ ...RED_OVER_BLUE, width: 16384 }, { format: 'webp' }, /width of a webp image.*16383/],
    [RED_OVER_BLUE, { format: 'gif' }, /format must be one of/],
    [RED_OVER_BLUE, { quality: 0.9 }, /quality/],
    [RED_OVER_BLUE, { format: 'jpeg', lossless: true }, /lossless/],
  ])('refuses bad input: %#', (image, options, message) =>
    expect(encodeImage(image, options)).rejects.toThrow(message),
  );
});

describe('saveImage', () => {
  test.each([
    ['a.png', 'png'],
    ['a.JPG', 'jpeg'],
    ['a.jpeg', 'jpeg'],
    ['a.webp', 'webp'],
  ])('%s is written as %s', async (name, format) => {
    const folder = scratchFolder();
    await saveImage(RED_OVER_BLUE, pathToFileURL(join(folder, name)));
    expect(await sharp(join(folder, name)).metadata()).toMatchObject({
      format,
      width: 3,
      height: 2,
    });
    expect(readdirSync(folder)).toEqual([name]);
  });

  test('a failure names its cause and keeps the old file', async () => {
    const folder = scratchFolder({ 'a.png': 'old' });
    await expect(saveImage(rgba(2, 2, RED), join(folder, 'a.png'))).rejects.toThrow(/must hold/);
    await expect(saveImage(RED_OVER_BLUE, join(folder, 'a.bmp'))).rejects.toThrow(/\*\.png/);
    await expect(saveImage(RED_OVER_BLUE, join(folder, 'no/a.png'))).rejects.toThrow(
      /a\.png.*ENOENT/,
    );
    expect([readdirSync(folder), readFileSync(join(folder, 'a.png'), 'utf8')]).toEqual([
      ['a.png'],
      'old',
    ]);
  });

  test('it writes through a symbolic link', async () => {
    const folder = scratchFolder({ 'real.png': 'old' });
    symlinkSync('real.png', join(folder, 'link.png'));
    await saveImage(RED_OVER_BLUE, join(folder, 'link.png'));
    expect(lstatSync(join(folder, 'link.png')).isSymbolicLink()).toBe(true);
    expect(readPng(join(folder, 'real.png'))).toEqual(RED_OVER_BLUE);
  });
});

describe('decodeImage', () => {
  test('it sees a file that has changed', async () => {
    const file = join(scratchFolder(), 'a.png');
    for (const colour of [RED, BLUE]) {
      writeFileSync(file, await encodeImage(rgba(1, 1, colour)));
      expect([...(await decodeImage(file)).data]).toEqual(colour);
    }
  });

  test('it turns a photograph upright, and brings 16 bits down to 8', async () => {
    const png = sharp(await encodeImage(RED_OVER_BLUE));
    const turned = await decodeImage(await png.clone().withMetadata({ orientation: 6 }).toBuffer());
    expect([turned.width, imagePixel(turned, 0, 0), imagePixel(turned, 1, 0)]).toEqual([
      2,
      BLUE,
      RED,
    ]);
    const deep = await decodeImage(await png.toColourspace('rgb16').toBuffer());
    expect([...deep.data]).toEqual([...RED_OVER_BLUE.data]);
  });

  test('it refuses what is missing, broken, too large or not a file', async () => {
    const png = await encodeImage(RED_OVER_BLUE);
    const failure = { code: 'ERR_OSMESA_IMAGE' };
    await expect(decodeImage(join(scratchFolder(), 'none.png'))).rejects.toThrow(
      /none\.png.*ENOENT/,
    );
    await expect(decodeImage(png.subarray(0, 50))).rejects.toMatchObject(failure);
    await expect(decodeImage(new Uint8Array(0))).rejects.toMatchObject(failure);
    await expect(decodeImage(png, { maxPixels: 5 })).rejects.toThrow(/maxPixels \(5\)/);
    await expect(decodeImage('scheme://picture.png')).rejects.toThrow(/a path or a file: URL/);
  });
});

onBothBackends('loadTexture', (open) => {
  function drawTextured(gl, id) {
    gl.bindTexture(gl.TEXTURE_2D, id);
    gl.enable(gl.TEXTURE_2D);
    gl.begin(gl.QUADS);
    for (const [s, t] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ]) {
      gl.texCoord2f(s, t);
      gl.vertex2f(2 * s - 1, 2 * t - 1);
    }
    gl.end();
  }

  test.each([true, false])('a file comes back upright (mipmaps: %s)', async (mipmaps) => {
    const gl = open({ width: 3, height: 2 });
    const folder = scratchFolder({ 'in.png': await encodeImage(RED_OVER_BLUE) });
    const { id, ...size } = await loadTexture(gl, join(folder, 'in.png'), { mipmaps });
    drawTextured(gl, id);
    await saveImage(gl.readImage(), join(folder, 'out.png'));
    expect([size, readPng(join(folder, 'out.png'))]).toEqual([
      { width: 3, height: 2 },
      RED_OVER_BLUE,
    ]);
    const [smaller] = gl.getTexLevelParameteriv(gl.TEXTURE_2D, 1, gl.TEXTURE_WIDTH);
    expect(smaller).toBe(mipmaps ? 1 : 0);
  });

  test("flipY: false puts the top row at t = 0, whatever the program's pixel state", async () => {
    const gl = open({ width: 3, height: 2 });
    gl.bindTexture(gl.TEXTURE_2D, 7);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 8);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 5);
    const { id } = await loadTexture(gl, await encodeImage(RED_OVER_BLUE), { flipY: false });
    const names = [gl.TEXTURE_BINDING_2D, gl.UNPACK_ALIGNMENT, gl.UNPACK_SKIP_ROWS];
    expect(names.map((name) => gl.getIntegerv(name)[0])).toEqual([7, 8, 5]);
    drawTextured(gl, id);
    expect([pixelAt(gl, 2, 0), pixelAt(gl, 0, 1), gl.getError()]).toEqual([RED, BLUE, 0]);
  });

  test('an image past the largest texture is refused', async () => {
    const gl = open();
    const width = gl.getIntegerv(gl.MAX_TEXTURE_SIZE)[0] + 1;
    const file = await encodeImage({ width, height: 1, channels: 1, data: new Uint8Array(width) });
    await expect(loadTexture(gl, file)).rejects.toMatchObject({ code: 'ERR_OSMESA_LIMIT' });
  });
});
