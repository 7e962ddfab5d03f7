const fc = require('fast-check');
const { addon } = require('../../dist/context/addon');
const { onSampledBackends } = require('../support/contexts');
const { FULL_TESTS } = require('../support/full-run');

const GENERAL = { fastPaths: false, vectorUnits: false, threads: false };
const PORTABLE = { fastPaths: true, vectorUnits: false, threads: false };
const FASTEST = { fastPaths: true, vectorUnits: true, threads: true };

afterEach(() => addon().tunePixelPath(FASTEST));

// Jest makes each look-up of a global slow.
const { imul } = Math;

function noise(length, seed) {
  let state = seed * 2654435761 + 1;
  return new Uint8Array(length).map(() => (state = (imul(state, 1664525) + 12345) | 0) >>> 24);
}

function paint(gl, seed) {
  const { width, height } = gl;
  const format = gl.options.colorMode === 'index' ? gl.COLOR_INDEX : gl.RGBA;
  const bytes = noise(width * height * 4 + 4 * height, seed);
  gl.enable(gl.DEPTH_TEST);
  gl.drawPixels(width, height, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, bytes);
  gl.disable(gl.DEPTH_TEST);
  gl.drawPixels(width, height, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, bytes);
  gl.drawPixels(width, height, format, gl.UNSIGNED_BYTE, bytes);
}

const fractions = (length, seed) => Float32Array.from(noise(length, seed), (byte) => byte / 255);

const STAGES = {
  scale(gl, seed) {
    const values = fractions(8, seed);
    ['RED', 'GREEN', 'BLUE', 'ALPHA'].forEach((channel, i) => {
      gl.pixelTransferf(gl[`${channel}_SCALE`], values[i] * 3 - 1);
      gl.pixelTransferf(gl[`${channel}_BIAS`], values[i + 4] - 0.3);
    });
    gl.pixelTransferf(gl.DEPTH_SCALE, values[0]);
  },
  shift(gl, seed) {
    gl.pixelTransferi(gl.INDEX_SHIFT, (seed % 5) - 2);
    gl.pixelTransferi(gl.INDEX_OFFSET, seed % 300);
  },
  maps(gl, seed) {
    for (let map = gl.PIXEL_MAP_I_TO_I; map <= gl.PIXEL_MAP_A_TO_A; map++) {
      const values = map < gl.PIXEL_MAP_I_TO_R ? [...noise(32, seed)] : fractions(32, seed + map);
      gl.pixelMapfv(map, 32, values);
    }
    gl.pixelTransferi(gl.MAP_COLOR, true);
    gl.pixelTransferi(gl.MAP_STENCIL, true);
  },
  table(gl, seed) {
    gl.colorTable(gl.COLOR_TABLE, gl.RGB, 16, gl.RGB, gl.FLOAT, fractions(48, seed));
    gl.enable(gl.COLOR_TABLE);
  },
  matrix(gl, seed) {
    gl.matrixMode(gl.COLOR);
    gl.loadMatrixf(fractions(16, seed).map((value) => value / 2));
  },
  filter(gl, seed) {
    const [width, height] = [1 + (seed % 4), 1 + (seed % 3)];
    const weights = fractions(width * height * 4, seed).map((value) => value / (width * height));
    gl.convolutionFilter2D(gl.CONVOLUTION_2D, gl.RGBA, width, height, gl.RGBA, gl.FLOAT, weights);
    const modes = [gl.REDUCE, gl.CONSTANT_BORDER, gl.REPLICATE_BORDER];
    gl.convolutionParameteri(gl.CONVOLUTION_2D, gl.CONVOLUTION_BORDER_MODE, modes[(seed >> 2) % 3]);
    gl.enable(gl.CONVOLUTION_2D);
  },
};

const COLOR_FORMATS = 'RGBA RGB BGRA BGR GREEN ALPHA LUMINANCE LUMINANCE_ALPHA'.split(' ');

/** Each returns what it read, if anything. */
const ACTIONS = {
  read: (gl, { x, width, format, type }) =>
    gl.readPixels(x, 1, width, gl.height - 1, gl[format], gl[type]),
  draw(gl, { width, format, type, seed }) {
    const bytes = noise((width * 16 + 8) * gl.height, seed);
    gl.drawPixels(width, gl.height, gl[format], gl[type], bytes);
  },
  copy(gl, { x, width, format }) {
    const type = { STENCIL_INDEX: gl.STENCIL, DEPTH_COMPONENT: gl.DEPTH }[format] ?? gl.COLOR;
    gl.copyPixels(x, 0, width, gl.height - 1, type);
  },
};

