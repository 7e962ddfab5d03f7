/** The specification's tables 6.6 to 6.8. */
const { UNITS, enumGroups } = require('../calls');
const { ARRAYS, BUFFERS } = require('../topics/arrays');
const { PIXEL_BUFFER } = require('../topics/pixel-buffers');
const { get, last, section, selected, unsaved, variables } = require('./items');

const GROUP = 'CLIENT_VERTEX_ARRAY';

function arrayItems(array) {
  const { method, sizes, types } = ARRAYS[array];
  const fields = ['BUFFER_BINDING', sizes && 'SIZE', types && 'TYPE', 'STRIDE'].filter(Boolean);
  const layout = variables(GROUP, fields.map((field) => `${array}_${field}`).join(' '));
  return [
    variables(GROUP, array, ([on]) => [[on ? 'enableClientState' : 'disableClientState', array]]),
    {
      ...layout,
      label: `${layout.label} ${array}_POINTER`,
      read: (gl) => [...layout.read(gl), gl.getPointerv(gl[`${array}_POINTER`])],
      write: ([buffer, ...values]) => [
        ['bindBuffer', 'ARRAY_BUFFER', buffer],
        [method, ...values],
      ],
    },
  ];
}

function unitSection(unit) {
  const items = selected(unit, [['clientActiveTexture', unit]], arrayItems('TEXTURE_COORD_ARRAY'));
  return section(items, (gl, body) => {
    const [active] = get(gl, 'CLIENT_ACTIVE_TEXTURE');
    gl.clientActiveTexture(gl[unit]);
    body();
    gl.clientActiveTexture(active);
  });
}

const bufferObject = (name) =>
  unsaved(`buffer ${name}`, (gl) => {
    if (!gl.isBuffer(name)) return [];
    const target = gl.ARRAY_BUFFER;
    const [bound] = get(gl, 'ARRAY_BUFFER_BINDING');
    gl.bindBuffer(target, name);
    const ask = (pname) => gl.getBufferParameteriv(target, gl[pname])[0];
    const values = enumGroups.BufferParameter.map(ask);
    if (!ask('BUFFER_MAPPED')) values.push(gl.getBufferSubData(target, 0, ask('BUFFER_SIZE')));
    gl.bindBuffer(target, bound);
    return values;
  });

const binding = (target) =>
  variables(GROUP, `${target}_BINDING`, ([name]) => [['bindBuffer', target, name]]);

module.exports = [
  ...enumGroups.TextureUnit.slice(0, UNITS).map(unitSection),
  section([
    ...Object.keys(ARRAYS)
      .filter((array) => array !== 'TEXTURE_COORD_ARRAY')
      .flatMap(arrayItems),
    last(variables(GROUP, 'CLIENT_ACTIVE_TEXTURE', 'clientActiveTexture')),
    last(binding('ARRAY_BUFFER')),
    binding('ELEMENT_ARRAY_BUFFER'),
    ...[...Object.values(BUFFERS), PIXEL_BUFFER].map(bufferObject),
  ]),
];
