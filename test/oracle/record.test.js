const { readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const { record, replay } = require('osmesa/oracle');
const { inFullRun } = require('../support/full-run');
const { ROOT, succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLANK = [0, 0, 0, 0];
const newPath = () => join(scratchFolder(), 'trace.jsonl');
const linesOf = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const leftHalf = () => new Float32Array([-1, -1, 0, -1, 0, 1, -1, 1]);
const picture = (gl) =>
  ['rgba', 'depth', 'stencil'].map((format) => {
    const { data } = gl.readImage({ format });
    return Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString('base64');
  });

/** Records and replays a scene, expects the same buffers, and gives the outer bottom pixels. */
async function roundTrip(scene, options = {}) {
  const path = newPath();
  const gl = record(path, { width: 8, height: 8, ...options });
  scene(gl);
  const recorded = picture(gl);
  gl.destroy();
  const again = await replay(path);
  expect(picture(again)).toEqual(recorded);
  const corners = [0, again.width - 1].map((x) => [
    ...again.readPixels(x, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE),
  ]);
  again.destroy();
  return corners;
}

function drawBothHalves(gl, draw, moveRight) {
  gl.enableClientState(gl.VERTEX_ARRAY);
  gl.color3f(1, 0, 0);
  draw();
  moveRight();
  gl.color3f(0, 1, 0);
  draw();
}

test('a trace names its calls and constants, the options and the Mesa version', () => {
  const path = newPath();
  const gl = record(path, { width: 3, height: 2, stencilBits: 0 });
  const { mesaVersion } = gl.info;
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.begin(gl.POINTS);
  gl.vertex2fv(new Float32Array([0.1, 0.7]));
  gl.end();
  gl.blendFunc(gl.ONE, gl.ZERO);
  expect(() => gl.color3fv([1])).toThrow(RangeError);
  gl.readPixels(0, 0, 1, 1, gl.RGB, gl.FLOAT);
  gl.readImage();
  gl.destroy();
  const [header, clear, ...calls] = linesOf(path);
  expect(header).toMatchObject({
    version: 1,
    mesaVersion,
    context: { width: 3, height: 2, stencilBits: 0 },
  });
  expect(clear[1].split('|').sort()).toEqual(['COLOR_BUFFER_BIT', 'DEPTH_BUFFER_BIT']);
  expect(calls).toEqual([
    ['begin', 'POINTS'],
    ['vertex2fv', { array: 'Float32Array', data: [0.1, 0.7] }],
    ['end'],
    ['blendFunc', 'ONE', 'ZERO'],
    ['readPixels', 0, 0, 1, 1, 'RGB', 'FLOAT', { out: 'Float32Array', length: 3 }],
  ]);
});

test.each([
  ['drawArrays', (gl) => gl.drawArrays(gl.QUADS, 0, 4)],
  ['drawElements', (gl) => gl.drawElements(gl.QUADS, 4, gl.UNSIGNED_SHORT, [0, 1, 2, 3])],
  [
    'multiDrawElements',
    (gl) =>
      gl.multiDrawElements(gl.QUADS, [4], gl.UNSIGNED_BYTE, [new Uint8Array([0, 1, 2, 3])], 1),
  ],
  [
    'arrayElement',
    (gl) => [gl.begin(gl.QUADS), [0, 1, 2, 3].map((at) => gl.arrayElement(at)), gl.end()],
  ],
])('a client array that changes between two uses of %s', async (_, draw) => {
  const corners = await roundTrip((gl) => {
    const vertices = leftHalf();
    gl.vertexPointer(2, gl.FLOAT, 0, vertices);
    drawBothHalves(
      gl,
      () => draw(gl),
      () => [0, 2, 4, 6].forEach((at) => vertices[at]++),
    );
  });
  expect(corners).toEqual([RED, GREEN]);
});

test('a client array that changes while it is pushed', async () => {
  const corners = await roundTrip((gl) => {
    const vertices = leftHalf();
    gl.vertexPointer(2, gl.FLOAT, 0, vertices);
    drawBothHalves(
      gl,
      () => gl.drawArrays(gl.QUADS, 0, 4),
      () => {
        gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
        gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array(8));
        gl.normalPointer(gl.FLOAT, 0, new Float32Array(12));
        for (const at of [0, 2, 4, 6]) vertices[at]++;
        gl.popClientAttrib();
      },
    );
  });
  expect(corners).toEqual([RED, GREEN]);
});

test('writes to a mapped buffer', async () => {
  const corners = await roundTrip((gl) => {
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.genBuffers(1)[0]);
    gl.bufferData(gl.ARRAY_BUFFER, 32, leftHalf(), gl.DYNAMIC_DRAW);
    gl.vertexPointer(2, gl.FLOAT, 0, 0);
    drawBothHalves(
      gl,
      () => gl.drawArrays(gl.QUADS, 0, 4),
      () => {
        new Float32Array(gl.mapBuffer(gl.ARRAY_BUFFER, gl.WRITE_ONLY)).set([
          0, -1, 1, -1, 1, 1, 0, 1,
        ]);
        gl.unmapBuffer(gl.ARRAY_BUFFER);
      },
    );
  });
  expect(corners).toEqual([RED, GREEN]);
});

