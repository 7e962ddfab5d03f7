const { SIDE, UNITS, enumGroups } = require('./calls');
const { differences } = require('./same');
const { Session } = require('./session');
const { ITEMS, readState } = require('./state');
const { get } = require('./state/items');
const { restore } = require('./state/restore');
const { levelsOf } = require('./topics/texture-images');

const NAMES = Array.from({ length: 32 }, (_, at) => at + 1);
const WRITABLE = ITEMS.filter(({ groups }) => groups.length > 0);
const NO_IMAGE = ['RGBA', 'UNSIGNED_BYTE', [0]];

const DELETIONS = [
  ['endQuery', 'SAMPLES_PASSED'],
  ['deleteLists', 1, 2000],
  ...['Textures', 'Buffers', 'Queries', 'Framebuffers', 'Renderbuffers'].map((kind) => [
    `delete${kind}`,
    NAMES.length,
    NAMES,
  ]),
];

function emptyTexture(target) {
  const dimensions = Number(/(\d)D/.exec(target)?.[1] ?? 2);
  const sides = Array(dimensions).fill(0);
  return levelsOf(target).map((level) => [
    ...[`texImage${dimensions}D`, target, level, 'RGBA', ...sides, 0],
    ...['RGBA', 'UNSIGNED_BYTE', null],
  ]);
}

function initialMap(map, [...values]) {
  const coefficients = values.slice(0, map.startsWith('MAP1') ? -3 : -6);
  const axis = [0, 1, coefficients.length, 1];
  if (map.startsWith('MAP1')) return ['map1f', map, ...axis, coefficients];
  return ['map2f', map, ...axis, ...axis, coefficients];
}

/** Calls that undo what no attribute group holds. */
const clearances = (initial) => [
  ...enumGroups.TextureImageTarget.flatMap(emptyTexture),
  ...enumGroups.MapTarget.map((map) => initialMap(map, initial.get(`the map ${map}`))),
  ...enumGroups.PixelMapName.map((map) => ['pixelMapfv', map, 1, [0]]),
  ...enumGroups.ColorTableOrProxy.map((table) => ['colorTable', table, 'RGBA', 0, ...NO_IMAGE]),
  ['convolutionFilter1D', 'CONVOLUTION_1D', 'RGBA', 0, ...NO_IMAGE],
  ['convolutionFilter2D', 'CONVOLUTION_2D', 'RGBA', 0, 0, ...NO_IMAGE],
  ['separableFilter2D', 'SEPARABLE_2D', 'RGBA', 0, 0, ...NO_IMAGE, [0]],
  ...enumGroups.HistogramOrProxy.map((target) => ['histogram', target, 0, 'RGBA', false]),
  ['minmax', 'MINMAX', 'RGBA', false],
  ['selectBuffer', 0, new Uint32Array(0)],
  ['feedbackBuffer', 0, '2D', new Float32Array(0)],
  ['windowPos2i', 0, 0],
];

function popAll(gl, depth, pop, least) {
  for (let [left] = get(gl, depth); left > least; left--) gl[pop]();
}

function resetMatrix(gl, mode) {
  gl.matrixMode(gl[mode]);
  popAll(gl, `${mode === 'COLOR' ? 'COLOR_MATRIX' : mode}_STACK_DEPTH`, 'popMatrix', 1);
  gl.loadIdentity();
}

/** Takes a context back to its `initial` state, and says whether that worked. */
function reset(gl, initial) {
  const session = new Session(gl);
  popAll(gl, 'ATTRIB_STACK_DEPTH', 'popAttrib', 0);
  popAll(gl, 'CLIENT_ATTRIB_STACK_DEPTH', 'popClientAttrib', 0);
  session.runAll(DELETIONS);
  for (const mode of ['MODELVIEW', 'PROJECTION', 'COLOR']) resetMatrix(gl, mode);
  for (let unit = 0; unit < UNITS; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    resetMatrix(gl, 'TEXTURE');
  }
  const items = new Set(WRITABLE.filter(({ label }) => initial.has(label)));
  restore(session, { items, values: initial });
  session.runAll(clearances(initial));
  gl.resize(SIDE, SIDE);
  gl.getError();
  // What a proxy was last asked has no effect on later calls.
  const left = differences(readState(gl), initial).filter((text) => !text.includes('PROXY'));
  return left.length === 0;
}

module.exports = { reset };
