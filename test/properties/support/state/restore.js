const { isSame } = require('../same');
const { ITEMS, readState } = require('.');

const LAST = ITEMS.filter(({ isLast }) => isLast);

/**
 * Gives a set of items the values that were read earlier, with ordinary commands. COLOR_MATERIAL is
 * off meanwhile. If it ends up on, the material takes the current colour (section 2.14.3).
 */
function restore(session, { items, values }) {
  const present = readState(session.gl, (item) => items.has(item) || item.isLast);
  const wanted = (item) => (items.has(item) ? values : present).get(item.label);
  const changed = [...items].filter(
    (item) => !item.isRaster && !isSame(wanted(item), present.get(item.label)),
  );
  if (changed.length === 0) return;
  if (present.get('COLOR_MATERIAL')) session.run(['disable', 'COLOR_MATERIAL']);
  for (const item of changed) if (!item.isLast) session.runAll(item.write(wanted(item)));
  for (const item of LAST) {
    const now = readState(session.gl, (other) => other === item).get(item.label);
    if (!isSame(now, wanted(item))) session.runAll(item.write(wanted(item)));
  }
}

module.exports = { restore };
