const path = require('node:path');
const { FULL_TESTS } = require('../../support/full-run');

const SUITE = path.join(path.dirname(require.resolve('osmesa')), 'oracle', 'suite');

/** A module of the built-in suite, which the package does not export. */
function suiteModule(name) {
  return require(path.join(SUITE, name));
}

/** Each clause with its cases, in the order of the suite. `takes` may leave some unwritten. */
function clauses(takes = () => true) {
  const cases = suiteModule('index')
    .builtInDrafts()
    .filter(takes)
    .map(({ write }) => write());
  const byId = new Map();
  for (const testCase of cases) {
    const { clause } = testCase;
    if (!byId.has(clause.id)) byId.set(clause.id, { ...clause, cases: [] });
    byId.get(clause.id).cases.push(testCase);
  }
  return [...byId.values()];
}

const PIXEL_PAGES = /^(copy|read)\//;

/** The clauses for a costly test. A quick run has the pixel pages, and a sample of the rest. */
function sampledClauses() {
  return clauses(({ id }, at) => FULL_TESTS || PIXEL_PAGES.test(id) || at % 5 === 0);
}

module.exports = { clauses, sampledClauses, suiteModule };
