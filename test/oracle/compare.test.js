const { join } = require('node:path');
const { compare } = require('osmesa/oracle');
const { BACKENDS } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { changed, fileOf, traceText } = require('./candidates');

const context = { width: 32, height: 32 };
const run = (scene, change, options) =>
  compare(scene, { candidate: changed(change), context, ...options });

function triangle(gl) {
  gl.enable(gl.DEPTH_TEST);
  gl.begin(gl.TRIANGLES);
  for (const [x, y] of [
    [-0.83, -0.71],
    [0.9, -0.35],
    [0.07, 0.88],
  ]) {
    gl.color3f((x + 1) / 2, (y + 1) / 2, 1);
    gl.vertex3f(x, y, x / 2);
  }
  gl.end();
}

function line(gl) {
  gl.begin(gl.LINES);
  gl.vertex2f(-0.8, -0.3);
  gl.vertex2f(0.7, 0.6);
  gl.end();
}

function clear(gl, input = 0.4) {
  gl.clearColor(input, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
}

describe('a difference', () => {
  test('has the call, the pixel, both values and the state that matters', async () => {
    const outcome = await run(
      (gl) => {
        clear(gl);
        gl.lineWidth(3);
        gl.pixelTransferf(gl.RED_SCALE, 0.5);
        gl.windowPos2i(5, 7);
        gl.copyPixels(0, 0, 2, 3, gl.COLOR);
        clear(gl, 1);
      },
      () => ({ pixelTransferf() {} }),
    );
    expect(outcome).toMatchObject({
      verdict: 'differs',
      call: { index: 5, text: 'copyPixels(0, 0, 2, 3, COLOR)' },
      difference: {
        what: 'color',
        pixel: { x: 5, y: 7 },
        expected: [51, 0, 0, 255],
        actual: [102, 0, 0, 255],
        count: 6,
      },
    });
    expect(outcome.preceding.at(-1)).toBe('windowPos2i(5, 7)');
    expect(outcome.difference.state).toEqual({
      RED_SCALE: '0.5',
      CURRENT_RASTER_POSITION: '5, 7, 0, 1',
    });
  });

  test('is pinned to one call among hundreds', async () => {
    const outcome = await run(
      (gl) => {
        for (let at = 0; at < 512; at++) {
          const [x, y] = [(at % 32) / 16 - 1, (at >> 5) / 16 - 1];
          gl.rectf(x, y, x + 1 / 16, y + 1 / 16);
        }
      },
      (gl, _, count = 0) => ({ rectf: (...corners) => count++ === 401 || gl.rectf(...corners) }),
    );
    expect(outcome).toMatchObject({
      call: { index: 401 },
      difference: { pixel: { x: 17, y: 12 } },
    });
  });

  test('in a trace has its line', async () => {
    const trace = fileOf(
      'trace.jsonl',
      traceText([
        ['clearStencil', 3],
        ['clear', 'STENCIL_BUFFER_BIT'],
      ]),
    );
    expect(await run(trace, () => ({ clearStencil() {} }))).toMatchObject({
      call: { line: 3 },
      difference: { what: 'stencil', expected: [3], actual: [0] },
    });
  });

  test.each([
    ['depth', triangle, (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x, y, z + 0.05) })],
    ['front', (gl) => [clear(gl), gl.swapBuffers()], () => ({ swapBuffers() {} })],
    ['error', (gl) => gl.lineWidth(-1), () => ({ lineWidth() {} })],
    ['error', (gl) => gl.lineWidth(2), (gl) => ({ lineWidth: () => gl.lineWidth(0) })],
    ['result', (gl) => gl.isEnabled(gl.DITHER), () => ({ isEnabled: () => false })],
    [
      'output',
      (gl) => [gl.scalef(2, 1, 1), gl.getFloatv(gl.MODELVIEW_MATRIX)],
      () => ({ scalef() {} }),
    ],
    ['color', triangle, (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x + 1 / 32, y, z) })],
    ['color', line, () => ({ vertex2f() {} })],
    ['color', line, (gl) => ({ vertex2f: (x, y) => gl.vertex2f(x, y + 0.4) })],
    ['color', clear, (gl) => ({ clearColor: (r, ...rest) => gl.clearColor(r + 2 / 255, ...rest) })],
  ])('of %s is seen (%#)', async (what, scene, change) => {
    const outcome = await run(scene, change, { context: { ...context, doubleBuffer: true } });
    expect(outcome).toMatchObject({ verdict: 'differs', difference: { what } });
  });
});

