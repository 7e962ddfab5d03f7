const { call, command, member, noise, textureUnit } = require('../calls');
const { primitive } = require('./vertices');

const ELEMENTS = 128;
const WIDEST_STRIDE = 64;
const BYTES = (ELEMENTS + 1) * WIDEST_STRIDE;
/** The first two always keep their size and kind of data, so that no draw reaches past them. */
const BUFFERS = { vertices: 1, indices: 2, spare: 3 };

const VIEWS = {
  BYTE: Int8Array,
  UNSIGNED_BYTE: Uint8Array,
  SHORT: Int16Array,
  UNSIGNED_SHORT: Uint16Array,
  INT: Int32Array,
  UNSIGNED_INT: Uint32Array,
  FLOAT: Float32Array,
  DOUBLE: Float64Array,
};

/** `scaled` arrays use the whole range of an integer type. */
const ARRAYS = {
  VERTEX_ARRAY: { method: 'vertexPointer', sizes: [2, 3, 4], types: 'CoordinateType' },
  TEXTURE_COORD_ARRAY: { method: 'texCoordPointer', sizes: [1, 2, 3, 4], types: 'CoordinateType' },
  COLOR_ARRAY: { method: 'colorPointer', sizes: [3, 4], types: 'ColorArrayType', scaled: true },
  SECONDARY_COLOR_ARRAY: {
    method: 'secondaryColorPointer',
    sizes: [3],
    types: 'ColorArrayType',
    scaled: true,
  },
  NORMAL_ARRAY: { method: 'normalPointer', types: 'NormalArrayType', scaled: true },
  INDEX_ARRAY: { method: 'indexPointer', types: 'IndexArrayType', range: [0, 255] },
  FOG_COORD_ARRAY: { method: 'fogCoordPointer', types: 'FogArrayType' },
  EDGE_FLAG_ARRAY: { method: 'edgeFlagPointer', range: [0, 2] },
};

function arrayData(d, type, { scaled, range } = {}) {
  const { name, BYTES_PER_ELEMENT: size } = VIEWS[type];
  const isReal = name.startsWith('Float');
  const wholeRange = isReal ? [0, 1] : [0, 256 ** size];
  const inView = isReal ? [-0.9, d.pick([0.9, 1.2])] : [-1.9, 1.9];
  return noise(d, name, BYTES / size, ...(range ?? (scaled ? wholeRange : inView)));
}

function enableArray(d, array) {
  const { method, sizes = [0], types } = ARRAYS[array];
  const inBuffer = d.chance(0.25);
  const plainType = types ? d.pick(['FLOAT', member(d, types)]) : 'UNSIGNED_BYTE';
  const type = inBuffer ? 'FLOAT' : plainType;
  const pointer = inBuffer ? 4 * d.int(0, 4) : arrayData(d, type, ARRAYS[array]);
  const stride = d.pick([0, 0, 32, WIDEST_STRIDE]);
  return [
    ...(array === 'TEXTURE_COORD_ARRAY' ? [['clientActiveTexture', textureUnit(d)]] : []),
    ['bindBuffer', 'ARRAY_BUFFER', inBuffer ? BUFFERS.vertices : 0],
    call(d, method, { size: d.pick(sizes), type, stride, pointer }),
    [d.chance(0.9) ? 'enableClientState' : 'enable', array],
  ];
}

const anyArray = (d) => d.pick(Object.keys(ARRAYS));

/**
 * `getPointerv` gives an array without the offset of an attribute in it. So a program whose
 * pointers must be read and set again interleaves only in a buffer object.
 */
function interleave(d, { style }) {
  const inBuffer = style === 'nested' || d.chance(0.3);
  const pointer = inBuffer ? 4 * d.int(0, 4) : arrayData(d, 'FLOAT');
  return [
    ['bindBuffer', 'ARRAY_BUFFER', inBuffer ? BUFFERS.vertices : 0],
    call(d, 'interleavedArrays', { stride: d.pick([0, WIDEST_STRIDE]), pointer }),
  ];
}

