const { join } = require('node:path');
const { imagePixel, readPng } = require('../support/pictures');
const { ROOT, run } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

// Each use of a global is slow in Jest's sandbox, and these run for every pixel.
const { abs, floor, max, min } = Math;

/** Runs an example, and returns a reader of the square panels of its picture. */
function panelsOf(example, count) {
  const file = join(scratchFolder(), 'new', 'picture.png');
  const result = run(process.execPath, ['--import', 'tsx', join('examples', example), file], {
    cwd: ROOT,
  });
  expect(result).toEqual({ status: 0, stdout: `Wrote ${file}\n`, stderr: '' });
  const image = readPng(file);
  const side = image.height;
  expect(image.width).toBe(count * side);
  const inside = (at) => min(side - 1, max(0, at));
  const points = Array.from({ length: side * side }, (_, at) => [at % side, floor(at / side)]);
  return { points, at: (panel, x, y) => imagePixel(image, panel * side + inside(x), inside(y)) };
}

const toByte = (value) => min(255, max(0, value));
const sum = (values) => values.reduce((total, value) => total + value);
const differs = (actual, expected, tolerance) =>
  expected.some((value, channel) => abs(actual[channel] - value) > tolerance);

describe('edges-and-sepia', () => {
  let points, at;
  beforeAll(() => ({ points, at } = panelsOf('edges-and-sepia.ts', 3)));

  test('the first panel shows a red ball and a green cone', () => {
    for (const channel of [0, 1]) {
      const vivid = points.filter(
        ([x, y]) => at(0, x, y)[channel] > 2 * max(at(0, x, y)[1 - channel], at(0, x, y)[2]),
      );
      expect(vivid.length).toBeGreaterThan(3000);
    }
  });

  test('the second panel is the Laplacian of the first', () => {
    const laplacian = (x, y, channel) =>
      9 * at(0, x, y)[channel] -
      sum([-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => at(0, x + i, y + j)[channel])));
    const expected = (x, y) => [
      ...[0, 1, 2].map((channel) => toByte(laplacian(x, y, channel))),
      255,
    ];
    expect(points.filter(([x, y]) => differs(at(1, x, y), expected(x, y), 0)).slice(0, 5)).toEqual(
      [],
    );
  });

  test('the third panel is the first in sepia', () => {
    const rows = [
      [0.393, 0.769, 0.189],
      [0.349, 0.686, 0.168],
      [0.272, 0.534, 0.131],
    ];
    const expected = (color) =>
      rows.map((row) => toByte(sum(row.map((weight, channel) => weight * color[channel]))));
    expect(
      points.filter(([x, y]) => differs(at(2, x, y), expected(at(0, x, y)), 0.51)).slice(0, 5),
    ).toEqual([]);
  });
});

describe('palette-cycling', () => {
  let points, at;
  beforeAll(() => ({ points, at } = panelsOf('palette-cycling.ts', 4)));

  test('a frame uses the whole palette', () => {
    expect(new Set(points.map(([x, y]) => at(0, x, y).join())).size).toBe(64);
  });

  test('each frame is a quarter of the palette on from the one before', () => {
    const color = (index) =>
      [0, 1, 2].map(
        (channel) => 127.5 + 127.5 * Math.cos(2 * Math.PI * (index / 64 - channel / 6)),
      );
    const palette = Array.from({ length: 64 }, (_, index) => color(index));
    const wrong = points.filter(([x, y]) => {
      const index = palette.findIndex((entry) => !differs(at(0, x, y), entry, 0.51));
      return (
        index < 0 ||
        [1, 2, 3].some((frame) => differs(at(frame, x, y), color(index + 16 * frame), 0.51))
      );
    });
    expect(wrong.slice(0, 5)).toEqual([]);
  });
});