inFullRun(() => {
  describe('what OpenGL leaves open', () => {
    test.each([
      [
        'a low bit',
        clear,
        (gl) => ({ clearColor: (r, ...rest) => gl.clearColor(r + 1 / 255, ...rest) }),
      ],
      [
        'edge pixels',
        triangle,
        (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x + 0.004, y - 0.003, z) }),
      ],
      [
        'the pixels of a sliver',
        (gl) => {
          gl.begin(gl.TRIANGLES);
          for (const [x, y] of [
            [-1, 0.029],
            [1, 0.029],
            [1, 0.03],
          ])
            gl.vertex2f(x, y);
          gl.end();
        },
        (gl) => ({ vertex2f: (x, y) => gl.vertex2f(x, y + 0.002) }),
      ],
      [
        'a tie in the depth test',
        (gl) => [
          gl.clearDepth(0.5),
          gl.clear(gl.DEPTH_BUFFER_BIT),
          gl.enable(gl.DEPTH_TEST),
          gl.rectf(0, 0, 1, 1),
        ],
        (gl) => ({ clearDepth: (depth) => gl.clearDepth(depth + 2 ** -22) }),
      ],
      ['the pixels of a line', line, (gl) => ({ vertex2f: (x, y) => gl.vertex2f(x, y + 0.04) })],
      [
        'pixels read from outside',
        (gl) => gl.readPixels(-2, 30, 4, 4, gl.RGBA, gl.FLOAT),
        (gl) => ({ readPixels: (...all) => gl.readPixels(...all.slice(0, 6), all[6].fill(7)) }),
      ],
      [
        'pixels copied from outside',
        (gl) => [clear(gl), gl.color3f(0, 1, 0), gl.copyPixels(-9, 0, 4, 4, gl.COLOR)],
        (gl) => ({ copyPixels: () => gl.rectf(-1, -1, -0.75, -0.75) }),
      ],
      [
        'a raster position between two pixels',
        (gl) => [gl.windowPos2f(2.5, 2.5), gl.drawPixels(1, 1, gl.RED, gl.FLOAT, [1])],
        (gl) => ({ windowPos2f: (x, y) => gl.windowPos2f(x + 0.01, y + 0.01) }),
      ],
      [
        'a tie in a colour map',
        (gl) => {
          gl.pixelMapfv(gl.PIXEL_MAP_R_TO_R, 2, [0, 1]);
          gl.pixelTransferi(gl.MAP_COLOR, 1);
          gl.drawPixels(1, 1, gl.RED, gl.FLOAT, [0.5]);
        },
        (gl) => ({ drawPixels: (...all) => gl.drawPixels(...all.slice(0, 4), [0.4999]) }),
      ],
      ...['INVALID_ENUM', 'INVALID_VALUE'].map((error) => [
        `${error} for a call with two faults`,
        (gl) => gl.copyPixels(0, 0, -1, 1, gl.RGBA),
        `(gl) => ({ copyPixels: () => gl.${error === 'INVALID_ENUM' ? 'enable' : 'lineWidth'}(0) })`,
      ]),
      [
        'a limit',
        (gl) => gl.getIntegerv(gl.MAX_TEXTURE_SIZE),
        () => ({ getIntegerv: (_, out) => out.fill(64) }),
      ],
      [
        'low bits that pile up over many blends',
        (gl) => {
          gl.enable(gl.BLEND);
          gl.blendFunc(gl.ONE, gl.ONE);
          gl.color3ub(9, 0, 0);
          for (let layer = 0; layer < 12; layer++) gl.rectf(-1, -1, 1, 1);
        },
        (gl) => ({ color3ub: (r, g, b) => gl.color3ub(r + 1, g, b) }),
      ],
    ])('%s is no difference', async (_, scene, change) => {
      expect(await run(scene, change)).toEqual({ verdict: 'match' });
    });
  });
});

test('tolerances can be tightened and widened', async () => {
  const verdictAt = async (color) => {
    const brighter = (gl) => ({ clearColor: (r, ...rest) => gl.clearColor(r * 1.05, ...rest) });
    return (await run(clear, brighter, { tolerance: { color }, input: 100 / 255 })).verdict;
  };
  expect([await verdictAt(4), await verdictAt(5)]).toEqual(['differs', 'match']);
  const moved = (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x + 0.004, y - 0.003, z) });
  expect((await run(triangle, moved, { tolerance: { edge: 0 } })).verdict).toBe('differs');
});

test.each([
  ['index mode', { colorMode: 'index' }],
  ['multisampling', { samples: 4 }],
  ['no depth or stencil', { depthBits: 0, stencilBits: 0 }],
  ['an accumulation buffer', { accumBits: 16 }],
])('the package matches itself with %s', async (_, options) => {
  const scene = (gl) => {
    gl.newList(1, gl.COMPILE_AND_EXECUTE);
    triangle(gl);
    gl.endList();
    gl.rotatef(40, 0, 0, 1);
    gl.callList(1);
    gl.accum(gl.LOAD, 0.5);
    gl.accum(gl.RETURN, 1);
    line(gl);
  };
  const outcome = await compare(scene, {
    candidate: 'osmesa',
    backend: BACKENDS.at(-1),
    context: { ...context, ...options },
  });
  expect(outcome).toEqual({ verdict: 'match' });
});

test('held arrays, mapped buffers and a resize reach a candidate', async () => {
  const trace = join(__dirname, 'fixtures/version-1.jsonl');
  expect(await compare(trace, { candidate: 'osmesa' })).toEqual({ verdict: 'match' });
  const forgetful = () => ({ getBufferPointerv: () => new ArrayBuffer(8) });
  expect(await run(trace, forgetful)).toMatchObject({ verdict: 'differs', call: { line: 21 } });
});

test.each([
  [{ tolerance: { colour: 1 } }, /tolerance/],
  [{ tolerance: { color: -1 } }, /tolerance.color/],
  [{ timeout: 0 }, /timeout/],
  [{ size: 4 }, /name of an option/],
  [{ context: { width: 0, height: 1 } }, /width/],
])('the options %j are refused', async (options, message) => {
  await expect(compare(clear, { candidate: 'osmesa', ...options })).rejects.toThrow(message);
});

test("a broken trace is the trace's fault, not the candidate's", async () => {
  const trace = fileOf('trace.jsonl', traceText([['color3fv', [1]]]));
  await expect(compare(trace, { candidate: 'osmesa' })).rejects.toThrow(/trace.jsonl, line 2: /);
});
