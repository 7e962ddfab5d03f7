/**
 * A call is `[method, ...arguments]`. A string names a constant, or several joined by `|`. Large
 * inputs are `noise`, and arrays that GL fills are `output`.
 */
const { enumGroups } = require('../../../dist/generated/groups');
const { signatures } = require('../../../dist/generated/signatures');

const SIDE = 16;
const UNITS = 8;
const COMMANDS = signatures.map(({ name }) => name);
const byName = new Map(signatures.map((signature) => [signature.name, signature]));
const parametersOf = (name) => byName.get(name).parameters;

const noise = (d, type, length, low, high) => ({ type, length, low, high, seed: d.int(1, 4) });
const output = (type, length) => ({ type, length, isOutput: true });

const matches = new Map();

/** One of the commands whose whole name matches. */
function command(d, pattern) {
  if (!matches.has(pattern)) {
    const expression = new RegExp(`^(${pattern})$`);
    matches.set(
      pattern,
      COMMANDS.filter((name) => expression.test(name)),
    );
  }
  return d.pick(matches.get(pattern));
}

const member = (d, group) => d.pick(enumGroups[group]);

/** Mostly the first two, so that changes meet. */
const textureUnit = (d) => `TEXTURE${d.pick([0, 0, 0, 1, 1, d.int(0, UNITS - 1)])}`;

function anyValue(d, { kind, group }) {
  if (group) return group === 'TextureUnit' ? textureUnit(d) : member(d, group);
  if (kind === 'boolean') return d.chance(0.7);
  return kind === 'float' || kind === 'double' ? d.real() : d.int(0, 3);
}

/** A call of a matching command. `given` holds arguments by name, and the rest are random. */
function call(d, pattern, given = {}) {
  const name = command(d, pattern);
  const values = parametersOf(name)
    .filter((parameter) => parameter.name in given || parameter.kind !== 'pointer')
    .map((parameter) => (parameter.name in given ? given[parameter.name] : anyValue(d, parameter)));
  return [name, ...values];
}

/** A call that ends in `values`, spread or as a vector, and rounded if the command takes integers. */
function callWith(name, leading, values) {
  const last = parametersOf(name).at(-1);
  const isReal = /float|double/i.test(last.cType);
  const fitted = values.map((value) =>
    isReal || typeof value !== 'number' ? value : Math.round(value) + 0,
  );
  return [name, ...leading, ...(last.kind === 'pointer' ? [fitted] : fitted)];
}

/** Sets one parameter with any form of `stem` that fits. `table` makes the values of each name. */
function setParameter(d, stem, leading, table, pname = d.pick(Object.keys(table))) {
  const entry = table[pname];
  const values = [typeof entry === 'function' ? entry(d) : d.pick(entry)].flat();
  const name = command(d, stem + (values.length > 1 ? '[fid]v' : '[fid]v?'));
  return callWith(name, [...leading, pname], values);
}

const toggle = (d, capabilities) => [d.chance(0.6) ? 'enable' : 'disable', d.pick(capabilities)];
const color = (d) => d.reals(4, 0, 1);

module.exports = {
  COMMANDS,
  SIDE,
  UNITS,
  call,
  callWith,
  color,
  command,
  enumGroups,
  member,
  noise,
  output,
  parametersOf,
  setParameter,
  textureUnit,
  toggle,
};
