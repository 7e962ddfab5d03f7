const isList = (value) => typeof value === 'object' && value?.length !== undefined;

/** Exact, except that 0 is -0 and any NaN is any other. */
function isSame(a, b) {
  if (a === b || (a !== a && b !== b)) return true;
  if (!isList(a) || !isList(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !isSame(a[i], b[i])) return false;
  return true;
}

function describe(a, b) {
  if (!isList(a) || !isList(b) || a.length <= 16) {
    return [a, b].map((value) => String(value).slice(0, 200)).join(' against ');
  }
  const places = [...a.keys()].filter((at) => !isSame(a[at], b[at]));
  const [at] = places;
  return `${places.length} of ${a.length} values, first [${at}]: ${a[at]} against ${b[at]}`;
}

/** Says how two maps of labelled values differ. */
function differences(first, second) {
  return [...new Set([...first.keys(), ...second.keys()])]
    .filter((label) => !isSame(first.get(label), second.get(label)))
    .map((label) => `${label}: ${describe(first.get(label), second.get(label))}`);
}

module.exports = { differences, isSame };
