/**
 * An item of state has a `label`, the attribute `groups` that hold it, a `read` of its value, and
 * for those in a group, a `write` that gives the calls that set it. A section is a list of items
 * with the `within` that makes them readable, and then undoes what it did.
 */

const words = (text) => text.trim().split(/\s+/);
const scratch = new Float64Array(16);
const floats = new Float32Array(16);

/** The numbers that a query writes. One scratch array serves all, as there are very many. */
function numbers(gl, method, ...names) {
  const into = method.endsWith('fv') ? floats : scratch;
  into.fill(NaN);
  gl[method](...names.map((name) => gl[name] ?? name), into);
  const values = [];
  for (let i = 0; i < into.length && into[i] === into[i]; i++) values.push(into[i]);
  return values;
}

const get = (gl, name) => numbers(gl, 'getDoublev', name);
const groupsOf = (text) => (text ? words(text).map((group) => `${group}_BIT`) : []);

/** Variables that one command sets, with their values as its arguments. */
const variables = (groups, names, write) => ({
  label: names,
  groups: groupsOf(groups),
  read: (gl) => words(names).flatMap((name) => get(gl, name)),
  write: typeof write === 'string' ? (values) => [[write, ...values]] : write,
});

/** Variables that a command sets by their name. */
const named = (groups, names, method) =>
  words(names).map((name) =>
    variables(groups, name, (values) => [[method, name, /v$/.test(method) ? values : values[0]]]),
  );

const switches = (groups, names) =>
  words(names).map((name) => ({
    label: name,
    groups: groupsOf(`${groups} ENABLE`),
    read: (gl) => gl.isEnabled(gl[name]),
    write: (on) => [[on ? 'enable' : 'disable', name]],
  }));

/** Parameters of `owner`, as `getLightfv` reads and `lightfv` writes them. */
const parameters = (groups, stem, owner, names) =>
  words(names).map((name) => ({
    label: `${stem} ${owner} ${name}`,
    groups: groupsOf(groups),
    read: (gl) => numbers(gl, `get${stem}fv`, owner, name),
    write: (values) => [[`${stem[0].toLowerCase()}${stem.slice(1)}fv`, owner, name, values]],
  }));

const unsaved = (label, read) => ({ label, groups: [], read });
const unsavedVariables = (names) => words(names).map((name) => variables('', name));

/** For values that are kept in eye coordinates. It leaves the matrix mode changed. */
const inEyeSpace = (item) => ({
  ...item,
  write: (value) => [
    ['matrixMode', 'MODELVIEW'],
    ['pushMatrix'],
    ['loadIdentity'],
    ...item.write(value),
    ['popMatrix'],
  ],
});

/** For an item that the reads or writes of others disturb, and which is therefore written last. */
const last = (item) => ({ ...item, isLast: true });

const section = (items, within = (_, body) => body()) => ({ items, within });

/** The items of a section, named after `title`, and written after the calls of `selection`. */
const selected = (title, selection, items) =>
  items.map((item) => ({
    ...item,
    label: `${item.label} of ${title}`,
    write: (value) => [...selection, ...item.write(value)],
  }));

module.exports = {
  get,
  inEyeSpace,
  last,
  named,
  numbers,
  parameters,
  section,
  selected,
  switches,
  unsaved,
  unsavedVariables,
  variables,
  words,
};
