const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const { drawText, measureText } = require('osmesa/text');
const { constants } = require('../../dist/generated/constants');
const { onBothBackends, onSampledBackends, pixelAt } = require('../support/contexts');
const { FULL_TESTS } = require('../support/full-run');
const { ROOT } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const FONT = readFileSync(join(ROOT, 'fonts/DejaVuSans.ttf'));
/** At this size a pixel is one unit of the font's tables. */
const EM = 2048;
const WINDOW = { coordinates: 'window' };
const widthOf = (text) => measureText(text, { size: EM }).width;
const tableAt = (name) => FONT.readUInt32BE(FONT.indexOf(name) + 8);

describe('measureText', () => {
  test("gives the font's own metrics, for each kind of line break", () => {
    expect(measureText('H', { size: EM })).toEqual({
      width: 1540,
      height: 2384,
      ascent: 1901,
      descent: 483,
    });
    expect(measureText('H\r\nHH\n\u2028', { size: EM })).toMatchObject({
      width: 3080,
      height: 4 * 2384,
    });
    expect(measureText('').width).toBe(0);
  });

  test('takes markup as letters', () => {
    const sum = [...'<b>&amp;'].reduce((total, letter) => total + widthOf(letter), 0);
    expect(widthOf('<b>&amp;')).toBe(sum);
  });

  test('kerns, composes accents, and joins Arabic letters', () => {
    expect(widthOf('AV')).toBeLessThan(widthOf('A') + widthOf('V'));
    expect(widthOf('e\u0301')).toBe(widthOf('é'));
    expect(widthOf('x \u0628\u0628')).toBe(widthOf('x ') + widthOf('\ufe91') + widthOf('\ufe90'));
  });

  test('reads a font from bytes or a file, and sees the file change', () => {
    const taller = Buffer.from(FONT);
    taller.writeInt16BE(3000, tableAt('hhea') + 4);
    const file = join(scratchFolder({ 'a.ttf': FONT }), 'a.ttf');
    const ascentOf = (font) => measureText('', { size: EM, font }).ascent;
    expect([file, taller, new Uint8Array(taller).buffer].map(ascentOf)).toEqual([1901, 3000, 3000]);
    writeFileSync(file, Buffer.concat([taller, Buffer.alloc(4)]));
    expect(ascentOf(file)).toBe(3000);
  });

  test.each([
    [7, {}, /text must be a string/],
    ['x'.repeat(20_000), {}, /at most 16384/],
    ['x', { size: 0 }, /size must be above 0/],
    ['x', { colour: 1 }, /name of an option/],
    ['x', { font: 'Arial' }, /cannot read the font .*Arial: ENOENT/],
    ['x', { font: ROOT }, /not a file/],
    ['x', { font: Buffer.from('wOF2....') }, /web font/],
    ['x', { font: new Uint8Array(0) }, /not a whole TrueType/],
    ['x', { font: FONT.subarray(0, 100_000) }, /not a whole TrueType/],
  ])('refuses bad input: %#', (text, options, message) => {
    expect(() => measureText(text, options)).toThrow(message);
  });
});

