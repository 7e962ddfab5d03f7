const path = require('node:path');
const { onBothBackends } = require('../support/contexts');
const { firstFault } = require('./support/run-case');
const { suiteModule } = require('./support/suite');

const { constants } = require(
  path.join(path.dirname(require.resolve('osmesa')), 'generated', 'constants'),
);
const { Script } = suiteModule('script');
const { COLOR_MASK, COLOR_OPERATIONS, FOG, GEOMETRY_STATE, INDEX_OPERATIONS, TESTS, TEXTURING } =
  suiteModule('operations');
const settings = suiteModule('settings');

/** Sets as much as it can of the state that an emulation might borrow. */
function clutter(gl) {
  const s = new Script('clutter');
  const effects = [
    TEXTURING,
    FOG,
    COLOR_MASK,
    ...[TESTS, COLOR_OPERATIONS, INDEX_OPERATIONS].flatMap(Object.values),
  ];
  s.call('bindTexture', 'TEXTURE_2D', 3);
  for (const { calls } of effects) s.callAll(calls);
  s.moveTo(3, 3, 0.3);
  s.callAll([
    ...GEOMETRY_STATE,
    ['color4f', 0.1, 0.2, 0.3, 0.4],
    ['indexi', 77],
    ['texCoord2f', 5, 6],
    ['normal3f', 1, 2, 3],
    ['enable', 'COLOR_MATERIAL'],
  ]);
  for (const setUp of [settings.everyStage, settings.palette, settings.stencilMap]) setUp(s);
  s.transfer({ DEPTH_SCALE: 0.5, INDEX_OFFSET: 3 });
  for (const prefix of ['PACK', 'UNPACK'])
    s.store(prefix, { ...settings.SCATTERED, SWAP_BYTES: 1 });
  s.callAll([
    ['pixelZoom', 1.5, -2],
    ['matrixMode', 'TEXTURE'],
    ['rotatef', 30, 0, 0, 1],
    ['clearIndex', 5],
    ['stencilMask', 0x3c],
  ]);
  s.callAll([
    ['bindBuffer', 'ARRAY_BUFFER', 4],
    ['enableClientState', 'NORMAL_ARRAY'],
    ['clientActiveTexture', 'TEXTURE1'],
  ]);
  expect(firstFault(gl, s.calls)).toBeUndefined();
}

/** Pushes until each stack overflows, so that none has room for a push of the addon's own. */
function fillStacks(gl) {
  const fill = (push) => {
    do push();
    while (gl.getError() === gl.NO_ERROR);
  };
  for (const mode of [gl.COLOR, gl.MODELVIEW, gl.PROJECTION, gl.TEXTURE]) {
    gl.matrixMode(mode);
    fill(() => gl.pushMatrix());
  }
  fill(() => gl.pushAttrib(gl.ALL_ATTRIB_BITS));
  fill(() => gl.pushClientAttrib(gl.CLIENT_ALL_ATTRIB_BITS));
}

/** Every value that a glGet gives, the state of the texture in use, and which names are taken. */
function snapshot(gl) {
  const state = {};
  for (const [name, value] of Object.entries(constants)) {
    const values = gl.getDoublev(value, new Float64Array(256));
    if (gl.getError() === gl.NO_ERROR) state[name] = values.subarray(0, 16).join();
  }
  for (const name of ['TEXTURE_MIN_FILTER', 'TEXTURE_MAG_FILTER', 'TEXTURE_WRAP_S'])
    state[name] = gl.getTexParameteriv(gl.TEXTURE_2D, gl[name]).join();
  for (const name of ['TEXTURE_ENV_MODE', 'TEXTURE_ENV_COLOR'])
    state[name] = gl.getTexEnvfv(gl.TEXTURE_ENV, gl[name]).join();
  state.material = gl.getMaterialfv(gl.FRONT, gl.DIFFUSE).join();
  state.plane = gl.getClipPlane(gl.CLIP_PLANE0).join();
  state.map = gl.getPixelMapfv(gl.PIXEL_MAP_R_TO_R, new Float32Array(256)).join();
  state.names = Array.from({ length: 12 }, (_, name) => [
    gl.isTexture(name),
    gl.isList(name),
    gl.isBuffer(name),
    gl.isQuery(name),
  ]).join();
  return state;
}

/** Calls that change no state but the frame buffer and the texels, by name. */
function operationsOf(gl) {
  const memory = new Uint8Array(4096);
  const ownFormat = gl.options.colorMode === 'index' ? gl.COLOR_INDEX : gl.RGBA;
  const formats = {
    ownFormat,
    DEPTH_COMPONENT: gl.DEPTH_COMPONENT,
    STENCIL_INDEX: gl.STENCIL_INDEX,
  };
  return [
    ...['COLOR', 'DEPTH', 'STENCIL'].map((type) => [
      `copy ${type}`,
      () => gl.copyPixels(0, 0, 4, 4, gl[type]),
    ]),
    ...Object.entries(formats).flatMap(([name, format]) => [
      [`read ${name}`, () => gl.readPixels(0, 0, 4, 4, format, gl.SHORT, memory)],
      [`draw ${name}`, () => gl.drawPixels(4, 4, format, gl.SHORT, memory)],
    ]),
    ['draw bits', () => gl.drawPixels(4, 4, gl.STENCIL_INDEX, gl.BITMAP, memory)],
    ['bitmap', () => gl.bitmap(4, 4, 0, 0, 0, 0, memory)],
    ['clear', () => gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)],
    ['polygon', () => gl.rectf(0, 0, 1, 1)],
    ['upload', () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGB, gl.SHORT, memory)],
    ['copy to texture', () => gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, 2, 2)],
    ['get texture', () => gl.getTexImage(gl.TEXTURE_2D, 0, gl.RGB, gl.SHORT, memory)],
  ];
}

onBothBackends('emulated calls', (open) => {
  describe.each([
    { colorMode: 'rgba' },
    { colorMode: 'index' },
    { samples: 4, doubleBuffer: true },
  ])('in a context with %j', (options) => {
    test('change no state and raise no error, even when every stack is full', () => {
      const gl = open(options);
      clutter(gl);
      fillStacks(gl);
      const before = snapshot(gl);
      expect(Object.keys(before).length).toBeGreaterThan(300);
      for (const [name, operate] of operationsOf(gl)) {
        operate();
        expect([name, gl.getError()]).toEqual([name, gl.NO_ERROR]);
        expect({ after: name, ...snapshot(gl) }).toEqual({ after: name, ...before });
      }
    });

    test('keep an error that is waiting to be read', () => {
      const gl = open(options);
      clutter(gl);
      for (const [name, operate] of operationsOf(gl)) {
        gl.lineWidth(-1);
        operate();
        expect([name, gl.getError(), gl.getError()]).toEqual([name, gl.INVALID_VALUE, gl.NO_ERROR]);
      }
    });

    test('change no state when they are compiled, or when the list runs', () => {
      const gl = open(options);
      clutter(gl);
      gl.newList(100, gl.COMPILE);
      for (const [, operate] of operationsOf(gl)) operate();
      gl.endList();
      const before = snapshot(gl);
      gl.callList(100);
      expect(gl.getError()).toBe(gl.NO_ERROR);
      expect(snapshot(gl)).toEqual(before);
      const untouched = open(options);
      clutter(untouched);
      expect(before).toEqual(snapshot(untouched));
    });
  });
});