test('images too long for one line, a resize and a swap', async () => {
  const corners = await roundTrip(
    (gl) => {
      gl.resize(700, 600);
      const image = new Uint32Array(700 * 600).map((_, at) => Math.imul(at, 2654435761));
      gl.drawPixels(700, 600, gl.RGBA, gl.UNSIGNED_BYTE, new DataView(image.buffer));
      image.fill(0xff0000ff, 0, 699).fill(0xff00ff00, 699, 700);
      gl.drawPixels(700, 600, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8_REV, image);
      gl.swapBuffers();
      gl.readBuffer(gl.FRONT);
    },
    { doubleBuffer: true },
  );
  expect(corners).toEqual([RED, GREEN]);
});

test('recording leaves errors and display lists as they would be', async () => {
  const corners = await roundTrip((gl) => {
    gl.newList(1, gl.COMPILE);
    gl.enableClientState(gl.VERTEX_ARRAY);
    gl.vertexPointer(2, gl.FLOAT, 0, leftHalf());
    gl.color3ub(255, 0, 0);
    gl.drawArrays(gl.QUADS, 0, 4);
    gl.endList();
    expect(gl.getError()).toBe(gl.NO_ERROR);
    gl.vertexPointer(7, gl.FLOAT, 0, leftHalf());
    expect([gl.getError(), gl.getError()]).toEqual([gl.INVALID_VALUE, gl.NO_ERROR]);
    gl.callList(1);
  });
  expect(corners).toEqual([RED, BLANK]);
});

test('every bit of an array of any class comes back', async () => {
  const classes = [
    Int8Array,
    Uint16Array,
    Int32Array,
    Float32Array,
    Float64Array,
    Uint8ClampedArray,
  ];
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 128, 255)), {
    minLength: 32,
    maxLength: 32,
  });
  const property = fc.asyncProperty(fc.constantFrom(...classes), bytes, async (Class, values) => {
    const path = newPath();
    const gl = record(path, { width: 1, height: 1 });
    gl.bindBuffer(gl.ARRAY_BUFFER, 1);
    gl.bufferData(gl.ARRAY_BUFFER, 24, new Class(new Uint8Array(values).buffer, 8), gl.STATIC_DRAW);
    gl.destroy();
    const again = await replay(path);
    expect([...again.getBufferSubData(gl.ARRAY_BUFFER, 0, 24, new Uint8Array(24))]).toEqual(
      values.slice(8),
    );
    again.destroy();
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('an array that has not changed is written once', () => {
  const path = newPath();
  const gl = record(path, { width: 8, height: 8 });
  const vertices = new Float32Array(3000).map(Math.random);
  gl.enableClientState(gl.VERTEX_ARRAY);
  for (let frame = 0; frame < 50; frame++) {
    gl.vertexPointer(3, gl.FLOAT, 0, vertices);
    gl.drawArrays(gl.POINTS, 0, 1000);
  }
  gl.destroy();
  expect(statSync(path).size).toBeLessThan(2 * JSON.stringify([...vertices]).length);
});

inFullRun(() => {
  test('a trace far larger than the heap is recorded, finished on exit, and replayed', () => {
    const path = newPath();
    const node = (script) =>
      succeed(process.execPath, ['--max-old-space-size=24', '-e', script, path], { cwd: ROOT });
    node(`const gl = require('osmesa/oracle').record(process.argv[1], { width: 1, height: 1 });
    for (let at = 1; at <= 1e6; at++) gl.color4d(at / 3e6, at / 7e6, at / 9e6, at / 1e6);`);
    expect(statSync(path).size).toBeGreaterThan(60e6);
    const alpha = node(`require('osmesa/oracle').replay(process.argv[1])
    .then((gl) => console.log(String(gl.getFloatv(gl.CURRENT_COLOR)[3])))`);
    expect(alpha).toBe('1\n');
  });
});

test('a path that cannot be written is named', () => {
  const path = join(scratchFolder(), 'missing', 'trace.jsonl');
  expect(() => record(path, { width: 1, height: 1 })).toThrow(`cannot write the trace ${path}`);
});