function setUp(d, options) {
  if (d.chance(0.2)) return interleave(d, options);
  const shade = options.colorMode === 'index' ? 'INDEX_ARRAY' : 'COLOR_ARRAY';
  const arrays = ['VERTEX_ARRAY', ...d.maybe(0.7, shade), ...d.maybe(0.4, anyArray(d))];
  return arrays.flatMap((array) => enableArray(d, array));
}

const anyCount = (d) => d.pick([d.int(0, 12), d.int(3, 12), d.int(3, 12), 96, 108]);

function drawElements(d) {
  const [type, inBuffer] = [member(d, 'ElementType'), d.chance(0.3)];
  const some = () => (inBuffer ? 4 * d.int(0, 8) : noise(d, VIEWS[type].name, 108, 0, ELEMENTS));
  const name = command(d, '(draw|drawRange|multiDraw)Elements');
  const given = name.startsWith('multi')
    ? { count: [anyCount(d), d.int(0, 6)], indices: [some(), some()], primcount: 2 }
    : { count: anyCount(d), indices: some(), start: 0, end: ELEMENTS - 1 };
  return [
    ['bindBuffer', 'ELEMENT_ARRAY_BUFFER', inBuffer ? BUFFERS.indices : 0],
    call(d, name, { type, ...given }),
  ];
}

const DRAWS = [
  (d) => [call(d, 'drawArrays', { first: d.int(0, 20), count: anyCount(d) })],
  (d) => [
    call(d, 'multiDrawArrays', { first: [0, 9], count: [d.int(0, 6), anyCount(d)], primcount: 2 }),
  ],
  drawElements,
  drawElements,
  (d) =>
    primitive(
      member(d, 'Primitive'),
      d.several(3, Math.max(anyCount(d), 3), () => [['arrayElement', d.int(0, ELEMENTS - 1)]]),
    ),
];
const arrayDraw = (d) => d.pick(DRAWS)(d);

function useBuffer(d) {
  const [target, data] = ['ARRAY_BUFFER', arrayData(d, 'FLOAT')];
  const range = { target, offset: 4 * d.int(0, 8), size: 64 };
  const use = d.pick([
    [call(d, 'bufferData', { target, size: BYTES, data })],
    [call(d, 'bufferSubData', { ...range, data })],
    [call(d, 'getBuffer(SubData|Parameteriv|Pointerv)', range)],
    [call(d, 'mapBuffer', { target }), ...d.maybe(0.3, ...DRAWS[0](d)), ['unmapBuffer', target]],
  ]);
  return [['bindBuffer', target, BUFFERS.vertices], ...use];
}

const spareBuffer = (d) => [
  ['bindBuffer', d.pick('ARRAY_BUFFER ELEMENT_ARRAY_BUFFER'), BUFFERS.spare],
  ['deleteBuffers', 1, [BUFFERS.spare]],
  ['genBuffers', 1],
];

/** Every program starts with these. */
function fillBuffers(d) {
  const indices = noise(d, 'Uint32Array', ELEMENTS, 0, ELEMENTS);
  return [
    ['bindBuffer', 'ARRAY_BUFFER', BUFFERS.vertices],
    ['bufferData', 'ARRAY_BUFFER', BYTES, arrayData(d, 'FLOAT'), 'STATIC_DRAW'],
    ['bindBuffer', 'ELEMENT_ARRAY_BUFFER', BUFFERS.indices],
    ['bufferData', 'ELEMENT_ARRAY_BUFFER', 4 * ELEMENTS, indices, 'STATIC_DRAW'],
  ];
}

const arrays = {
  groups: 'CURRENT_BIT',
  opening: setUp,
  changes: [
    (d) => enableArray(d, anyArray(d)),
    (d) => [[d.chance(0.8) ? 'disableClientState' : 'disable', anyArray(d)]],
    (d) => [['clientActiveTexture', textureUnit(d)]],
    (d) => (d.chance(0.7) ? useBuffer(d) : spareBuffer(d)),
    setUp,
  ],
  draws: [arrayDraw, (d, options) => [...setUp(d, options), ...arrayDraw(d)]],
};

module.exports = { ARRAYS, BUFFERS, arrayDraw, arrays, fillBuffers };
