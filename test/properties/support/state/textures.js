/** The specification's tables 6.15 to 6.18, and what other tables hold for each texture unit. */
const { UNITS, enumGroups } = require('../calls');
const { facesOf, levelsOf } = require('../topics/texture-images');
const { TEXTURE_NAMES } = require('../topics/textures');
const { get, inEyeSpace, last, numbers, parameters, section, selected } = require('./items');
const { switches, unsaved, unsavedVariables, variables, words } = require('./items');
const { withPlainPacking } = require('./pixels');

const TARGETS = enumGroups.TextureTarget;
const UNIT_NAMES = enumGroups.TextureUnit.slice(0, UNITS);
const bindingOf = (target) => target.replace('TEXTURE', 'TEXTURE_BINDING');
const ENVIRONMENT = enumGroups.TexEnvParameter.filter(
  (name) => !/^(SOURCE|TEXTURE_LOD_BIAS|COORD_REPLACE)/.test(name),
);

const onUnit = (unit) => (gl, body) => {
  const [active] = get(gl, 'ACTIVE_TEXTURE');
  gl.activeTexture(gl[unit]);
  body();
  gl.activeTexture(active);
};

function unitSection(unit) {
  const bindings = TARGETS.map((target) =>
    variables('TEXTURE', bindingOf(target), ([name]) => [['bindTexture', target, name]]),
  );
  const items = [
    variables('CURRENT', 'CURRENT_TEXTURE_COORDS', (values) => [
      ['multiTexCoord4fv', unit, values],
    ]),
    { ...variables('CURRENT', 'CURRENT_RASTER_TEXTURE_COORDS'), isRaster: true },
    ...unsavedVariables('TEXTURE_MATRIX TEXTURE_STACK_DEPTH'),
    ...switches('TEXTURE', TARGETS.join(' ')),
    ...(unit === 'TEXTURE0' ? bindings.map(last) : bindings),
    ...parameters('TEXTURE', 'TexEnv', 'TEXTURE_ENV', ENVIRONMENT.join(' ')),
    ...parameters('TEXTURE', 'TexEnv', 'TEXTURE_FILTER_CONTROL', 'TEXTURE_LOD_BIAS'),
    ...parameters('POINT', 'TexEnv', 'POINT_SPRITE', 'COORD_REPLACE'),
    ...words('S T R Q').flatMap((coordinate) => [
      ...switches('TEXTURE', `TEXTURE_GEN_${coordinate}`),
      ...parameters('TEXTURE', 'TexGen', coordinate, 'TEXTURE_GEN_MODE OBJECT_PLANE'),
      ...parameters('TEXTURE', 'TexGen', coordinate, 'EYE_PLANE').map(inEyeSpace),
    ]),
  ];
  return section(selected(unit, [['activeTexture', unit]], items), onUnit(unit));
}

const shapeOf = (gl, face, level) =>
  words('WIDTH HEIGHT DEPTH BORDER INTERNAL_FORMAT').flatMap((name) =>
    numbers(gl, 'getTexLevelParameterfv', face, level, `TEXTURE_${name}`),
  );

function image(gl, face, level) {
  const ask = (name) => numbers(gl, 'getTexLevelParameterfv', face, level, name)[0];
  if (ask('TEXTURE_WIDTH') === 0) return [];
  const format = ask('TEXTURE_DEPTH_SIZE') > 0 ? gl.DEPTH_COMPONENT : gl.RGBA;
  return [...shapeOf(gl, face, level), ...gl.getTexImage(gl[face], level, format, gl.FLOAT)];
}

/** The parameters of a texture are saved only if a unit has it bound (section 6.1.14). */
function objectSection(target, name) {
  const isBound = (values) =>
    UNIT_NAMES.some((unit) => values.get(`${bindingOf(target)} of ${unit}`)[0] === name);
  const items = [
    ...parameters('TEXTURE', 'TexParameter', target, enumGroups.TextureParameter.join(' ')).map(
      (item) => ({ ...item, isSaved: isBound }),
    ),
    ...facesOf(target).map((face) =>
      unsaved(`the images of ${face}`, (gl) => levelsOf(face).flatMap((at) => image(gl, face, at))),
    ),
  ];
  const within = (gl, body) => {
    if (name !== 0 && !gl.isTexture(name)) return;
    const [bound] = get(gl, bindingOf(target));
    gl.bindTexture(gl[target], name);
    withPlainPacking(gl, body);
    gl.bindTexture(gl[target], bound);
  };
  const selection = [
    ['activeTexture', 'TEXTURE0'],
    ['bindTexture', target, name],
  ];
  return section(selected(`texture ${name}`, selection, items), within);
}

module.exports = [
  ...UNIT_NAMES.map(unitSection),
  ...TARGETS.flatMap((target) => TEXTURE_NAMES[target].map((name) => objectSection(target, name))),
  section([
    last(variables('TEXTURE', 'ACTIVE_TEXTURE', 'activeTexture')),
    ...TARGETS.map((target) =>
      unsaved(`PROXY_${target}`, (gl) => shapeOf(gl, `PROXY_${target}`, 0)),
    ),
  ]),
];
