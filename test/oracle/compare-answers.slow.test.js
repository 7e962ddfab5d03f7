// Selection, feedback, occlusion counts and the other answers that OpenGL leaves partly open.
const { compare } = require('osmesa/oracle');
const { changed, fileOf, traceText } = require('./candidates');

const run = (scene, change) =>
  compare(scene, { candidate: changed(change), context: { width: 32, height: 32 } });

function draw(gl, mode, ...places) {
  gl.begin(mode);
  for (const [x, y, z = 0] of places) {
    gl.color3f((x + 2) / 4, (y + 2) / 4, 0);
    gl.vertex3f(x, y, z);
  }
  gl.end();
}

const QUAD = [
  [-0.6, -0.5],
  [1.4, -0.5],
  [0.7, 0.6],
  [-0.5, 0.7],
];
const quad = (gl) => draw(gl, gl.POLYGON, ...QUAD);
const loop = (gl) => draw(gl, gl.LINE_LOOP, [-0.8, -0.7], [0.8, -0.6], [0.1, 0.8]);
const grazing = (gl) => draw(gl, gl.POINTS, [0, 0], [1, 0.5]);

const fedBack =
  (figure, size = 256) =>
  (gl) => {
    gl.feedbackBuffer(size, gl['3D_COLOR'], new Float32Array(size));
    gl.renderMode(gl.FEEDBACK);
    gl.passThrough(7);
    figure(gl);
    gl.renderMode(gl.RENDER);
  };
const selected =
  (x, size = 32) =>
  (gl) => {
    gl.selectBuffer(size, new Uint32Array(size));
    gl.renderMode(gl.SELECT);
    gl.pushName(1);
    draw(gl, gl.LINES, [0, 0, -0.5], [0.5, 0, 0.25]);
    gl.loadName(2);
    draw(gl, gl.POINTS, [x, 0]);
    gl.renderMode(gl.RENDER);
  };
function counted(gl) {
  gl.beginQuery(gl.SAMPLES_PASSED, 1);
  quad(gl);
  quad(gl);
  gl.endQuery(gl.SAMPLES_PASSED);
  gl.getQueryObjectuiv(1, gl.QUERY_RESULT);
}
const minified = (gl) => {
  [8, 4, 2, 1].forEach((side, level) =>
    gl.texImage2D(
      gl.TEXTURE_2D,
      level,
      gl.RGBA,
      side,
      side,
      0,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      new Uint8Array(4 * side * side).fill(60 * level),
    ),
  );
  gl.enable(gl.TEXTURE_2D);
  gl.texGeni(gl.S, gl.TEXTURE_GEN_MODE, gl.OBJECT_LINEAR);
  gl.texGenfv(gl.S, gl.OBJECT_PLANE, [3, 3, 0, 0]);
  gl.enable(gl.TEXTURE_GEN_S);
  gl.rectf(-1, -1, 1, 1);
};
const biased = (bias) =>
  `(gl) => (gl.texEnvf(gl.TEXTURE_FILTER_CONTROL, gl.TEXTURE_LOD_BIAS, ${bias}), {})`;

const shifted = (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x + 0.004, y - 0.003, z) });
const unclosed = (gl) => ({
  begin: (mode) => gl.begin(mode === gl.LINE_LOOP ? gl.LINE_STRIP : mode),
});
const startsElsewhere = (gl, _, kept = []) => ({
  color3f: (...color) => kept.push(() => gl.color3f(...color)),
  vertex3f: (...place) => kept.push(() => gl.vertex3f(...place)),
  end: () => [[...kept.slice(2), ...kept.slice(0, 2)].forEach((call) => call()), gl.end()],
});

