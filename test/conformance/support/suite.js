const path = require('node:path');

const SUITE = path.join(path.dirname(require.resolve('osmesa')), 'oracle', 'suite');

/** A module of the built-in suite, which the package does not export. */
function suiteModule(name) {
  return require(path.join(SUITE, name));
}

let cases;

/** Each clause with its cases, in the order of the suite. */
function clauses() {
  cases ??= suiteModule('index').builtInCases();
  const byId = new Map();
  for (const testCase of cases) {
    const { clause } = testCase;
    if (!byId.has(clause.id)) byId.set(clause.id, { ...clause, cases: [] });
    byId.get(clause.id).cases.push(testCase);
  }
  return [...byId.values()];
}

module.exports = { clauses, suiteModule };
