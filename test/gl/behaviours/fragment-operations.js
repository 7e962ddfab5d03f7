const {
  BLUE,
  CLEAR,
  GREEN,
  RED,
  WHITE,
  centre,
  clearTo,
  coveredPixels,
  depthAt,
  expectColour,
  expectNear,
  fill,
  integers,
  pixelAt,
  stencilAt,
} = require('../probes');

module.exports = {
  'clear writes each clear value to its own buffer'(gl) {
    gl.clearColor(0, 0, 1, 1);
    gl.clearDepth(0.25);
    gl.clearStencil(7);
    gl.clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
    expectNear([...centre(gl), depthAt(gl, 0, 0), stencilAt(gl, 0, 0)], [...CLEAR, 0.25, 7]);
    gl.clear(gl.COLOR_BUFFER_BIT);
    expect(centre(gl)).toEqual(BLUE);
  },
  'scissor limits drawing until it is disabled'(gl) {
    gl.scissor(1, 2, 3, 2);
    gl.enable(gl.SCISSOR_TEST);
    fill(gl);
    expect([coveredPixels(gl), pixelAt(gl, 3, 3)]).toEqual([6, WHITE]);
    gl.disable(gl.SCISSOR_TEST);
    fill(gl);
    expect(coveredPixels(gl)).toBe(64);
  },
  'alphaFunc discards fragments'(gl) {
    gl.enable(gl.ALPHA_TEST);
    gl.alphaFunc(gl.GREATER, 0.5);
    gl.color4f(1, 1, 1, 0.4);
    expect(fill(gl)).toEqual(CLEAR);
    gl.color4f(1, 1, 1, 0.6);
    expect(fill(gl)).toEqual([255, 255, 255, 153]);
  },
  'depthFunc picks the comparison and depthMask guards the buffer'(gl) {
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.GREATER);
    expect(fill(gl)).toEqual(CLEAR);
    gl.depthFunc(gl.LESS);
    gl.depthMask(false);
    expect([fill(gl), depthAt(gl, 4, 4)]).toEqual([WHITE, 1]);
  },
  'the stencil test compares, updates and masks'(gl) {
    gl.enable(gl.STENCIL_TEST);
    gl.stencilFunc(gl.EQUAL, 0x35, 0xff);
    gl.stencilOp(gl.REPLACE, gl.KEEP, gl.DECR_WRAP);
    gl.stencilMask(0x0f);
    expect([fill(gl), stencilAt(gl, 4, 4)]).toEqual([CLEAR, 5]);
    gl.stencilFunc(gl.EQUAL, 0x35, 0x0f);
    expect([fill(gl), stencilAt(gl, 4, 4)]).toEqual([WHITE, 4]);
  },
  'blendFunc weighs source and destination'(gl) {
    clearTo(gl, BLUE);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    gl.color4f(1, 0, 0, 0.2);
    expectColour(fill(gl), [51, 0, 204, 214]);
  },
  'blendFuncSeparate, blendColor and blendEquation'(gl) {
    clearTo(gl, WHITE);
    gl.enable(gl.BLEND);
    gl.blendColor(0.2, 0.4, 0.6, 0.8);
    gl.blendFuncSeparate(gl.CONSTANT_COLOR, gl.ONE, gl.ZERO, gl.CONSTANT_ALPHA);
    gl.blendEquation(gl.FUNC_REVERSE_SUBTRACT);
    expectColour(fill(gl), [204, 153, 102, 204]);
  },
  'logicOp combines bits'(gl) {
    clearTo(gl, [0x0f, 0xff, 0, 0]);
    gl.enable(gl.COLOR_LOGIC_OP);
    gl.logicOp(gl.XOR);
    expect(fill(gl)).toEqual([0xf0, 0, 255, 255]);
  },
  'colorMask guards channels'(gl) {
    gl.colorMask(false, true, 0, 1);
    expect(fill(gl)).toEqual(GREEN);
  },
  'linear fog mixes by eye distance or by the fog coordinate'(gl) {
    gl.enable(gl.FOG);
    gl.fogi(gl.FOG_MODE, gl.LINEAR);
    gl.fogfv(gl.FOG_COLOR, [1, 0, 0, 1]);
    gl.translatef(0, 0, -0.4);
    expectColour(fill(gl), [255, 153, 153, 255]);
    gl.fogi(gl.FOG_COORD_SRC, gl.FOG_COORD);
    gl.fogCoordf(1);
    expect(fill(gl)).toEqual(RED);
  },
  'the secondary colour is added while COLOR_SUM is on'(gl) {
    gl.color3f(1, 0, 0);
    gl.secondaryColor3f(0, 1, 1);
    expect(fill(gl)).toEqual(RED);
    gl.enable(gl.COLOR_SUM);
    expect(fill(gl)).toEqual(WHITE);
  },
  'drawBuffer and readBuffer choose between front and back'(_, open) {
    const gl = open({ doubleBuffer: true });
    clearTo(gl, RED);
    gl.drawBuffer(gl.FRONT);
    clearTo(gl, GREEN);
    expect(centre(gl)).toEqual(RED);
    gl.readBuffer(gl.FRONT);
    expect(centre(gl)).toEqual(GREEN);
  },
  'clearIndex and indexMask act on an index buffer'(_, open) {
    const gl = open({ colorMode: 'index' });
    gl.clearIndex(0x35);
    gl.indexMask(0x0f);
    gl.clear(gl.COLOR_BUFFER_BIT);
    expect(gl.readPixels(0, 0, 1, 1, gl.COLOR_INDEX, gl.UNSIGNED_BYTE)[0]).toBe(5);
  },
  'hint is remembered'(gl) {
    gl.hint(gl.FOG_HINT, gl.NICEST);
    expect(integers(gl, 'FOG_HINT')).toEqual([gl.NICEST]);
  },
};
