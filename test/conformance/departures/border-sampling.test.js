// The addon's sampling and texture functions, against Mesa's fixed function: a border of one colour
// must give what TEXTURE_BORDER_COLOR gives a texture without a border.
const fc = require('fast-check');
const { onBothBackends } = require('../../support/contexts');

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const RUNS = Number(process.env.CONFORMANCE_RUNS ?? 12);
const BORDER = [51, 102, 204, 153];
const SIDE = 4;

const oneOf = (names) => fc.constantFrom(...names.trim().split(/\s+/));
const three = (arbitrary) => fc.tuple(arbitrary, arbitrary, arbitrary);
const source = oneOf('TEXTURE CONSTANT PRIMARY_COLOR PREVIOUS TEXTURE0');
const COMBINERS = 'REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT';

const units = fc.record({
  target: oneOf('1D 2D 2D 3D CUBE_MAP'),
  format: oneOf(
    'ALPHA8 LUMINANCE8 LUMINANCE8_ALPHA8 INTENSITY8 RGB8 RGBA8 RGBA8 DEPTH_COMPONENT16',
  ),
  wraps: three(oneOf('CLAMP REPEAT CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT')),
  filter: oneOf('NEAREST LINEAR'),
  levels: fc.constantFrom('', '_MIPMAP_NEAREST', '_MIPMAP_LINEAR'),
  lod: fc.constantFrom(-1, 0.75, 1.25, 3),
  depthMode: oneOf('LUMINANCE INTENSITY ALPHA'),
  comparison: oneOf('NONE LEQUAL GREATER ALWAYS'),
  mode: oneOf('REPLACE MODULATE DECAL BLEND ADD COMBINE COMBINE'),
  combineRgb: oneOf(`${COMBINERS} DOT3_RGB DOT3_RGBA`),
  combineAlpha: oneOf(COMBINERS),
  rgb: three(
    fc.tuple(source, oneOf('SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA')),
  ),
  alpha: three(fc.tuple(source, oneOf('SRC_ALPHA ONE_MINUS_SRC_ALPHA'))),
  scale: fc.constantFrom(1, 2),
});
const scenes = fc.record({
  units: fc.array(units, { minLength: 1, maxLength: 2 }),
  fog: oneOf('NONE LINEAR EXP EXP2'),
  sums: fc.boolean(),
});

function defineImage(gl, target, dimensions, level, format, border) {
  const sides = Array(dimensions).fill((SIDE >> level) + 2 * border);
  const texels = Array.from({ length: sides[0] ** dimensions }, (_, i) => {
    const at = sides.map((side, axis) => (Math.floor(i / side ** axis) % side) - border);
    if (at.some((each) => each < 0 || each >= SIDE >> level)) return BORDER;
    const [x, y = 0, z = 0] = at;
    return [3, 5, 7, 11].map(
      (k) => (k * (37 * x + 101 * y + 59 * z + 17 * level + target) + 40) % 256,
    );
  });
  const isDepth = format.startsWith('DEPTH');
  const data = isDepth ? texels.map(([red]) => red) : texels.flat();
  const layout = [isDepth ? gl.DEPTH_COMPONENT : gl.RGBA, gl.UNSIGNED_BYTE, data];
  gl[`texImage${dimensions}D`](target, level, gl[format], ...sides, border, ...layout);
}

function setEnvironment(gl, unit) {
  const set = (name, value) => gl.texEnvi(gl.TEXTURE_ENV, gl[name], gl[value] ?? value);
  // DECAL is defined for two formats only.
  set(
    'TEXTURE_ENV_MODE',
    unit.mode === 'DECAL' && !unit.format.startsWith('RGB') ? 'ADD' : unit.mode,
  );
  set('COMBINE_RGB', unit.combineRgb);
  set('COMBINE_ALPHA', unit.combineAlpha);
  for (const part of ['RGB', 'ALPHA']) {
    set(`${part}_SCALE`, unit.scale);
    unit[part.toLowerCase()].forEach(([from, operand], i) => {
      set(`SRC${i}_${part}`, from);
      set(`OPERAND${i}_${part}`, operand);
    });
  }
  gl.texEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, [0.9, 0.3, 0.6, 0.4]);
}

