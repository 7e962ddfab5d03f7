const { signatures } = require('../../dist/generated/signatures');
const { INITIAL, MINIMUM } = require('../gl/state-tables');
const { onBothBackends } = require('../support/contexts');
const { INT_MAX, expectNeeds, expectRefusal, fenced, outcomeOf } = require('./helpers');

const CLASSES = { f: Float32Array, d: Float64Array, i: Int32Array };

/** The command's stem, its type letters, the values it takes, and its leading enums. */
const BY_NAME = [
  ['fog', 'fi', 4, 'FOG_COLOR'],
  ['fog', 'fi', 1, 'FOG_DENSITY'],
  ['lightModel', 'fi', 4, 'LIGHT_MODEL_AMBIENT'],
  ['pointParameter', 'fi', 3, 'POINT_DISTANCE_ATTENUATION'],
  ...[
    ['Light', 'fi', 4, 'LIGHT0', 'POSITION'],
    ['Light', 'fi', 3, 'LIGHT0', 'SPOT_DIRECTION'],
    ['Light', 'fi', 1, 'LIGHT0', 'SPOT_CUTOFF'],
    ['Material', 'fi', 4, 'FRONT', 'EMISSION'],
    ['Material', 'fi', 3, 'FRONT', 'COLOR_INDEXES'],
    ['Material', 'fi', 1, 'FRONT', 'SHININESS'],
    ['TexEnv', 'fi', 4, 'TEXTURE_ENV', 'TEXTURE_ENV_COLOR'],
    ['TexEnv', 'fi', 1, 'TEXTURE_ENV', 'RGB_SCALE'],
    ['TexGen', 'fdi', 4, 'S', 'EYE_PLANE'],
    ['TexParameter', 'fi', 4, 'TEXTURE_2D', 'TEXTURE_BORDER_COLOR'],
    ['TexParameter', 'fi', 1, 'TEXTURE_2D', 'TEXTURE_MAX_LEVEL'],
    ['ColorTableParameter', 'fi', 4, 'COLOR_TABLE', 'COLOR_TABLE_SCALE'],
    ['ConvolutionParameter', 'fi', 4, 'CONVOLUTION_2D', 'CONVOLUTION_BORDER_COLOR'],
  ].flatMap(([stem, ...rest]) => [
    [stem[0].toLowerCase() + stem.slice(1), ...rest],
    [`get${stem}`, ...rest],
  ]),
];