test.each([
  ['a polygon that starts at another vertex', fedBack(quad), startsElsewhere],
  ['a point on the border in feedback', fedBack(grazing), shifted],
  ['an overflow of feedback', fedBack(quad, 12), startsElsewhere],
  [
    'the end of a clipped line',
    fedBack((gl) => draw(gl, gl.LINES, [0.8, 0.5, -0.8], [-0.2, 1.1, 0.2])),
    shifted,
  ],
  [
    'a polygon in the far plane',
    fedBack((gl) => draw(gl, gl.POLYGON, ...QUAD.map(([x, y]) => [x, y, 1]))),
    (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x, y, z + 1e-6) }),
  ],
  ['a hit on the border', selected(1), shifted],
  ['an overflow of hits', selected(0, 6), shifted],
  [
    'low bits of the depths of a hit',
    selected(0),
    (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x, y, z + 1e-5) }),
  ],
  ['a count that differs by edge pixels', counted, shifted],
  [
    'a count while colours are taken over',
    counted,
    (gl) => ({ color3f: (r, g, b) => gl.color3f(r, g, b + 1 / 255) }),
  ],
  [
    'a counter without bits',
    counted,
    () => ({
      getQueryiv: (_, __, out) => out.fill(0),
      getQueryObjectuiv: (_, __, out) => out.fill(0),
    }),
  ],
  [
    'other generated names',
    (gl) => [gl.genTextures(2), gl.isList(gl.genLists(1))],
    () => ({ genTextures: (_, out) => out.set([9, 7]), genLists: () => 5 }),
  ],
  [
    'a half that is rounded down',
    (gl) => [gl.fogf(gl.FOG_END, 2.5), gl.getIntegerv(gl.FOG_END)],
    () => ({ getIntegerv: (_, out) => out.fill(2) }),
  ],
  ['a level of detail that is a little higher', minified, biased(0.5)],
  [
    'a line that is drawn twice',
    (gl) => [loop(gl), loop(gl)],
    (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x, y + 0.04, z) }),
  ],
])('%s is no difference', async (_, scene, change) => {
  expect(await run(scene, change)).toEqual({ verdict: 'match' });
});

test.each([
  ['feedback', fedBack(quad), () => ({ passThrough() {} })],
  ['feedback', fedBack(quad), (gl) => ({ color3f: (r, g) => gl.color3f(r, g, 0.1) })],
  ['feedback', fedBack(quad), (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x, y + 0.05, z) })],
  ['feedback', fedBack(loop), unclosed],
  [
    'result',
    fedBack(loop, 12),
    (gl) => ({ renderMode: (mode) => Math.max(0, gl.renderMode(mode)) }),
  ],
  ['selection', selected(0), (gl) => ({ loadName: (name) => gl.pushName(name) })],
  ['selection', selected(0), (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(x, y, -z) })],
  [
    'selection',
    selected(1.2),
    (gl) => ({ vertex3f: (x, y, z) => gl.vertex3f(Math.min(x, 0.9), y, z) }),
  ],
  [
    'output',
    counted,
    (gl) => ({ getQueryObjectuiv: (...all) => (gl.getQueryObjectuiv(...all)[0] *= 0.9) }),
  ],
  ['output', (gl) => gl.genTextures(2), () => ({ genTextures: (_, out) => out.fill(3) })],
  ['color', loop, unclosed],
  ['color', minified, biased(2)],
])('a difference of %s is seen (%#)', async (what, scene, change) => {
  expect(await run(scene, change)).toMatchObject({ verdict: 'differs', difference: { what } });
});

test('the buffer of a trace is compared, though it has no id', async () => {
  const trace = traceText([
    ['selectBuffer', 8, { array: 'Uint32Array', length: 8 }],
    ['renderMode', 'SELECT'],
    ['pushName', 4],
    ['rectf', 0, 0, 0.5, 0.5],
    ['renderMode', 'RENDER'],
  ]);
  const outcome = await run(fileOf('trace.jsonl', trace), (gl) => ({
    pushName: () => gl.pushName(5),
  }));
  expect(outcome).toMatchObject({ call: { line: 6 }, difference: { what: 'selection' } });
});