function setUnit(gl, unit, border) {
  const target = gl[`TEXTURE_${unit.target}`];
  const isCube = unit.target === 'CUBE_MAP';
  const dimensions = isCube ? 2 : Number(unit.target[0]);
  const canHoldDepths = !isCube && dimensions < 3;
  const format = unit.format.startsWith('DEPTH') && !canHoldDepths ? 'RGBA8' : unit.format;
  gl.bindTexture(target, gl.genTextures(1)[0]);
  for (let face = 0; face < (isCube ? 6 : 1); face++) {
    const image = isCube ? gl.TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
    for (let level = 0; level < 3; level++)
      defineImage(gl, image, dimensions, level, format, border);
  }
  const set = (name, value) => gl.texParameterf(target, gl[name], gl[value] ?? value);
  // Mesa wraps the faces of a cube only in this way.
  const wraps = isCube ? Array(3).fill('CLAMP_TO_EDGE') : unit.wraps;
  wraps.forEach((wrap, axis) => set(`TEXTURE_WRAP_${'STR'[axis]}`, wrap));
  set('TEXTURE_MAG_FILTER', unit.filter);
  set('TEXTURE_MIN_FILTER', unit.filter + unit.levels);
  // GL lets the level of detail be approximate, so it is pinned.
  set('TEXTURE_MIN_LOD', unit.lod);
  set('TEXTURE_MAX_LOD', unit.lod);
  set('DEPTH_TEXTURE_MODE', unit.depthMode);
  if (unit.comparison !== 'NONE') {
    set('TEXTURE_COMPARE_MODE', 'COMPARE_R_TO_TEXTURE');
    set('TEXTURE_COMPARE_FUNC', unit.comparison);
  }
  if (border === 0)
    gl.texParameterfv(
      target,
      gl.TEXTURE_BORDER_COLOR,
      BORDER.map((byte) => byte / 255),
    );
  gl.enable(target);
  setEnvironment(gl, unit);
  // No sample lies on the edge of a texel or of a face.
  gl.matrixMode(gl.TEXTURE);
  gl.translatef(0.013, 0.029, 0.043);
}

function draw(gl, { units, fog, sums }, border) {
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  units.forEach((unit, i) => {
    gl.activeTexture(gl.TEXTURE0 + i);
    // The second unit has no border, so that Mesa samples it for the addon's shader.
    setUnit(gl, unit, i === 0 ? border : 0);
  });
  if (fog !== 'NONE') {
    gl.enable(gl.FOG);
    gl.fogi(gl.FOG_MODE, gl[fog]);
    gl.fogfv(gl.FOG_COLOR, [0.1, 0.7, 0.2, 1]);
  }
  if (sums) gl.enable(gl.COLOR_SUM);
  gl.color4f(0.8, 0.6, 0.4, 0.7);
  gl.secondaryColor3f(0.1, 0.2, 0.3);
  gl.begin(gl.QUADS);
  for (const [x, y] of [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ]) {
    units.forEach((_, i) => gl.multiTexCoord4f(gl.TEXTURE0 + i, 4 * x, 4 * y, 3 * x + y, 2));
    gl.vertex3f(x, y, -0.3);
  }
  gl.end();
  const pixels = gl.readImage().data;
  expect(gl.getError()).toBe(gl.NO_ERROR);
  gl.destroy();
  return pixels;
}

onBothBackends('a texture with a border', (open) => {
  test('is drawn as Mesa draws one with that border colour', () => {
    const check = (scene) => {
      const [plain, bordered] = [0, 1].map((border) =>
        draw(open({ width: 16, height: 16 }), scene, border),
      );
      // Mesa filters with weights of 8 bits, and a combiner can magnify that.
      const magnifies = ({ mode, combineRgb, scale }) =>
        mode === 'COMBINE' ? scale * (combineRgb.startsWith('DOT3') ? 6 : 2) : 1;
      const tolerance = scene.units.reduce((product, unit) => product * magnifies(unit), 3);
      expect(Math.max(...plain.map((byte, i) => Math.abs(byte - bordered[i])))).toBeLessThanOrEqual(
        tolerance,
      );
    };
    fc.assert(fc.property(scenes, check), { seed: SEED, numRuns: RUNS });
  });

  test('has it on each face of a cube', () => {
    const gl = open({ width: 1, height: 1 });
    for (let face = 0; face < 6; face++) {
      const texels = new Float32Array(9).fill(face / 5).with(4, 0);
      const target = gl.TEXTURE_CUBE_MAP_POSITIVE_X + face;
      gl.texImage2D(target, 0, gl.LUMINANCE, 3, 3, 1, gl.RED, gl.FLOAT, texels);
    }
    gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_WRAP_S, gl.CLAMP);
    gl.enable(gl.TEXTURE_CUBE_MAP);
    // On the last face, s is 5/6: a third of the way from the one texel to the border.
    gl.texCoord3f(-2, 0, -3);
    gl.rectf(-1, -1, 1, 1);
    expect(gl.readImage().data[0]).toBe(85);
  });

  test('chooses its level by the scale of the texture on the window', () => {
    const gl = open({ width: 2, height: 2 });
    for (let level = 0; level < 4; level++) {
      const side = (8 >> level) + 2;
      const texels = new Float32Array(side * side).fill(0.2 * level);
      gl.texImage2D(gl.TEXTURE_2D, level, gl.LUMINANCE, side, side, 1, gl.RED, gl.FLOAT, texels);
    }
    gl.enable(gl.TEXTURE_2D);
    gl.enable(gl.TEXTURE_GEN_S);
    for (const lambda of [1, 1.4, 2.8]) {
      // A pixel is one unit wide, and the texture eight texels.
      gl.texGenfv(gl.S, gl.EYE_PLANE, [2 ** lambda / 8, 0, 0, 0]);
      gl.rectf(-1, -1, 1, 1);
      expect(gl.readImage().data[0]).toBe(Math.round(51 * lambda));
    }
  });
});