onBothBackends('parameter bounds', (open) => {
  test('each array of fixed length is checked against the length in its name', () => {
    const gl = open();
    const lengthOf = (name) =>
      /Matrix/.test(name) ? 16 : Number(/(\d)u?[bsifd]v$/.exec(name)?.[1]);
    const fixed = signatures.filter(({ name }) => lengthOf(name) && /(v|Matrix[fd])$/.test(name));
    expect(fixed.length).toBeGreaterThan(100);
    for (const { name, parameters } of fixed) {
      const Class = globalThis[`${parameters.at(-1).pointer.element}Array`];
      const lead = parameters.length === 2 ? [gl.TEXTURE0] : [];
      expectNeeds(gl, Class, lengthOf(name), (array) => gl[name](...lead, array));
    }
  });

  test.each(BY_NAME)('%s{%s}v needs %i values for %s', (stem, types, length, ...names) => {
    const gl = open();
    for (const type of types) {
      const call = (array) => gl[`${stem}${type}v`](...names.map((name) => gl[name]), array);
      expectNeeds(gl, CLASSES[type], length, call);
    }
  });

  test.each([
    ['getBooleanv', Uint8Array],
    ['getIntegerv', Int32Array],
    ['getFloatv', Float32Array],
    ['getDoublev', Float64Array],
  ])('%s needs as many values as each variable has', (getter, Class) => {
    const gl = open();
    for (const [name, value] of Object.entries({ ...INITIAL, ...MINIMUM })) {
      expectNeeds(gl, Class, [value].flat().length, (array) => gl[getter](gl[name], array));
    }
  });

  test.each(['spec', 'driver'])('in %s mode, no pname at all overruns one value', (conformance) => {
    const gl = open({ conformance });
    const array = fenced(Float64Array, 1);
    const outcomes = new Set();
    for (let pname = 0; pname < 0xa000; pname++) {
      outcomes.add(outcomeOf(gl, () => gl.getDoublev(pname, array)));
    }
    expect(outcomes).toEqual(new Set([gl.INVALID_ENUM, gl.NO_ERROR, 'ERR_OSMESA_ARRAY_TOO_SHORT']));
  });

  test.each([...'fd'])('evaluator maps of type %s need their last control point', (type) => {
    const gl = open();
    const [Class, line, patch] = [CLASSES[type], gl.MAP1_VERTEX_3, gl.MAP2_COLOR_4];
    expectNeeds(gl, Class, 2 * 5 + 3, (a) => gl[`map1${type}`](line, 0, 1, 5, 3, a));
    expectNeeds(gl, Class, 4 + 2 * 9 + 4, (a) =>
      gl[`map2${type}`](patch, 0, 1, 4, 2, 0, 1, 9, 3, a),
    );
    expectNeeds(gl, Class, 3 * 3, (a) => gl[`getMap${type}v`](line, gl.COEFF, a));
    expectNeeds(gl, Class, 2 * 3 * 4, (a) => gl[`getMap${type}v`](patch, gl.COEFF, a));
    expectNeeds(gl, Class, 2, (a) => gl[`getMap${type}v`](patch, gl.ORDER, a));
    expectNeeds(gl, Class, 4, (a) => gl[`getMap${type}v`](patch, gl.DOMAIN, a));
    const wrapping = () => gl[`map1${type}`](line, 0, 1, 2 ** 30, 5, new Class(64));
    expectRefusal(wrapping, 'ARRAY_TOO_SHORT');
  });

  test.each([
    ['f', Float32Array],
    ['ui', Uint32Array],
    ['us', Uint16Array],
  ])('pixel maps of type %s need mapsize values, in and out', (type, Class) => {
    const gl = open();
    expectNeeds(gl, Class, 8, (a) => gl[`pixelMap${type}v`](gl.PIXEL_MAP_I_TO_R, 8, a));
    expectNeeds(gl, Class, 8, (a) => gl[`getPixelMap${type}v`](gl.PIXEL_MAP_I_TO_R, a));
  });

  test.each(
    Object.entries({
      BYTE: 1,
      SHORT: 2,
      INT: 4,
      FLOAT: 4,
      '2_BYTES': 2,
      '3_BYTES': 3,
      '4_BYTES': 4,
    }),
  )('callLists needs n names of type %s', (type, bytes) => {
    const gl = open();
    expectNeeds(gl, Uint8Array, 5 * bytes, (array) => gl.callLists(5, gl[type], array));
    expectRefusal(() => gl.callLists(INT_MAX, gl[type], new Uint8Array(64)), 'ARRAY_TOO_SHORT');
  });

  test.each(['Textures', 'Buffers', 'Queries'])('gen%s and its delete need n names', (kind) => {
    const gl = open();
    for (const command of [`gen${kind}`, `delete${kind}`]) {
      expectNeeds(gl, Uint32Array, 3, (array) => gl[command](3, array));
      expectRefusal(() => gl[command](2 ** 30, new Uint32Array(4)), 'ARRAY_TOO_SHORT', 'LIMIT');
      gl[command](-1, fenced(Uint32Array, 0));
      expect(gl.getError()).toBe(gl.INVALID_VALUE);
    }
  });

  test('each array of a call that takes two is checked', () => {
    const gl = open();
    gl.bindTexture(gl.TEXTURE_2D, 1);
    for (const [Class, length, call] of [
      [Uint32Array, 2, (a) => gl.prioritizeTextures(2, a, [1, 1])],
      [Float32Array, 2, (a) => gl.prioritizeTextures(2, [1, 1], a)],
      [Uint32Array, 2, (a) => gl.areTexturesResident(2, a, new Uint8Array(2))],
      [Uint8Array, 2, (a) => gl.areTexturesResident(2, [1, 1], a)],
      [Int32Array, 2, (a) => gl.multiDrawArrays(gl.POINTS, a, [1, 1], 2)],
      [Int32Array, 2, (a) => gl.multiDrawArrays(gl.POINTS, [1, 1], a, 2)],
      [Int16Array, 2, (a) => gl.rectsv(a, [1, 1])],
      [Int16Array, 2, (a) => gl.rectsv([1, 1], a)],
      [Float64Array, 4, (a) => gl.clipPlane(gl.CLIP_PLANE0, a)],
      [Float64Array, 4, (a) => gl.getClipPlane(gl.CLIP_PLANE0, a)],
    ]) {
      expectNeeds(gl, Class, length, call);
    }
  });
});
