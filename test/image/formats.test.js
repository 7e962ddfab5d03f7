const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const { decodeImage } = require('osmesa/image');
const { FULL_TESTS } = require('../support/full-run');

const FIXTURES = join(__dirname, 'fixtures');
const PATTERN = [0, 0, 0, 1, 2, 3, 4, 5, 5, 5, 2, 1, 0, 3, 3];
// prettier-ignore
const COLOURS = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 0], [0, 0, 0], [255, 255, 255]];
const grey = (value) => [value, value, value];
const FORMS = {
  colour: (k) => [...COLOURS[k], 255],
  alpha: (k) => [...COLOURS[k], 255 - 51 * k],
  grey: (k) => [...grey(51 * k), 255],
  greyalpha: (k) => [...grey(51 * k), 255 - 51 * k],
  bit: (k) => [...grey(255 * (k % 2)), 255],
};
const formOf = (name) => FORMS[name.split('-')[0]];
const FILES = readdirSync(FIXTURES).filter(formOf);
const OWN_FILES = FILES.filter((name) => !name.endsWith('.tif'));

const fixture = (name) => readFileSync(join(FIXTURES, name));
const pixelsOf = async (source) => [...(await decodeImage(source)).data];
const latin1 = (text) => Buffer.from(text, 'latin1');
const changed = (name, at, ...bytes) => {
  const file = fixture(name);
  file.set(bytes, at);
  return file;
};

test.each(FILES)('%s decodes from its path, its bytes and an ArrayBuffer', async (name) => {
  const bytes = fixture(name);
  for (const source of [join(FIXTURES, name), bytes, new Uint8Array(bytes).buffer]) {
    const { data, ...shape } = await decodeImage(source);
    expect(shape).toEqual({ width: 5, height: 3, channels: 4 });
    expect([...data]).toEqual(PATTERN.flatMap(formOf(name)));
  }
  await expect(decodeImage(bytes, { maxPixels: 14 })).rejects.toThrow('maxPixels (14)');
});

test.each(['half-grey.tif', 'half-colour.tif'])('the float 0.5 of %s is 128', async (name) => {
  expect(await pixelsOf(fixture(name))).toEqual([128, 128, 128, 255]);
});

test.each(['bytes-float.tif', 'bytes-int.tif'])('the 100 of %s stays 100', async (name) => {
  expect(await pixelsOf(fixture(name))).toEqual([100, 100, 100, 255]);
});

describe('forms that the fixtures lack', () => {
  const rows = (pixels) => [0, 1, 2].map((y) => pixels.slice(5 * y, 5 * y + 5));

  test('a BMP with a negative height has its top row first', async () => {
    const file = changed('colour-24.bmp', 22, 0xfd, 0xff, 0xff, 0xff);
    expect(await pixelsOf(file)).toEqual(rows(PATTERN).reverse().flat().flatMap(FORMS.colour));
  });

  test('runs of 4 bits alternate, and the pixels that they skip are transparent', async () => {
    const header = changed('colour-4.bmp', 30, 2).subarray(0, 118);
    header.set([0, 0, 255, 0, 255, 0, 0, 0], 54);
    const runs = [5, 0x01, 0, 0, /**/ 0, 3, 0x11, 0x00, 0, 2, 1, 1, /**/ 1, 0x10, 0, 1];
    const [R, B, _] = [FORMS.colour(0), FORMS.colour(2), [0, 0, 0, 0]];
    expect(await pixelsOf(Buffer.concat([header, Buffer.from(runs)]))).toEqual(
      [_, _, _, _, B, /**/ B, B, R, _, _, /**/ R, B, R, B, R].flat(),
    );
  });

  test('a TGA may run from right to left', async () => {
    const mirrored = rows(PATTERN).flatMap((row) => row.reverse());
    expect(await pixelsOf(changed('colour-24.tga', 17, 0x10))).toEqual(
      mirrored.flatMap(FORMS.colour),
    );
  });

  test('an alpha channel of zeros alone counts as unused', async () => {
    const tga = Buffer.of(0, 0, 2, ...Array(9).fill(0), 1, 0, 1, 0, 32, 0, 3, 2, 1, 0);
    expect(await pixelsOf(tga)).toEqual([1, 2, 3, 255]);
  });

  test.each([
    ['comments', 'P5 # one\n#two\n2#three\n1 255\n\n\r'],
    ['a header from Windows', 'P5\r\n2 1\r\n255\r\n\n\r'],
    ['a header that ends with a return', 'P5\r2 1\r255\r\n\r'],
    ['text with no last line break', 'P2 2 1 255 010\t13'],
  ])('a PGM with %s', async (_, text) => {
    expect(await pixelsOf(latin1(text))).toEqual([...grey(10), 255, ...grey(13), 255]);
  });
});

test.each([
  [/floats run from 812.5 to 812.5/, fixture('heights.tif')],
  [/samples of type int run from 70000 to 70000/, fixture('integers.tif')],
  [/supported ones are .*TGA/, latin1('not a picture of any kind')],
  [/sample of 9 is above the largest, 8/, latin1('P2 1 1 8 9')],
  [/size is 0×1/, latin1('P2 0 1 8 ')],
  [/exceeds maxPixels/, latin1('P6 99999 99999 255 ')],
  [/compression 5 is not supported/, changed('colour-24.bmp', 30, 5)],
  [/palette of the BMP has no colour/, changed('grey-8.bmp', 46, 2, 0)],
  [/run of the BMP is longer than its row/, changed('grey-rle8.bmp', 1078, 200)],
  [/palette of the TGA has no colour/, changed('colour-mapped.tga', 3, 3)],
  [/colour map is not supported/, changed('grey-plain.bw', 107, 1)],
])('a bad file is refused: %s', async (message, file) => {
  await expect(decodeImage(file)).rejects.toMatchObject({
    code: 'ERR_OSMESA_IMAGE',
    message: expect.stringMatching(message),
  });
});

describe('our own decoders', () => {
  /** The image, or the reason. Node's own errors would show a missing check. */
  const attempt = (file) =>
    decodeImage(file, { maxPixels: 4096 }).catch(({ code, cause }) => {
      expect([code, cause.name, cause.code]).toEqual(['ERR_OSMESA_IMAGE', 'Error', undefined]);
    });

  test.each(OWN_FILES.filter((name) => !name.includes('text')))(
    'refuse %s when it is cut short, unless every pixel is left',
    async (name) => {
      const file = fixture(name);
      for (let lost = 1; lost < Math.min(file.length - 18, FULL_TESTS ? Infinity : 40); lost++) {
        const image = await attempt(file.subarray(0, -lost));
        if (image) expect([...image.data]).toEqual(PATTERN.flatMap(formOf(name)));
      }
      await expect(decodeImage(file.subarray(0, 8))).rejects.toThrow('cannot read');
    },
  );

  test('give a whole image or a reason, whatever bytes are changed', async () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 8, 16, 32, 127, 128, 255));
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(60), fc.nat(1200)), byte), { minLength: 1 });
    const property = fc.asyncProperty(fc.constantFrom(...OWN_FILES), edits, async (name, list) => {
      const file = fixture(name);
      for (const [at, value] of list) file[2 + (at % (file.length - 2))] = value;
      const image = await attempt(file);
      if (image) expect(image.data.length).toBe(4 * image.width * image.height);
    });
    await fc.assert(property, { seed: 17, numRuns: FULL_TESTS ? 30_000 : 300 });
  });
});
