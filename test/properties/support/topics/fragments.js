const { call, member, noise, setParameter, toggle } = require('../calls');

const POINT = {
  POINT_SIZE_MIN: (d) => d.real(0, 3),
  POINT_SIZE_MAX: (d) => d.real(3, 8),
  POINT_FADE_THRESHOLD_SIZE: (d) => d.real(0, 3),
  POINT_DISTANCE_ATTENUATION: (d) => [d.real(0.5, 1), ...d.reals(2, 0, 1)],
};
const RASTER_SWITCHES = `POINT_SMOOTH LINE_SMOOTH POLYGON_SMOOTH LINE_STIPPLE POLYGON_STIPPLE
  POINT_SPRITE CULL_FACE POLYGON_OFFSET_FILL POLYGON_OFFSET_LINE POLYGON_OFFSET_POINT`;
const TESTS = 'DEPTH_TEST DEPTH_TEST STENCIL_TEST ALPHA_TEST SCISSOR_TEST BLEND';
const OTHER_SWITCHES = `COLOR_LOGIC_OP INDEX_LOGIC_OP DITHER MULTISAMPLE SAMPLE_COVERAGE
  SAMPLE_ALPHA_TO_COVERAGE SAMPLE_ALPHA_TO_ONE`;

const rasterization = {
  groups: 'POINT_BIT LINE_BIT POLYGON_BIT POLYGON_STIPPLE_BIT HINT_BIT',
  opening: (d) => [['enable', d.pick(RASTER_SWITCHES)]],
  changes: [
    (d) => [toggle(d, RASTER_SWITCHES)],
    (d) => [[d.pick('pointSize lineWidth'), d.real(0.5, 6)]],
    (d) => [setParameter(d, 'pointParameter', [], POINT)],
    (d) => [['lineStipple', d.int(1, 3), d.int(1, 0xffff)]],
    (d) => [['polygonStipple', noise(d, 'Uint8Array', 1024, 0, 256)]],
    (d) => [call(d, 'cullFace|frontFace|polygonOffset|hint')],
    (d) => [call(d, 'polygonMode')],
  ],
};

function clear(d) {
  const bits = d.several(1, 2, () => member(d, 'ClearMask'));
  return [['clear', bits.join('|')]];
}

const fragments = {
  groups: 'COLOR_BUFFER_BIT DEPTH_BUFFER_BIT STENCIL_BUFFER_BIT SCISSOR_BIT MULTISAMPLE_BIT',
  opening: (d) => [['enable', d.pick(TESTS)]],
  changes: [
    (d) => [toggle(d, TESTS)],
    (d) => [toggle(d, OTHER_SWITCHES)],
    (d) => [call(d, 'alphaFunc|depthFunc|depthMask|colorMask|logicOp|sampleCoverage')],
    (d) => [call(d, 'blend.*')],
    (d) => [call(d, 'stencil(Func|Op)', { mask: d.int(0, 255) })],
    (d) => [[d.pick('stencilMask indexMask'), d.int(0, 255)]],
    (d) => [['scissor', d.int(-1, 5), d.int(-1, 5), d.int(6, 16), d.int(6, 16)]],
    (d) => [call(d, 'clear(Color|Depth|Stencil|Index)', { c: d.int(0, 255) })],
  ],
  draws: [clear],
};

function chooseBuffer(d, { doubleBuffer }) {
  const sides = doubleBuffer ? ['FRONT', 'BACK', 'BACK_LEFT', 'LEFT'] : ['FRONT_LEFT', 'LEFT'];
  if (d.chance()) return [['readBuffer', d.pick(sides)]];
  return [['drawBuffer', d.pick([...sides, ...sides, 'FRONT_AND_BACK', 'NONE'])]];
}

function accumulate(d, options) {
  if (!options.accumBits) return clear(d);
  return [...d.several(1, 2, () => [call(d, 'accum')]), ...d.maybe(0.5, ['accum', 'RETURN', 1])];
}

const buffers = {
  groups: 'COLOR_BUFFER_BIT PIXEL_MODE_BIT ACCUM_BUFFER_BIT',
  changes: [chooseBuffer, chooseBuffer, (d) => [call(d, 'clear(Accum|Color)|colorMask')]],
  draws: [accumulate, accumulate, clear],
};

module.exports = { buffers, fragments, rasterization };