onSampledBackends('drawText', (open) => {
  const SIZE = { width: 96, height: 64 };

  function alphasOf(gl, ...values) {
    gl.clear(gl.COLOR_BUFFER_BIT);
    drawText(gl, ...values);
    return gl.readPixels(0, 0, gl.width, gl.height, gl.ALPHA, gl.UNSIGNED_BYTE);
  }

  test('covers each pixel by its share of the glyph, at any size and alignment', () => {
    const gl = open(SIZE);
    // The letter I is a rectangle from x = 201 to 403 and y = 0 to 1493, and advances by 604.
    const options = fc.record({
      size: fc.integer({ min: 4, max: 200 }),
      align: fc.constantFrom('left', 'center', 'right'),
      verticalAlign: fc.constantFrom('baseline', 'top', 'middle', 'bottom'),
    });
    const property = fc.property(fc.nat(960), fc.nat(64), options, (tenths, y, style) => {
      const unit = style.size / EM;
      const start = tenths / 10 - 604 * unit * { left: 0, center: 0.5, right: 1 }[style.align];
      const exact =
        y + unit * { baseline: 0, top: -1901, middle: -709, bottom: 483 }[style.verticalAlign];
      fc.pre(Math.abs(Math.abs(exact % 1) - 0.5) > 0.05);
      const baseline = Math.round(exact);
      const overlap = (at, from, to) => Math.max(0, Math.min(at + 1, to) - Math.max(at, from));
      const wrong = alphasOf(gl, 'I', [tenths / 10, y], { ...style, ...WINDOW }).filter(
        (alpha, i) => {
          const across = overlap(i % 96, start + 201 * unit, start + 403 * unit);
          return (
            Math.abs(
              alpha - 255 * across * overlap(Math.floor(i / 96), baseline, baseline + 1493 * unit),
            ) > 1
          );
        },
      );
      expect(wrong).toHaveLength(0);
    });
    fc.assert(property, { seed: 12, numRuns: 40 });
  });

  test('leaves the hole of an O empty', () => {
    const alphas = alphasOf(open(SIZE), 'O', [48, 10], { size: 60, align: 'center', ...WINDOW });
    expect([48, 31, 20].map((x) => alphas[32 * 96 + x])).toEqual([0, 255, 0]);
  });

  test('puts right-to-left text in its order, around numbers that are not', () => {
    const gl = open(SIZE);
    const forcedLeftToRight = '\u202d12 \u05d1\u05d0';
    const [logical, visual] = ['\u05d0\u05d1 12', forcedLeftToRight].map((text) =>
      alphasOf(gl, text, [-1, 0]).join(),
    );
    expect([logical === visual, logical.includes('255')]).toEqual([true, true]);
  });

  test('places a label as a vertex, even off the picture, but not behind the eye', () => {
    const gl = open(SIZE);
    gl.matrixMode(gl.PROJECTION);
    gl.frustum(-1, 1, -1, 1, 1, 10);
    gl.matrixMode(gl.MODELVIEW);
    gl.translatef(0, 0, -2);
    const expected = alphasOf(gl, 'Hello', [-12, 48], WINDOW);
    expect(Math.max(...expected)).toBe(255);
    expect(alphasOf(gl, 'Hello', [-2.5, 1])).toEqual(expected);
    expect(Math.max(...alphasOf(gl, 'Hello', [0, 0, 4]))).toBe(0);
  });

  test('blends the given colour, or the current one, over the picture', () => {
    const gl = open();
    gl.color3f(0, 0, 1);
    drawText(gl, '█', [-2, -1], { size: 99 });
    drawText(gl, '█', [-2, -1], { size: 99, color: [1, 0, 0, 0.2] });
    expect(pixelAt(gl, 3, 3)).toEqual([51, 0, 204, 255]);
  });

  test.each([
    [/position must be an array/, (gl) => drawText(gl, 'x', 1)],
    [/from 0 to 1/, (gl) => drawText(gl, 'x', [0, 0], { color: [255, 0, 0] })],
    [/between begin and end/, (gl) => (gl.begin(gl.POINTS), drawText(gl, 'x', [0, 0]))],
    [/display list/, (gl) => (gl.newList(1, gl.COMPILE), drawText(gl, 'x', [0, 0]))],
    [/index context/, () => drawText(open({ colorMode: 'index' }), 'x', [0, 0])],
  ])('refuses: %s', (message, draw) => expect(() => draw(open())).toThrow(message));

  test('a damaged font draws, or is refused with a reason', () => {
    const gl = open(SIZE);
    const tables = ['head', 'hhea', 'maxp', 'cmap', 'loca', 'glyf', 'hmtx', 'GPOS', 'GSUB'].map(
      tableAt,
    );
    const place = fc.tuple(fc.constantFrom(0, ...tables), fc.oneof(fc.nat(40), fc.nat(4000)));
    const property = fc.property(
      fc.array(fc.tuple(place, fc.nat(255)), { size: 'medium' }),
      (edits) => {
        const font = Buffer.from(FONT);
        for (const [[table, offset], value] of edits) font[table + offset] = value;
        try {
          drawText(gl, '!"#$%&0123 AV fi é \u0628\u0628', [-1, 0], { font });
        } catch ({ code }) {
          expect(code).toMatch(/^ERR_OSMESA_(FILE|LIMIT)$/);
        }
        expect(gl.getError()).toBe(0);
      },
    );
    fc.assert(property, { seed: 13, numRuns: FULL_TESTS ? 1000 : 10 });
  });
});

onBothBackends("drawText and GL's state", (open) => {
  function clutter(gl) {
    gl.rasterPos2f(0.5, 0.5);
    gl.activeTexture(gl.TEXTURE1);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, [0, 0, 0, 0]);
    const features = 'TEXTURE_2D FOG LIGHTING ALPHA_TEST DEPTH_TEST STENCIL_TEST COLOR_LOGIC_OP';
    for (const name of features.split(' ')) gl.enable(gl[name]);
    gl.alphaFunc(gl.NEVER, 0);
    gl.depthFunc(gl.NEVER);
    gl.stencilFunc(gl.NEVER, 0, 0);
    gl.logicOp(gl.NOOP);
    gl.blendEquation(gl.MIN);
    gl.pixelZoom(2, -3);
    gl.pixelTransferf(gl.ALPHA_SCALE, 0);
    gl.pixelTransferi(gl.MAP_COLOR, 1);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 3);
    if (gl.options.conformance === 'driver') return;
    gl.pixelTransferf(gl.POST_COLOR_MATRIX_RED_BIAS, -1);
    gl.histogram(gl.HISTOGRAM, 4, gl.RGB, true);
    gl.enable(gl.HISTOGRAM);
    gl.matrixMode(gl.COLOR);
    gl.scalef(0, 0, 0);
  }

  function snapshot(gl) {
    return Object.entries(constants).flatMap(([name, value]) => {
      const values = gl.getDoublev(value, new Float64Array(256)).subarray(0, 16);
      return gl.getError() ? [] : `${name} ${values}`;
    });
  }

  test.each(['spec', 'driver'])('do not disturb each other in %s mode', (conformance) => {
    const [plain, cluttered] = [0, 1].map(() => open({ width: 32, height: 16, conformance }));
    clutter(cluttered);
    const before = snapshot(cluttered);
    for (const gl of [plain, cluttered]) drawText(gl, 'Text', [-1, -0.5]);
    expect(cluttered.getError()).toBe(0);
    expect(snapshot(cluttered)).toEqual(before);
    const { data } = cluttered.readImage();
    expect([data.includes(255), data.join()]).toEqual([true, plain.readImage().data.join()]);
  });
});
