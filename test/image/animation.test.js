const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const sharp = require('sharp');
const { encodeAnimation, saveAnimation } = require('osmesa/image');
const { open } = require('../support/contexts');
const { scratchFolder } = require('../support/scratch');

// prettier-ignore
const COLOURS = [[0, 0, 0, 0], [255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255]];
const frameOf = (width, indices) => ({
  width,
  height: indices.length / width,
  channels: 4,
  data: Uint8Array.from(indices.flatMap((index) => COLOURS[index])),
});
const FRAME = frameOf(1, [1]);

/** Every frame as a player shows it. The colour of a transparent pixel does not count. */
async function play(file) {
  const source = sharp(file, { animated: true });
  const { format, pages, delay, loop } = await source.metadata();
  const data = await source.ensureAlpha().raw().toBuffer();
  return {
    format,
    pages,
    delay,
    loop,
    pixels: [...data].map((value, i) => (data[i | 3] ? value : 0)),
  };
}

test.each([{ format: 'gif' }, { format: 'webp', lossless: true }])(
  '%j shows each frame alone, whatever is transparent in it',
  async (options) => {
    const sizes = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 3 }));
    const animations = sizes.chain(([width, height]) => {
      const indices = fc.array(fc.nat(3), { minLength: width * height, maxLength: width * height });
      return fc.array(
        indices.map((all) => frameOf(width, all)),
        { minLength: 2, maxLength: 4 },
      );
    });
    const property = fc.asyncProperty(animations, async (frames) => {
      expect(await play(await encodeAnimation(frames, options))).toMatchObject({
        format: options.format,
        pages: frames.length,
        pixels: frames.flatMap(({ data }) => [...data]),
      });
    });
    await fc.assert(property, { seed: 8, numRuns: 20 });
  },
);

test.each([
  ['gif', { fps: 30 }, [30, 40, 30], 0],
  ['gif', { plays: 1 }, [40, 40, 40], 1],
  ['gif', { plays: 3, fps: 0.5 }, [2000, 2000, 2000], 3],
  ['webp', { fps: 30 }, [33, 34, 33], 0],
  ['webp', { plays: 3 }, [40, 40, 40], 3],
])('a %s with %j keeps time', async (format, options, delay, loop) => {
  const file = await encodeAnimation([FRAME, FRAME, FRAME], { format, ...options });
  expect(await play(file)).toMatchObject({ delay, loop });
});

test('a generator may reuse one context, and lossy WebP keeps its alpha', async () => {
  const gl = open({ width: 1, height: 1 });
  async function* frames() {
    for (const alpha of [1, 0.2, 0.6]) {
      gl.clearColor(alpha, alpha, alpha, alpha);
      gl.clear(gl.COLOR_BUFFER_BIT);
      yield gl;
    }
  }
  const file = join(scratchFolder(), 'a.webp');
  await saveAnimation(frames(), file);
  expect((await play(file)).pixels).toEqual(
    [255, 51, 153].flatMap((alpha) => [255, 255, 255, alpha]),
  );
});

function* failing() {
  yield FRAME;
  throw new Error('no ink');
}

test.each([
  [[], {}, /number of frames must be at least 1/],
  [failing, {}, /the result of calling a generator/],
  [failing(), {}, /no ink/],
  [[FRAME, frameOf(2, [1, 1])], {}, /frame 1 is 2×1, but the first is 1×1/],
  [[FRAME, null], {}, /image must be/],
  [[FRAME], { fps: 60 }, /fps must be from 0.01 to 50 for gif/],
  [[FRAME], { plays: 0 }, /plays must be/],
  [[FRAME], { lossless: true }, /false for GIF/],
  [[FRAME], { format: 'png' }, /format must be one of/],
])('a failure keeps the old file: %#', async (frames, options, message) => {
  const folder = scratchFolder({ 'a.gif': 'old' });
  await expect(saveAnimation(frames, join(folder, 'a.gif'), options)).rejects.toThrow(message);
  expect([readdirSync(folder), readFileSync(join(folder, 'a.gif'), 'utf8')]).toEqual([
    ['a.gif'],
    'old',
  ]);
});