function outcome(open, tuning, job) {
  addon().tunePixelPath(FASTEST);
  const gl = open({ ...job.size, colorMode: job.colorMode });
  paint(gl, job.seed);
  addon().tunePixelPath(tuning);
  for (const stage of job.stages) STAGES[stage](gl, job.seed);
  gl.pixelStorei(gl.PACK_ALIGNMENT, job.alignment);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, job.alignment);
  gl.windowPos2i(...job.position);
  gl.pixelZoom(job.zoom, job.zoom);
  const read = ACTIONS[job.action](gl, { ...job, width: gl.width - job.x }) ?? new Uint8Array(0);
  const formats = [job.colorMode === 'index' ? 'index' : 'rgba', 'depth', 'stencil'];
  const arrays = [read, ...formats.map((format) => gl.readImage({ format }).data)];
  const error = gl.getError();
  gl.destroy();
  return { error, bytes: Buffer.concat(arrays.map((array) => new Uint8Array(array.buffer))) };
}

const jobs = (size, choices) =>
  fc.record({
    size,
    seed: fc.nat(9999),
    colorMode: fc.constantFrom('rgba', 'rgba', 'rgba', 'index'),
    action: fc.constantFrom(...Object.keys(ACTIONS)),
    stages: fc.subarray(Object.keys(STAGES), { maxLength: 2 }),
    format: fc.constantFrom(...COLOR_FORMATS, 'COLOR_INDEX', 'STENCIL_INDEX', 'DEPTH_COMPONENT'),
    type: fc.constantFrom('UNSIGNED_BYTE', 'UNSIGNED_BYTE', 'UNSIGNED_BYTE', 'FLOAT'),
    alignment: fc.constantFrom(1, 4, 8),
    x: fc.nat(3),
    position: fc.tuple(fc.nat(3), fc.nat(3)),
    zoom: fc.constantFrom(1, 1, 1, 2.5),
    ...choices,
  });

onSampledBackends('the fast paths', (open) => {
  function expectAgreement(job) {
    const general = outcome(open, GENERAL, job);
    for (const tuning of [PORTABLE, FASTEST]) {
      const { error, bytes } = outcome(open, tuning, job);
      expect([error, bytes.equals(general.bytes)]).toEqual([general.error, true]);
    }
  }
  const sides = (least, most) => {
    const side = fc.integer({ min: least, max: most });
    return fc.record({ width: side, height: side });
  };

  test('give the bytes of the general path, with and without vector units', () => {
    fc.assert(fc.property(jobs(sides(4, 70)), expectAgreement), {
      seed: 7,
      numRuns: FULL_TESTS ? 100 : 50,
    });
  });

  test('give the same bytes on images large enough for strips and threads', () => {
    const large = jobs(sides(520, 600), { colorMode: fc.constant('rgba') });
    fc.assert(fc.property(large, expectAgreement), { seed: 8, numRuns: 10 });
  });

  test.each([
    [0, 5],
    [5, 0],
  ])('a copy of several bands from row %i to row %i reads every row in time', (from, to) => {
    const [width, height] = [1024, 2200];
    const gl = open({ width, height: height + 5 });
    const picture = noise(width * height * 4, 3);
    gl.windowPos2i(0, from);
    gl.drawPixels(width, height, gl.RGBA, gl.UNSIGNED_BYTE, picture);
    gl.windowPos2i(0, to);
    gl.copyPixels(0, from, width, height, gl.COLOR);
    const copied = gl.readPixels(0, to, width, height, gl.RGBA, gl.UNSIGNED_BYTE);
    expect(Buffer.compare(copied, picture)).toBe(0);
  });

  // Each row of the benchmark, so that no path depends on the luck of the draw.
  test.each([
    ['read', 'RGBA', 'UNSIGNED_BYTE', []],
    ['read', 'RGB', 'UNSIGNED_BYTE', []],
    ['read', 'LUMINANCE', 'UNSIGNED_BYTE', []],
    ['read', 'RGBA', 'UNSIGNED_BYTE', ['scale']],
    ['read', 'RGBA', 'UNSIGNED_BYTE', ['maps']],
    ['read', 'DEPTH_COMPONENT', 'FLOAT', []],
    ['read', 'STENCIL_INDEX', 'UNSIGNED_BYTE', []],
    ['copy', 'RGBA', 'UNSIGNED_BYTE', []],
    ['copy', 'RGBA', 'UNSIGNED_BYTE', ['scale']],
    ['copy', 'RGBA', 'UNSIGNED_BYTE', ['filter']],
    ['copy', 'STENCIL_INDEX', 'UNSIGNED_BYTE', []],
    ['draw', 'RGBA', 'UNSIGNED_BYTE', []],
  ])('%s %s %s with %j', (action, format, type, stages) => {
    const job = { size: { width: 531, height: 523 }, seed: 14, colorMode: 'rgba', alignment: 4 };
    expectAgreement({ ...job, action, format, type, stages, x: 1, position: [2, 3], zoom: 1 });
  });
});
