const { call, callWith, command, member, textureUnit } = require('../calls');
const { material } = require('./lighting');

const sizeOf = (name) => Number(/\d/.exec(name)?.[0] ?? 1);
const FULL = { b: 127, s: 32767, i: 2 ** 31 - 1, ub: 255, us: 65535, ui: 2 ** 32 - 1, f: 1, d: 1 };

function normalized(d, name, low) {
  const full = FULL[/\d([a-z]+?)v?$/.exec(name)[1]];
  const values = d.reals(sizeOf(name), low, 1).map((value) => value * full);
  return callWith(name, [], values);
}

function coordinates(d, name, leading = [], reach = 1.1) {
  const values = [...d.reals(2, -reach, reach), d.real(-0.9, 0.9), d.real(0.95, 1.4)];
  return callWith(name, leading, values.slice(0, sizeOf(name)));
}

/** Many primitives stay wholly in view, as one clipped vertex sends them all another way. */
const anyReach = (d) => d.pick([0.9, 0.9, 1.2]);

/** For the names of some commands, how to call one. */
const ATTRIBUTES = {
  'color[34].*': (d, name) => normalized(d, name, 0),
  'secondaryColor3.*': (d, name) => normalized(d, name, 0),
  'normal3.*': (d, name) => normalized(d, name, -1),
  'texCoord\\d.*': (d, name) => coordinates(d, name),
  'multiTexCoord.*': (d, name, unit) => coordinates(d, name, [unit]),
  'fogCoord[fd]v?': (d, name) => callWith(name, [], [d.real()]),
  'index([dfis]|ub)v?': (d, name) => callWith(name, [], [d.real(0, 255)]),
  'edgeFlagv?': (d, name) => callWith(name, [], [d.int(0, 1)]),
};

/** Gives a function that sets one attribute, always by the same command. */
function attributeSetter(d, pattern = d.pick(Object.keys(ATTRIBUTES))) {
  const [name, unit] = [command(d, pattern), textureUnit(d)];
  return () => ATTRIBUTES[pattern](d, name, unit);
}

const shadeSetter = (d, { colorMode }) =>
  attributeSetter(d, colorMode === 'index' ? 'index([dfis]|ub)v?' : 'color[34].*');
const attribute = (d) => attributeSetter(d)();
const vertexCommand = (d) => command(d, d.chance(0.7) ? 'vertex\\d[fd]v?' : 'vertex\\d.*');

/** Vertices whose attributes come and go. */
const looseVertices = (d, options, reach = anyReach(d)) =>
  d.several(3, 8, () => [
    ...d.maybe(0.6, shadeSetter(d, options)()),
    ...d.maybe(0.3, attribute(d)),
    ...d.maybe(0.04, material(d)),
    coordinates(d, vertexCommand(d), [], reach),
  ]);

/** Vertices that all have the same attributes, as an implementation likes to compile them. */
function evenVertices(d, options, count) {
  const setters = [shadeSetter(d, options), ...d.several(0, 2, () => attributeSetter(d))];
  const [name, reach] = [vertexCommand(d), anyReach(d)];
  const vertex = () => [...setters.map((set) => set()), coordinates(d, name, [], reach)];
  return d.several(count, count, vertex);
}

const primitive = (mode, inner) => [['begin', mode], ...inner, ['end']];
const shortRun = (d, options) => primitive(member(d, 'Primitive'), looseVertices(d, options));

function longRun(d, options) {
  const mode = d.pick(['TRIANGLES', 'QUADS', member(d, 'Primitive')]);
  return primitive(mode, evenVertices(d, options, d.pick([96, 108, 120, d.int(90, 130)])));
}

/** Primitives of one mode in a row, which an implementation likes to merge. */
function repeatedRuns(d, options) {
  const mode = member(d, 'Primitive');
  return d.several(2, 3, () => primitive(mode, evenVertices(d, options, d.pick([2, 3, 4, 6]))));
}

function rectangle(d, options) {
  const name = command(d, 'rect.v?');
  const corners = [d.reals(2, -1, 0), d.reals(2, 0.3, 1)];
  const rect = name.endsWith('v')
    ? [name, ...corners.map((corner) => callWith(name, [], corner)[1])]
    : callWith(name, [], corners.flat());
  return [shadeSetter(d, options)(), rect];
}

function rasterPosition(d) {
  if (d.chance()) return coordinates(d, command(d, 'rasterPos.*'), [], 0.9);
  const name = command(d, 'windowPos.*');
  return callWith(name, [], [...d.reals(2, -2, 10), d.real()].slice(0, sizeOf(name)));
}

const vertices = {
  groups: 'CURRENT_BIT',
  changes: [
    (d) => d.several(1, 4, () => [attribute(d)]),
    (d, options) => [shadeSetter(d, options)()],
    (d) => [rasterPosition(d)],
    (d) => [call(d, 'shadeModel')],
  ],
  draws: [shortRun, shortRun, shortRun, repeatedRuns, rectangle, rectangle, longRun],
};

module.exports = { looseVertices, primitive, rasterPosition, shadeSetter, vertices };
