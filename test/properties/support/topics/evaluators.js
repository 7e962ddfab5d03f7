const { call, callWith, command, member, toggle } = require('../calls');
const { primitive } = require('./vertices');

function defineMap(d, target) {
  const [uorder, vorder] = [d.int(2, 3), target.startsWith('MAP2') ? d.int(2, 3) : 1];
  const stride = d.int(4, 5);
  const range = { COLOR_4: [0, 1], INDEX: [0, 255] }[target.slice(5)] ?? [-1, 1];
  const point = () => [...d.reals(3, ...range), d.real(0.7, 1), 0].slice(0, stride);
  const points = d.several(uorder * vorder, uorder * vorder, point);
  const domain = { u1: 0, u2: d.real(0.8, 1.2), v1: 0, v2: 1 };
  const shape = {
    stride,
    order: uorder,
    uorder,
    vorder,
    vstride: stride,
    ustride: stride * vorder,
  };
  return [
    call(d, `map${target[3]}[fd]`, { target, ...domain, ...shape, points }),
    ['enable', target],
  ];
}

function grid(d) {
  const domain = { u1: d.real(0, 0.3), u2: d.real(0.7, 1), v1: d.real(0, 0.3), v2: 1 };
  return call(d, 'mapGrid..', { ...domain, un: d.int(1, 4), vn: d.int(1, 4) });
}

function evaluate(d) {
  if (d.chance(0.3)) return [call(d, 'evalPoint.')];
  const name = command(d, 'evalCoord.*');
  return [callWith(name, [], d.reals(name.includes('1') ? 1 : 2, 0, 1))];
}

const evaluators = {
  groups: 'EVAL_BIT',
  opening: (d) => [
    ...defineMap(d, d.pick('MAP1_VERTEX_3 MAP1_VERTEX_4')),
    ...defineMap(d, d.pick('MAP2_VERTEX_3 MAP2_VERTEX_4')),
    grid(d),
  ],
  changes: [
    (d) => defineMap(d, member(d, 'MapTarget')),
    (d) => [grid(d)],
    (d) => [toggle(d, ['AUTO_NORMAL', member(d, 'MapTarget')])],
  ],
  draws: [
    (d) => [call(d, 'evalMesh.', { i1: 0, i2: d.int(1, 3), j1: 0, j2: d.int(1, 3) })],
    (d) =>
      primitive(
        member(d, 'Primitive'),
        d.several(3, 6, () => [...d.maybe(0.2, call(d, 'color3f')), ...evaluate(d)]),
      ),
  ],
};

module.exports = { evaluators };
