const SECTIONS = [
  ...require('./server'),
  ...require('./pixels').sections,
  ...require('./textures'),
  ...require('./arrays'),
  ...require('./framebuffers'),
];

const ITEMS = SECTIONS.flatMap(({ items }) => items);

/** The values of the wanted items by label. Those of a texture that does not exist are left out. */
function readState(gl, isWanted = () => true) {
  const values = new Map();
  for (const { items, within } of SECTIONS) {
    const wanted = items.filter(isWanted);
    if (wanted.length === 0) continue;
    within(gl, () => {
      for (const { label, read } of wanted) values.set(label, read(gl));
    });
  }
  return values;
}

module.exports = { ITEMS, readState };
